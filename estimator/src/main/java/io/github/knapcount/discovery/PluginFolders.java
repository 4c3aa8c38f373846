package io.github.knapcount.discovery;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The jars in the plugin folders, and their class loaders. Service files are read here, because a {@code ServiceLoader}
 * neither tells which jar named a broken provider nor promises to go on after one.
 */
final class PluginFolders {
    private static final String SERVICES = "META-INF/services/";

    private final Set<Path> seen = new HashSet<>();
    private final List<PluginLoader> loaders = new ArrayList<>();
    private final List<Provider> providers = new ArrayList<>();
    private final List<Entry> faults = new ArrayList<>();

    /** A class that a jar declares as a plugin. */
    record Provider(PluginKind kind, String className, Path jar, ClassLoader loader) {}

    /** Reads folders, or single jars, in the order given. */
    PluginFolders(List<Path> places) {
        List<Path> units = new ArrayList<>();
        for (Path place : places) {
            try {
                units.addAll(isJar(place) && Files.isRegularFile(place) ? List.of(place) : children(place));
            } catch (IOException unreadable) {
                String problem = Files.isDirectory(place)
                        ? "cannot be read; check its permissions"
                        : (Files.exists(place) ? "is no folder" : "does not exist") + "; name a folder of jars";
                throw new IllegalArgumentException("the plugin folder " + place + " " + problem, unreadable);
            }
        }
        for (Path unit : units) {
            try {
                if (Files.isDirectory(unit)) {
                    List<Path> jars = children(unit);
                    jars.removeIf(file -> !isJar(file));
                    open(unit, jars);
                } else if (isJar(unit)) {
                    open(unit, List.of(unit));
                }
            } catch (IOException unreadable) {
                faults.add(Entry.broken(null, unit.toString(), "cannot be read: " + unreadable));
            }
        }
    }

    List<Provider> providers() {
        return providers;
    }

    /** Returns the files that yield no provider. */
    List<Entry> faults() {
        return faults;
    }

    void close() {
        for (PluginLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException ignored) {
                // The jars were only read, so nothing is lost, and the other loaders must still be closed.
            }
        }
    }

    private void open(Path unit, List<Path> jars) throws IOException {
        if (jars.isEmpty() || !seen.add(unit.toRealPath())) {
            return;
        }
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        PluginLoader loader = new PluginLoader(unit.toString(), urls);
        loaders.add(loader);
        int findings = providers.size() + faults.size();
        for (Path jar : jars) {
            try {
                readServices(jar, loader);
            } catch (IOException | IllegalArgumentException corrupt) {
                faults.add(Entry.broken(null, jar.toString(), "is not a readable jar: " + corrupt.getMessage()));
            }
        }
        if (providers.size() + faults.size() == findings) {
            faults.add(Entry.broken(
                    null,
                    unit.toString(),
                    "declares no plugin in " + SERVICES + "; a library belongs in one sub-folder with its plugin"));
        }
    }

    private void readServices(Path jar, ClassLoader loader) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (PluginKind kind : PluginKind.values()) {
                ZipEntry services = zip.getEntry(SERVICES + kind.type().getName());
                if (services != null) {
                    byte[] text = zip.getInputStream(services).readAllBytes();
                    for (String className : classNames(new String(text, StandardCharsets.UTF_8))) {
                        providers.add(new Provider(kind, className, jar, loader));
                    }
                }
            }
        }
    }

    private static Set<String> classNames(String serviceFile) {
        Set<String> names = new LinkedHashSet<>();
        for (String line : serviceFile.replace("\uFEFF", "").lines().toList()) {
            int comment = line.indexOf('#');
            names.add((comment < 0 ? line : line.substring(0, comment)).strip());
        }
        names.remove("");
        return names;
    }

    /** Lists what is not hidden, in the order of the names, so that the same duplicate always wins. */
    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path child : stream) {
                if (!String.valueOf(child.getFileName()).startsWith(".")) {
                    children.add(child);
                }
            }
        } catch (DirectoryIteratorException failure) {
            throw new IOException(failure);
        }
        Collections.sort(children);
        return children;
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }
}
