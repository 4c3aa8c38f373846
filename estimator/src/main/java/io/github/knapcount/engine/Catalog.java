package io.github.knapcount.engine;

import io.github.knapcount.spi.Plugin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The installed plugins by kind and name. A kind is loaded when it is first needed, which keeps small runs quick. */
public final class Catalog {
    private final Map<Class<?>, Map<String, Plugin>> loaded = new HashMap<>();

    /** Returns the plugins of one kind, in the order of their names. */
    public <P extends Plugin> List<P> all(Class<P> type) {
        List<P> plugins = new ArrayList<>();
        for (Plugin plugin : byName(type).values()) {
            plugins.add(type.cast(plugin));
        }
        return plugins;
    }

    <P extends Plugin> P named(Class<P> type, String name) {
        Map<String, Plugin> plugins = byName(type);
        Plugin plugin = plugins.get(name);
        if (plugin == null) {
            throw new IllegalArgumentException("unknown " + PluginKind.of(type) + " '" + name + "'; choose from "
                    + String.join(", ", plugins.keySet()));
        }
        return type.cast(plugin);
    }

    /** Throws {@link IllegalArgumentException} if the settings name a plugin or an option that does not exist. */
    public void requireKnown(Settings settings) {
        for (Map.Entry<PluginKind, String> choice : settings.choices().entrySet()) {
            named(choice.getKey().type(), choice.getValue());
        }
        if (settings.options().isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (PluginKind kind : PluginKind.values()) {
            for (Plugin plugin : all(kind.type())) {
                plugin.options().keySet().forEach(key -> known.add(plugin.name() + "." + key));
            }
        }
        for (String key : settings.options().keySet()) {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(
                        "unknown option '" + key + "'; choose from " + String.join(", ", known));
            }
        }
    }

    private synchronized Map<String, Plugin> byName(Class<? extends Plugin> type) {
        Map<String, Plugin> plugins = loaded.get(type);
        if (plugins == null) {
            plugins = new TreeMap<>();
            for (Plugin plugin : ServiceLoader.load(type, Catalog.class.getClassLoader())) {
                plugins.putIfAbsent(plugin.name(), plugin);
            }
            loaded.put(type, plugins);
        }
        return plugins;
    }
}
