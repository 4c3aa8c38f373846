package io.github.knapcount;

import io.github.knapcount.discovery.Entry;
import io.github.knapcount.spi.Plugin;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One installed plugin, or one that cannot be used, as {@link Knapcount#plugins()} lists it. Whatever could not be read
 * from a broken plugin is empty.
 *
 * @since 0.1.0
 */
public final class PluginInfo {
    private final Entry entry;
    private final String description;
    private final Map<String, String> options;

    PluginInfo(Entry entry) {
        this.entry = entry;
        Plugin plugin = entry.plugin();
        description = plugin == null ? "" : plugin.description();
        options = plugin == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(plugin.options()));
    }

    /**
     * Returns the kind of plugin: {@code algorithm} for counts; {@code sum}, {@code sized}, {@code equality},
     * {@code sampler}, {@code swings} or {@code shapley} for the other questions; and {@code convolution}, {@code leaf} or
     * {@code product} for the components.
     */
    public String kind() {
        return Objects.toString(entry.kind(), "");
    }

    /** Returns the name by which users choose the plugin. */
    public String name() {
        return entry.name();
    }

    /** Returns the plugin's own version. */
    public String version() {
        return entry.version();
    }

    /** Returns {@code built-in}, or the plugin's file. */
    public String origin() {
        return entry.origin();
    }

    /** Returns {@code ready}, or else {@code broken}, {@code incompatible} or {@code duplicate}. */
    public String state() {
        return entry.state();
    }

    /** Returns why the plugin cannot be used, which is empty if and only if it is ready. */
    public String problem() {
        return entry.problem();
    }

    /** Returns one line that says what the plugin does. */
    public String description() {
        return description;
    }

    /** Returns the key of each option with a line of help, in the order of the keys. */
    public Map<String, String> options() {
        return options;
    }

    @Override
    public String toString() {
        return (kind() + " " + name() + " " + version()).strip() + " (" + origin() + ", " + state() + ")";
    }
}
