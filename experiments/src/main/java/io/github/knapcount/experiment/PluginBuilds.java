package io.github.knapcount.experiment;

import io.github.knapcount.PluginInfo;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Distinguishes the builds of third-party plugins, by the code that their class loaders see. */
final class PluginBuilds {
    private final List<PluginInfo> plugins;
    private final List<Path> folders;

    PluginBuilds(List<PluginInfo> installed, List<Path> folders) {
        plugins = installed.stream()
                .filter(plugin -> plugin.problem().isEmpty() && !plugin.origin().equals("built-in"))
                .toList();
        this.folders = List.copyOf(folders);
    }

    String versions() {
        return plugins.stream().map(PluginBuilds::version).collect(Collectors.joining(", "));
    }

    static String version(PluginInfo plugin) {
        return plugin.name() + " " + plugin.version();
    }

    /** Returns the plugins that a variant names, and the algorithms that {@code auto} may choose for it. */
    List<PluginInfo> usedBy(Variant variant) {
        Map<String, String> settings = variant.settings();
        return plugins.stream()
                .filter(plugin -> plugin.name().equals(settings.get(plugin.kind()))
                        || settings.keySet().stream().anyMatch(key -> key.startsWith(plugin.name() + "."))
                        || (plugin.kind().equals("algorithm") && "auto".equals(settings.get("algorithm"))))
                .toList();
    }

    /** Returns a hash for each plugin of a variant, as its files are now. */
    Map<String, String> of(Variant variant) {
        Map<String, String> builds = new TreeMap<>();
        usedBy(variant).forEach(plugin -> builds.put(key(plugin), hash(plugin)));
        return builds;
    }

    static String key(PluginInfo plugin) {
        return plugin.kind() + " " + plugin.name();
    }

    /** Returns the plugins that only one side has, or that the two have in different builds. */
    static Set<String> differences(Map<String, String> some, Map<String, String> others) {
        return Stream.concat(some.keySet().stream(), others.keySet().stream())
                .filter(plugin -> !Objects.equals(some.get(plugin), others.get(plugin)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private String hash(PluginInfo plugin) {
        Fingerprint code = new Fingerprint();
        code.add(plugin.version());
        try {
            for (Path place : placesOf(plugin.origin())) {
                if (Files.isDirectory(place)) {
                    addClasses(place, code);
                } else {
                    addJar(place, code);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            throw new InputException("cannot read the plugin " + plugin.origin()
                    + "; if it is being built, wait for that and repeat the command");
        }
        return code.finish();
    }

    private List<Path> placesOf(String origin) throws IOException {
        if (origin.startsWith("file:")) {
            return List.of(Path.of(URI.create(origin.replace(" ", "%20"))));
        }
        for (Path folder : folders) {
            // The jars of a sub-folder share a class loader, so a changed library changes the plugin.
            Path parent = origin.startsWith(folder.toString()) ? Path.of(origin).getParent() : null;
            if (parent != null && folder.equals(parent.getParent())) {
                try (Stream<Path> files = Files.list(parent)) {
                    return files.filter(PluginBuilds::isJar).sorted().toList();
                }
            }
        }
        boolean inFolder = folders.stream().anyMatch(folder -> origin.startsWith(folder.toString()));
        return inFolder ? List.of(Path.of(origin)) : List.of();
    }

    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(file);
    }

    /** Leaves out dates, order and Maven's notes, so that building the same source again changes nothing. */
    private static void addJar(Path jar, Fingerprint code) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/maven/"))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .forEachOrdered(entry -> code.add(entry.getName(), entry.getSize(), entry.getCrc()));
        }
    }

    private static void addClasses(Path folder, Fingerprint code) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .forEachOrdered(file -> code.add(Fingerprint.of(file)));
        }
    }
}
