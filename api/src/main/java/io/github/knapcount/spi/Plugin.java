package io.github.knapcount.spi;

import java.util.Map;

/**
 * What every exchangeable component has. Plugins are found by {@link java.util.ServiceLoader}, so they need a public
 * constructor without arguments. One object serves many runs and threads at once: keep it stateless, and read options
 * from the {@link Context}.
 */
public interface Plugin {
    /** Returns the name by which users choose this plugin: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line that tells a user what this plugin does. */
    default String description() {
        return "";
    }

    /** Returns the key of each option that this plugin reads, with a line of help. */
    default Map<String, String> options() {
        return Map.of();
    }
}
