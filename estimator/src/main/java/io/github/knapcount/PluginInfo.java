package io.github.knapcount;

import io.github.knapcount.spi.Plugin;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** One installed plugin, as {@link Knapcount#plugins()} lists it. */
public final class PluginInfo {
    private final String kind;
    private final Plugin plugin;

    PluginInfo(String kind, Plugin plugin) {
        this.kind = kind;
        this.plugin = plugin;
    }

    /** Returns {@code algorithm}, {@code convolution}, {@code leaf} or {@code product}. */
    public String kind() {
        return kind;
    }

    public String name() {
        return plugin.name();
    }

    public String description() {
        return plugin.description();
    }

    /** Returns the key of each option with a line of help, in the order of the keys. */
    public Map<String, String> options() {
        return Collections.unmodifiableMap(new TreeMap<>(plugin.options()));
    }
}
