package io.github.knapcount.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked read-only under a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String TOP = "knapcount-" + Programs.VERSION;
    private static final String ARCHIVE =
            Path.of("../distribution/target", TOP).toAbsolutePath().toString();

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path parent = Files.createDirectory(scratch.resolve("with space"));
        home = parent.resolve(TOP).toAbsolutePath();
        run("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", parent.toString());
        Path backend = Programs.SOURCES.resolve("backend");
        Path classes = Files.createDirectory(scratch.resolve("classes"));
        Programs.compile(backend, "-cp", classes);
        String plugin = home + "/plugins/schoolbook.jar";
        Programs.tool(
                "jar", "cf", plugin, "-C", classes.toString(), ".", "-C", backend.toString(), "META-INF/services");
        run("chmod", "-R", "a-w", home.toString());
        Files.createSymbolicLink(scratch.resolve("bin"), Path.of("with space", TOP, "bin"));
        Files.createSymbolicLink(scratch.resolve("link"), Path.of("bin/knapcount"));
    }

    @AfterAll
    static void allowDeletion() throws Exception {
        run("chmod", "-R", "u+w", home.toString());
    }

    @Test
    void bothFormatsHoldTheSameFilesInOneFolder() throws Exception {
        List<String> files = run("tar", "-tzf", ARCHIVE + ".tar.gz")
                .lines()
                .filter(name -> !name.endsWith("/"))
                .toList();
        assertThat(files)
                .allMatch(name -> name.startsWith(TOP + "/") && !name.contains("/target/"))
                .contains(TOP + "/bin/knapcount.cmd", TOP + "/plugins/README.txt", TOP + "/notices/THIRD-PARTY.txt");
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .containsExactlyInAnyOrderElementsOf(files);
        }
    }

    @Test
    void countsThroughLinksAndWritesOnlyToTheCache() throws Exception {
        List<Path> installed = Programs.files(home, "");
        Path cache = scratch.resolve("user cache");
        assertCounts(cache);
        assertThat(Programs.files(cache, ".jsa")).hasSize(1);
        assertThat(launch(cache, "-Xshare:on -XX:+PrintCommandLineFlags", "--version"))
                .contains("-XX:SharedArchiveFile=" + cache);
        assertThat(Programs.files(home, "")).isEqualTo(installed);

        Path classData = Programs.files(cache, ".jsa").get(0);
        Files.delete(classData);
        Files.writeString(classData, "damaged");
        assertCounts(cache);
    }

    @Test
    void holdsExactlyTheJarsThatTheManifestNames() throws Exception {
        try (JarFile jar = new JarFile(home.resolve("lib/knapcount.jar").toFile())) {
            String names =
                    "knapcount.jar " + jar.getManifest().getMainAttributes().getValue("Class-Path");
            assertThat(Programs.files(home.resolve("lib"), ".jar"))
                    .map(file -> file.getFileName().toString())
                    .containsExactlyInAnyOrder(names.split(" ", -1));
        }
    }

    @Test
    void countsWithoutACache() throws Exception {
        assertCounts(Path.of("/dev/null"));
    }

    @Test
    void loadsItsPluginFolder() throws Exception {
        assertThat(launch(Path.of("/dev/null"), "", "plugins")).contains("schoolbook");
    }

    @Test
    void completesCommandsAndOptions() throws Exception {
        assertThat(complete("knapcount", "cou")).contains("count");
        assertThat(complete("knapcount", "count", "--eps")).contains("--epsilon");
    }

    @Test
    void theTabKeyCompletesInBashAndZsh() throws Exception {
        assumeTrue(!run("sh", "-c", "command -v zsh || true").isEmpty(), "zsh is not installed");
        Path folder = Files.createDirectory(scratch.resolve("typing"));
        Files.createFile(folder.resolve("my votes.csv"));
        Map<String, String> completed = new LinkedHashMap<>();
        completed.put("cou", "[count]");
        completed.put("--vers", "[--version]");
        completed.put("count --eps", "[count][--epsilon]");
        completed.put("count my", "[count][my votes.csv]");
        completed.put("generate uniform --out my", "[generate][uniform][--out][my votes.csv]");
        completed.put("count --plugins plugins --eps", "[count][--plugins][plugins][--epsilon]");
        completed.put("power --output c", "[power][--output][csv]");
        for (String shell : List.of("bash --norc -i", "zsh -f -i")) {
            String script =
                    Path.of("src/test/sh/press-tab.zsh").toAbsolutePath().toString();
            ProcessBuilder typist = new ProcessBuilder("zsh", "-f", script, shell, home + "/completion/knapcount.bash");
            typist.command().addAll(completed.keySet());
            assertThat(Programs.run(typist.directory(folder.toFile())).lines())
                    .as(shell)
                    .containsExactlyElementsOf(completed.values());
        }
    }

    private static String complete(String... words) throws Exception {
        String line = String.join(" ", words);
        String script = ". \"$0\"; COMP_LINE='" + line + "'; COMP_WORDS=($COMP_LINE); COMP_CWORD=" + (words.length - 1)
                + "; _complete_knapcount; echo \"${COMPREPLY[@]}\"";
        return run("bash", "-c", script, home + "/completion/knapcount.bash");
    }

    private static void assertCounts(Path cache) throws Exception {
        assertThat(launch(cache, "", "count", home + "/examples/parcels.txt", "--capacity", "50", "--json"))
                .startsWith("{")
                .contains("\"count\" : \"301\"")
                .endsWith("}");
    }

    private static String launch(Path cache, String javaOptions, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("./link").directory(scratch.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        return Programs.run(builder);
    }

    private static String run(String... command) throws Exception {
        return Programs.run(new ProcessBuilder(command));
    }
}
