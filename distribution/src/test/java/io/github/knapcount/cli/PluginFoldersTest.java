package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Strings;
import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.direct.DirectConvolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.ShapleyAlgorithm;
import io.github.knapcount.spi.SwingAlgorithm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginFoldersTest {
    private static final String WEIGHTS =
            IntStream.rangeClosed(101, 140).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    private static final String COUNT = "count - --capacity 40% --epsilon 0.3 --seed 1";
    private static final String FENG_JIN = COUNT + " --algorithm feng-jin";
    private static PluginJars jars;

    @TempDir
    Path folder;

    private CapturedTerminal shell;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        jars = new PluginJars(scratch);
    }

    @Test
    void countsThroughAPluginThatBundlesTheInterfaces() throws IOException {
        jars.write(
                folder.resolve("fat.jar"),
                Convolution.class,
                List.of("Good", DirectConvolution.class.getName()),
                Plugin.class,
                Convolution.class,
                CountTable.class,
                DirectConvolution.class);
        assertThat(run(FENG_JIN + " --json --convolution direct")).isZero();
        String expected = interval();
        assertThat(run(FENG_JIN + " --json --convolution good --set good.depth=1 --set good.depth=7"))
                .isZero();
        assertThat(interval()).isEqualTo(expected);
        assertThat(shell.out.toString()).contains("\"depth\" : \"7\"");
        assertThat(shell.err.toString()).isEmpty();
    }

    @Test
    void powerPrintsTheNarrowestIntervalsProvedBeforeATimeout() throws IOException {
        jars.write(folder.resolve("pivots.jar"), ShapleyAlgorithm.class, List.of("Slow"));
        jars.write(folder.resolve("swings.jar"), SwingAlgorithm.class, List.of("SlowSwings"));

        for (String index : List.of("banzhaf", "shapley")) {
            assertThat(run("power - --quota majority --algorithm slow --json --index " + index))
                    .isEqualTo(3);
            assertThat(shell.out.toString())
                    .contains("\"error\" : \"too late\"", "\"epsilonReached\" : false")
                    .contains(index + "Upper\" : 0.03125");
            assertThat(shell.err.toString()).contains("too late");
        }
    }

    @Test
    void aJarSeesOnlyTheJdkAndItsOwnSubFolder() throws IOException {
        Path alone = jars.write(folder.resolve("a/probe.jar"), Convolution.class, List.of("Probe"));
        jars.write(folder.resolve("a/guava.jar"), Convolution.class, List.of(), Strings.class);
        assertThat(listed(alone.getParent(), "probe").description()).isEqualTo("hidden hidden hidden shared hidden ");
        assertThat(listed(folder, "probe").description()).isEqualTo("own hidden hidden shared hidden ");
    }

    @ParameterizedTest
    @CsvSource({
        "Gone, broken, acme.P$Gone is missing",
        "Orphan, broken, acme.P$Gone is missing",
        "Future, incompatible, newer Java",
        "Stillborn, broken, no licence",
        "Static, broken, early",
        "Hidden, broken, public constructor",
        "Stranger, broken, does not implement",
        "Nameless, broken, who?",
        "Null, broken, invalid name",
        "Shouting, broken, invalid name",
        "Newer, incompatible, interface version 99",
        "Direct, duplicate, built-in"
    })
    void aFaultyPluginIsReportedAndSparesItsNeighbour(String faulty, String state, String problem) throws IOException {
        Path jar = jars.write(folder.resolve("mixed.jar"), Convolution.class, List.of(faulty, "Good"));
        try (Knapcount knapcount =
                Knapcount.builder().plugins(folder).convolution("good").build()) {
            assertThat(knapcount.plugins())
                    .filteredOn(plugin -> !plugin.state().equals("ready"))
                    .singleElement()
                    .satisfies(plugin -> {
                        assertThat(plugin.state()).isEqualTo(state);
                        assertThat(plugin.origin()).isEqualTo(jar.toString());
                        assertThat(plugin.problem()).contains(problem);
                    });
        }
        assertThat(run(COUNT + " --convolution wanted")).isEqualTo(2);
        assertThat(shell.err.toString())
                .contains("'wanted'", "mixed.jar", problem)
                .doesNotContain("\033")
                .hasLineCount(1);
    }

    @Test
    void aCountWarnsOfJarsWithoutPlugins() throws IOException {
        Files.writeString(folder.resolve("corrupt.jar"), "PK");
        Files.writeString(folder.resolve("notes.txt"), "no jar");
        jars.write(folder.resolve("library.jar"), Convolution.class, List.of());
        assertThat(run(COUNT)).isZero();
        assertThat(shell.err.toString())
                .contains("corrupt.jar: is not a readable jar", "library.jar: declares no plugin")
                .hasLineCount(2);
    }

    @Test
    void theFirstFolderWinsAndOneGivenTwiceCountsOnce() throws IOException {
        Path first = jars.write(folder.resolve("z/good.jar"), Convolution.class, List.of("Good"));
        Path second = jars.write(folder.resolve("a/good.jar"), Convolution.class, List.of("Good"));
        try (Knapcount knapcount = Knapcount.builder()
                .plugins(first.getParent())
                .plugins(second.getParent())
                .plugins(first)
                .build()) {
            assertThat(knapcount.plugins())
                    .filteredOn(plugin -> plugin.name().equals("good"))
                    .map(plugin -> plugin.state() + " " + plugin.origin())
                    .containsExactly("ready " + first, "duplicate " + second);
        }
    }

    @Test
    void listsPluginsWithoutTheirEscapes() throws IOException {
        Path jar = jars.write(folder.resolve("x.jar"), Convolution.class, List.of("Good", "Loud", "Shouting"));
        assertThat(run("plugins")).isZero();
        assertThat(shell.out.toString())
                .containsPattern("convolution +good +1\\.2 +ready +.*x\\.jar")
                .containsPattern("leaf +dp .* ready +built-in")
                .contains("good.depth: a number", "<U+001B>[2J%s")
                .doesNotContain("\033");
        assertThat(run("plugins --json")).isZero();
        assertThat(shell.out.toString())
                .contains("\"version\" : \"1.2\"", "\"state\" : \"broken\"", jar.getFileName() + "\"")
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({
        "--set good.depth=deep, good.depth cannot be 'deep'",
        "--set good.width=1, good.depth",
        "--set good.depth, NAME.KEY=VALUE",
        "--set feng-jin.scale=x, tilted",
        "--tiny x, two-phase",
        "--set maxplus.cutoff=-1, maxplus.cutoff must",
        "--set fft.cutoff=63, fft.cutoff must",
        "--plugins no-such-folder, does not exist",
        "--plugins=, empty"
    })
    void aBadOptionIsTheUsersErrorEvenIfItsPluginWouldNotRun(String option, String message) throws IOException {
        jars.write(folder.resolve("good.jar"), Convolution.class, List.of("Good"));
        assertThat(run(COUNT + " " + option)).isEqualTo(2);
        assertThat(shell.err.toString()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--convolution crash --threads 1, convolution 'crash', failed",
        "--convolution crash --threads 3, convolution 'crash', failed",
        "--convolution lossy --verify, convolution 'lossy', broke its contract: cell 0",
        "--leaf empty --verify, leaf 'empty', broke its contract",
        "--leaf late, leaf 'late', failed"
    })
    void aFailureNamesThePlugin(String options, String plugin, String how) throws IOException {
        jars.write(folder.resolve("acme/a.jar"), Convolution.class, List.of("Good", "Crash", "Lossy"));
        jars.write(folder.resolve("acme/b.jar"), LeafSampler.class, List.of("Leaf", "Late"));
        assertThat(run(FENG_JIN + " " + options)).isEqualTo(1);
        assertThat(shell.err.toString())
                .startsWith("knapcount: " + plugin + " (" + folder)
                .contains(".jar) " + how)
                .doesNotContain("defect", "\033");
    }

    @Test
    void autoSurvivesAForecastThatThrows() throws IOException {
        jars.write(folder.resolve("oracle.jar"), CountingAlgorithm.class, List.of("Oracle"));
        assertThat(run(COUNT + " --json")).isZero();
        assertThat(shell.out.toString()).contains("\"algorithm\" : \"exact\"", "failedForecasts", "cloudy");
        assertThat(run(COUNT + " --algorithm oracle")).isEqualTo(1);
        assertThat(shell.err.toString()).contains("algorithm 'oracle'", "oracle.jar) returned null");
    }

    @ParameterizedTest
    @CsvSource({"tilted-fft, dp", "exact-fft, fft", "maxplus, dp", "direct, fft"})
    void verifyingChangesNoResult(String convolution, String leaf) {
        String command = FENG_JIN + " --json --convolution " + convolution + " --leaf " + leaf;
        assertThat(run(command)).isZero();
        String expected = interval();
        assertThat(run(command + " --verify")).as("%s", shell.err).isZero();
        assertThat(interval()).isEqualTo(expected);
    }

    @Test
    void closingReleasesTheJars() throws IOException {
        File descriptors = new File("/proc/self/fd");
        assumeTrue(descriptors.isDirectory());
        Path jar = jars.write(folder.resolve("good.jar"), Convolution.class, List.of("Good"))
                .toRealPath();
        Knapcount knapcount =
                Knapcount.builder().plugins(folder).convolution("good").build();
        assertThat(targets(descriptors)).contains(jar);
        knapcount.close();
        assertThatIllegalStateException().isThrownBy(knapcount::plugins);
        assertThatIllegalArgumentException()
                .isThrownBy(Knapcount.builder().plugins(folder).convolution("bad")::build);
        assertThat(targets(descriptors)).doesNotContain(jar);
    }

    @Test
    void noEmptyEntryMeansTheWorkingDirectory() throws IOException {
        String pathList = String.join(File.pathSeparator, "", "b", "", " ", "c", "");
        assertThat(PluginOptions.folders(List.of("a"), pathList, "")).containsExactly("a", "b", "c");
        assertThat(PluginOptions.folders(List.of(), "", folder.toString())).isEmpty();
        assertThat(PluginOptions.folders(List.of(), "", folder + "/missing")).isEmpty();
        Files.createFile(folder.resolve("a.jar"));
        assertThat(PluginOptions.folders(List.of(), "b", folder.toString())).containsExactly("b", folder.toString());
    }

    private int run(String arguments) {
        shell = new CapturedTerminal(WEIGHTS, false);
        List<String> words = new ArrayList<>(List.of(arguments.split(" ", -1)));
        words.addAll(1, List.of("--plugins", folder.toString()));
        return new Main(shell.terminal).run(words.toArray(String[]::new));
    }

    private String interval() {
        List<String> lines = shell.out
                .toString()
                .lines()
                .filter(line -> line.contains("\"log10"))
                .toList();
        assertThat(lines).hasSizeGreaterThanOrEqualTo(3);
        return lines.toString();
    }

    private static PluginInfo listed(Path place, String name) {
        try (Knapcount knapcount = Knapcount.builder().plugins(place).build()) {
            return knapcount.plugins().stream()
                    .filter(plugin -> plugin.name().equals(name))
                    .findAny()
                    .orElseThrow();
        }
    }

    private static List<Path> targets(File links) throws IOException {
        List<Path> targets = new ArrayList<>();
        for (File link : Objects.requireNonNull(links.listFiles())) {
            targets.add(link.getCanonicalFile().toPath());
        }
        return targets;
    }
}
