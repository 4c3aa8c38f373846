package io.github.knapcount.discovery;

import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Plugin;
import java.security.CodeSource;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plugin that was found, or what is known of one that cannot be used. Text that is not known is empty.
 *
 * @param kind null for a file that yields no plugin
 * @param plugin null unless it is ready
 */
public record Entry(
        @Nullable PluginKind kind,
        String name,
        String version,
        String origin,
        String state,
        String problem,
        @Nullable Plugin plugin) {
    static final String BUILT_IN = "built-in";
    static final String CLASS_PATH = "class path";

    private static final String[] OWN_PACKAGES = {
        "io.github.knapcount.algorithm.", "io.github.knapcount.convolution.", "io.github.knapcount.sampler."
    };

    static Entry broken(@Nullable PluginKind kind, String origin, String problem) {
        return new Entry(kind, "", "", origin, "broken", problem, null);
    }

    /** Describes a plugin that the library's own class loader found. */
    static Entry besideLibrary(PluginKind kind, Plugin plugin) {
        for (String prefix : OWN_PACKAGES) {
            if (plugin.getClass().getName().startsWith(prefix)) {
                return new Entry(kind, plugin.name(), plugin.version(), BUILT_IN, "ready", "", plugin);
            }
        }
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        boolean located = source != null && source.getLocation() != null;
        return inspect(kind, plugin, located ? source.getLocation().toString() : CLASS_PATH);
    }

    /** Asks a third party's plugin everything that a listing will, so that it fails here or not at all. */
    static Entry inspect(PluginKind kind, Plugin plugin, String origin) {
        String name = "";
        String version = "";
        try {
            String given = plugin.name();
            if (given == null || !given.matches("[a-z0-9][a-z0-9-]{0,63}")) {
                return broken(
                        kind,
                        origin,
                        plugin.getClass().getName() + " has the invalid name '" + given
                                + "'; use up to 64 lower-case letters, digits and hyphens");
            }
            name = given;
            version = Objects.requireNonNull(plugin.version(), "version() is null");
            if (plugin.interfaceVersion() > Plugin.INTERFACE_VERSION) {
                String problem = "needs interface version " + plugin.interfaceVersion() + ", but this release has "
                        + Plugin.INTERFACE_VERSION + "; upgrade knapcount";
                return new Entry(kind, name, version, origin, "incompatible", problem, null);
            }
            Objects.requireNonNull(plugin.description(), "description() is null");
            if (plugin instanceof Algorithm<?> algorithm) {
                Objects.requireNonNull(algorithm.componentKinds(), "componentKinds() is null");
            }
            for (Map.Entry<String, String> option : plugin.options().entrySet()) {
                Objects.requireNonNull(option.getKey(), "an option's key is null");
                Objects.requireNonNull(option.getValue(), "an option's help is null");
            }
            return new Entry(kind, name, version, origin, "ready", "", plugin);
        } catch (Exception | Error failure) {
            return new Entry(
                    kind, name, version, origin, "broken", plugin.getClass().getName() + " threw " + failure, null);
        }
    }

    /** Describes a provider that could not be loaded or constructed. */
    static Entry failed(PluginKind kind, String origin, String subject, Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < 8 && cause.getCause() != null; depth++) {
            cause = Objects.requireNonNull(cause.getCause());
        }
        if (cause instanceof UnsupportedClassVersionError) {
            String problem = subject + " is compiled for a newer Java; run that Java, or compile with --release "
                    + Runtime.version().feature();
            return new Entry(kind, "", "", origin, "incompatible", problem, null);
        }
        return broken(
                kind,
                origin,
                cause instanceof ClassNotFoundException
                        ? subject + " cannot be loaded: the class " + cause.getMessage() + " is missing"
                        : subject + " cannot be created: " + cause);
    }

    Entry duplicateOf(Entry first) {
        String problem = "the name is taken by " + first.title() + "; rename or remove one";
        return new Entry(kind, name, version, origin, "duplicate", problem, null);
    }

    boolean isBuiltIn() {
        return origin.equals(BUILT_IN);
    }

    /** Returns words such as {@code leaf 'dp' (built-in)}. */
    String title() {
        return name.isEmpty() ? origin : kind + " '" + name + "' (" + origin + ")";
    }
}
