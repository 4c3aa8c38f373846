package io.github.knapcount.discovery;

import io.github.knapcount.api.PluginException;
import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Plugin;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The installed plugins by kind and name. A kind is loaded when it is first needed, which keeps small runs quick. Of
 * plugins with one name the first wins: built-in ones, then the class path, then the folders in their order.
 */
public final class Catalog implements AutoCloseable {
    /** A {@code ServiceLoader} that cannot list its providers fails again at every step. */
    private static final int MAX_FAILURES = 100;

    private final Map<PluginKind, Map<String, Entry>> ready = new HashMap<>();
    private final List<Entry> unusable = new ArrayList<>();
    private final @Nullable PluginFolders folders;

    /** Throws {@link IllegalArgumentException} if one of the folders cannot be listed. */
    public Catalog(List<Path> places) {
        folders = places.isEmpty() ? null : new PluginFolders(places);
        if (folders != null) {
            unusable.addAll(folders.faults());
        }
    }

    /** Returns the usable plugins of one kind, in the order of their names. */
    public <P extends Plugin> List<P> all(Class<P> type) {
        List<P> plugins = new ArrayList<>();
        for (Entry entry : byName(PluginKind.of(type)).values()) {
            plugins.add(type.cast(Objects.requireNonNull(entry.plugin())));
        }
        return plugins;
    }

    /** Throws {@link IllegalArgumentException} if no usable plugin has the name. */
    public <P extends Plugin> P named(Class<P> type, String name) {
        PluginKind kind = PluginKind.of(type);
        Map<String, Entry> entries = byName(kind);
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("unknown " + kind + " '" + name + "'; choose from "
                    + String.join(", ", entries.keySet()) + mentionUnusable(name));
        }
        return type.cast(Objects.requireNonNull(entry.plugin()));
    }

    /** Tells whether a usable plugin of this kind has the name. */
    public boolean has(PluginKind kind, String name) {
        return byName(kind).containsKey(name);
    }

    /** Throws {@link IllegalArgumentException} if nothing has the name. An algorithm may answer any of the questions. */
    public void checkChoice(PluginKind kind, String name) {
        if (kind == PluginKind.ALGORITHM) {
            for (PluginKind question : PluginKind.values()) {
                if (Algorithm.class.isAssignableFrom(question.type()) && has(question, name)) {
                    return;
                }
            }
        }
        named(kind.type(), name);
    }

    /** Returns the usable plugins by kind and name, and then the others. */
    public synchronized List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            entries.addAll(byName(kind).values());
        }
        entries.addAll(unusable);
        return entries;
    }

    /** Throws {@link IllegalArgumentException} if no plugin has the option, or one that has it refuses the value. */
    public void checkOption(String qualifiedKey, String value) {
        Set<String> known = new TreeSet<>();
        for (Entry entry : entries()) {
            Plugin plugin = entry.plugin();
            if (plugin != null) {
                for (String key : plugin.options().keySet()) {
                    String qualified = entry.name() + "." + key;
                    known.add(qualified);
                    if (qualified.equals(qualifiedKey)) {
                        checkValue(entry, plugin, key, value);
                    }
                }
            }
        }
        if (!known.contains(qualifiedKey)) {
            throw new IllegalArgumentException("unknown option '" + qualifiedKey + "'; choose from "
                    + String.join(", ", known) + mentionUnusable(qualifiedKey.split("\\.", -1)[0]));
        }
    }

    /** Returns words that name a usable plugin and its origin. */
    public String title(PluginKind kind, String name) {
        Entry entry = byName(kind).get(name);
        return entry == null ? kind + " '" + name + "'" : entry.title();
    }

    /** Names the third party's plugin in whose code a failure arose, if any. */
    public synchronized Optional<PluginException> blame(Throwable failure, Collection<String> chosenNames) {
        List<Entry> loaded = new ArrayList<>();
        for (Map<String, Entry> entries : ready.values()) {
            loaded.addAll(entries.values());
        }
        return Blame.of(failure, loaded, chosenNames);
    }

    @Override
    public void close() {
        if (folders != null) {
            folders.close();
        }
    }

    private static void checkValue(Entry entry, Plugin plugin, String key, String value) {
        try {
            plugin.checkOption(key, value);
        } catch (IllegalArgumentException refusal) {
            String option = entry.name() + "." + key;
            String reason = String.valueOf(refusal.getMessage());
            throw new IllegalArgumentException(
                    reason.startsWith(option) ? reason : option + " cannot be '" + value + "': " + reason, refusal);
        } catch (Exception | LinkageError | AssertionError failure) {
            throw new PluginException(entry.title() + " failed: " + failure, failure);
        }
    }

    private synchronized String mentionUnusable(String wantedName) {
        if (unusable.isEmpty()) {
            return "";
        }
        Entry likeliest = unusable.get(0);
        for (Entry entry : unusable) {
            if (entry.name().equals(wantedName)) {
                likeliest = entry;
            }
        }
        return ". Not usable: " + likeliest.title() + ": " + likeliest.problem()
                + (unusable.size() > 1 ? " (and " + (unusable.size() - 1) + " more; list the plugins)" : "");
    }

    private synchronized Map<String, Entry> byName(PluginKind kind) {
        Map<String, Entry> entries = ready.get(kind);
        if (entries == null) {
            List<Entry> found = besideLibrary(kind);
            if (folders != null) {
                for (PluginFolders.Provider provider : folders.providers()) {
                    if (provider.kind() == kind && !isCopyOfBuiltIn(provider.className(), found)) {
                        found.add(create(provider));
                    }
                }
            }
            entries = new TreeMap<>();
            for (Entry entry : found) {
                if (entry.plugin() == null) {
                    unusable.add(entry);
                } else {
                    Entry first = entries.putIfAbsent(entry.name(), entry);
                    if (first != null) {
                        unusable.add(entry.duplicateOf(first));
                    }
                }
            }
            ready.put(kind, entries);
        }
        return entries;
    }

    private static List<Entry> besideLibrary(PluginKind kind) {
        List<Entry> found = new ArrayList<>();
        // SPI Fly rewrites this call under OSGi, so it must stay a plain one.
        Iterator<? extends Plugin> plugins =
                ServiceLoader.load(kind.type(), Catalog.class.getClassLoader()).iterator();
        int builtIn = 0;
        for (int failures = 0; failures < MAX_FAILURES; ) {
            try {
                if (!plugins.hasNext()) {
                    break;
                }
                Entry entry = Entry.besideLibrary(kind, plugins.next());
                found.add(entry.isBuiltIn() ? builtIn++ : found.size(), entry);
            } catch (VirtualMachineError exhausted) {
                throw exhausted;
            } catch (RuntimeException | Error failure) {
                failures++;
                found.add(Entry.failed(kind, Entry.CLASS_PATH, "a provider (" + failure.getMessage() + ")", failure));
            }
        }
        return found;
    }

    /** A jar that bundles our interfaces also bundles the backend that ships with them. */
    private static boolean isCopyOfBuiltIn(String className, List<Entry> found) {
        for (Entry entry : found) {
            Plugin plugin = entry.plugin();
            if (entry.isBuiltIn()
                    && plugin != null
                    && plugin.getClass().getName().equals(className)) {
                return true;
            }
        }
        return false;
    }

    private static Entry create(PluginFolders.Provider provider) {
        PluginKind kind = provider.kind();
        String origin = provider.jar().toString();
        String className = provider.className();
        try {
            Class<?> type = Class.forName(className, false, provider.loader());
            if (!kind.type().isAssignableFrom(type)) {
                return Entry.broken(
                        kind,
                        origin,
                        className + " does not implement " + kind.type().getName());
            }
            for (Method method : type.getMethods()) {
                if (Modifier.isAbstract(method.getModifiers())) {
                    return Entry.broken(kind, origin, className + " lacks the method " + method.getName());
                }
            }
            return Entry.inspect(kind, kind.type().cast(type.getConstructor().newInstance()), origin);
        } catch (NoSuchMethodException | IllegalAccessException hidden) {
            return Entry.broken(kind, origin, className + " must be public, with a public constructor of no arguments");
        } catch (Exception | Error failure) {
            return Entry.failed(kind, origin, className, failure);
        }
    }
}
