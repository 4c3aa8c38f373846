package io.github.knapcount.spi;

import java.lang.module.ModuleDescriptor;
import java.util.Map;

/**
 * The base of every replaceable component. Plugins are found by {@link java.util.ServiceLoader}, so they need a public
 * constructor without arguments. One object serves many runs and threads at once: keep it stateless, and read options
 * from the {@link Context}.
 *
 * @since 0.1.0
 */
public interface Plugin {
    /**
     * The version of the plugin interfaces in this release. It increases when they gain features, and plugins for
     * earlier versions keep working.
     */
    int INTERFACE_VERSION = 2;

    /** Returns the name by which users choose this plugin: lower-case letters, digits and hyphens. */
    String name();

    /**
     * Returns the plugin's own version. The default is the {@code Implementation-Version} in its jar's manifest or, on
     * the module path, its module's version.
     */
    default String version() {
        String version = getClass().getPackage().getImplementationVersion();
        if (version != null) {
            return version;
        }
        ModuleDescriptor module = getClass().getModule().getDescriptor();
        return module == null ? "unknown" : module.rawVersion().orElse("unknown");
    }

    /** Returns the least {@link #INTERFACE_VERSION} that this plugin needs. An older release refuses to load it. */
    default int interfaceVersion() {
        return 1;
    }

    /** Returns one line that tells a user what this plugin does. */
    default String description() {
        return "";
    }

    /** Returns the key of each option that this plugin reads, with a line of help. */
    default Map<String, String> options() {
        return Map.of();
    }

    /**
     * Checks the value that a user gave to one of the {@link #options()}. Every value is checked before any run starts,
     * so {@link Context#option} returns only accepted ones. This is the one place to refuse a value: a refusal here is
     * reported as the user's error, and an exception during a run as the plugin's defect.
     *
     * @throws IllegalArgumentException if the value is not allowed; the message says which are
     */
    default void checkOption(String key, String value) {}
}
