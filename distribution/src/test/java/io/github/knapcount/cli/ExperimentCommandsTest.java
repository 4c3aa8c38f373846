package io.github.knapcount.cli;

import static io.github.knapcount.cli.OwnJvm.knapcount;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.knapcount.api.Instance;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.experiment.Family;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.spi.CountingAlgorithm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The time limit only ends a hang: a run that must still be going is held by a plugin. */
@Timeout(1200)
class ExperimentCommandsTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/experiment-v1");
    private static final Path VERSION_2 = Path.of("src/test/resources/experiment-v2");
    private static final String THREE_BACKENDS = """
            {"version": 2, "epsilon": 0.5, "instances": {"family": "small", "items": 12},
             "variants": {"algorithm": "exact", "convolution": ["direct", "good", "probe"]}}
            """;
    private static final String SIX_RUNS = """
            {"version": 1, "instances": {"family": "small", "items": 12},
             "variants": {"algorithm": "exact"}, "seeds": [1, 2, 3, 4, 5, 6]}
            """;

    private static PluginJars jars;

    @TempDir
    Path dir;

    private CapturedTerminal last = new CapturedTerminal("", false);

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        jars = new PluginJars(scratch);
    }

    @Test
    void generatedFilesAreReadBackUnaided() {
        Path file = dir.resolve("instance");
        for (Family family : Family.values()) {
            for (int items : new int[] {4, 5, 333}) {
                assertThat(run("generate", family, "--items", items, "--seed", 9, "--out", file))
                        .isZero();
                FileContents read = new InstanceReader()
                        .read(file.toString(), new ReadRequest(Optional.empty(), OptionalInt.empty()));
                Instance made = family.generate(items, 9);
                assertThat(read.instance().size()).isEqualTo(items);
                assertThat(read.instance().capacity()).isEqualByComparingTo(made.capacity());
                assertThat(read.instance().totalWeight()).isEqualByComparingTo(made.totalWeight());
            }
        }
        assertThat(run("generate", "uniform", "--items", 0)).isEqualTo(2);
    }

    @Test
    void aMistakeStopsEverythingBeforeTheFolderIsMade() throws IOException {
        assertThat(ablate(experiment(SIX_RUNS.replace("exact", "exakt")))).isEqualTo(2);
        assertThat(run("ablate", experiment(SIX_RUNS), "--out", out(), "--shard", "0/2"))
                .isEqualTo(2);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aKilledExperimentResumesToACompleteReport() throws Exception {
        Path file = gated("\"seeds\": [1, 2, 3, 4, 5, 6]");
        Process first = start(knapcount("ablate", file, "--out", out()));
        try {
            awaitGate(first);
            assertThat(ablate(file)).isEqualTo(2);
            assertThat(last.err.toString()).contains("another knapcount is writing");
        } finally {
            first.destroyForcibly().waitFor();
        }
        String finished = Files.readString(results());
        assertThat(finished.lines()).hasSize(3);
        Files.delete(dir.resolve("hold"));
        assertThat(ablate(file)).isZero();
        assertThat(Files.readString(results())).startsWith(finished);
        assertThat(column("run")).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(column("relative_error")).containsOnly("0.0");
        assertThat(last.out.toString()).contains("6 of 6: 6 ok");
        assertThat(out().resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void noRunOutlivesAKilledParent() throws Exception {
        Process parent = start(knapcount("ablate", gated("\"seeds\": 3, \"timeoutSeconds\": 3600"), "--out", out()));
        List<ProcessHandle> children = List.of();
        try {
            long held = awaitGate(parent);
            children = parent.children().toList();
            assertThat(children).extracting(ProcessHandle::pid).containsExactly(held);
            parent.destroyForcibly().waitFor();
            // A zombie that nobody reaps counts as alive, but has no command.
            while (children.get(0).isAlive() && children.get(0).info().command().isPresent()) {
                Thread.sleep(10);
            }
        } finally {
            parent.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void aTimeOutIsARow() throws IOException {
        assertThat(ablate(gated("\"seeds\": 3, \"timeoutSeconds\": 0.5"))).isZero();
        assertThat(column("status")).containsExactly("timeout");
    }

    @Test
    void aRefusalIsARowAndARunWithoutAReferenceKeepsItsEstimate() throws IOException {
        // No interval gets this narrow, and the reference would need a hundredth of it. No exact count is affordable.
        Path file = experiment("""
                {"version": 1, "heapMegabytes": 64, "instances": {"family": "uniform", "items": 200}, "grids": [
                 {"variants": {"algorithm": "spectral"}, "epsilon": 1e-15},
                 {"variants": {"algorithm": "feng-jin"}, "epsilon": 0.3}]}
                """);
        assertThat(ablate(file)).isZero();
        assertThat(last.out.toString()).contains("2 of 2: 1 ok, 1 refused");
        assertThat(column("status")).containsExactly("refused", "ok");
        assertThat(column("message").get(0)).startsWith("spectral cannot narrow");
        assertThat(column("estimate").get(0)).isEmpty();
        assertThat(column("message").get(1)).startsWith("no reference: exact cannot afford");
        assertThat(Double.parseDouble(column("estimate").get(1))).isBetween(1.0, 0x1p200);
        assertThat(column("reference_guarantee")).containsExactly("", "none");
        assertThat(column("reference")).containsOnly("");
        assertThat(column("relative_error")).containsOnly("");
        assertThat(out().resolve("report.html")).content().contains("spectral cannot narrow");

        String finished = Files.readString(results());
        assertThat(ablate(file)).isZero();
        assertThat(results()).hasContent(finished);
    }

    @Test
    void anExhaustedHeapAndACrashAreRows() throws IOException {
        jars.write(dir.resolve("plugins/p.jar"), Convolution.class, List.of("Crash", "Good"));
        assertThat(ablate(experiment("""
                {"version": 1, "heapMegabytes": 32, "plugins": "plugins", "epsilon": 0.3, "grids": [
                 {"instances": {"family": "uniform", "items": 20000000}, "variants": {"algorithm": "exact"}},
                 {"instances": {"family": "uniform", "items": 200},
                  "variants": {"label": "=1+1", "algorithm": "feng-jin", "convolution": ["crash", "good"]}}]}
                """))).isZero();
        assertThat(column("status")).containsExactly("memory", "crash", "ok");
        assertThat(column("variant")).last().isEqualTo("'=1+1 convolution=good");
        assertThat(column("plugins").get(2)).contains("good 1.2");
        assertThat(column("reference_guarantee").get(2)).isEqualTo("certified");
        assertThat(Double.parseDouble(column("relative_error").get(2))).isBetween(-0.3, 0.3);
        assertThat(Long.parseLong(column("cells").get(2))).isPositive();
        assertThat(Files.readString(results())).doesNotContain("\033");
    }

    @Test
    void aFolderOfVersionOneOpensAndItsTornLineIsRepaired() throws IOException {
        Path file = copyVersionOne();
        String whole = Files.readString(results());
        assertThat(ablate(file)).isZero();
        assertThat(results()).hasContent(whole);
        List<String> estimates = column("estimate");

        Files.writeString(results(), whole.substring(0, whole.length() - 20));
        assertThat(run("report", out())).isZero();
        assertThat(last.out.toString()).contains("3 of 4", "Missing    run 4: weights.txt, 5 items, exact");
        Files.writeString(results(), whole.substring(0, whole.length() - 20));
        assertThat(ablate(file)).isZero();
        assertThat(column("estimate")).isEqualTo(estimates);
        assertThat(column("version")).containsExactly("1", "1", "1", "2");
        assertThat(Files.readAllLines(results()).subList(1, 4))
                .isEqualTo(whole.lines()
                        .skip(1)
                        .limit(3)
                        .map(line -> line + ",,,,,,")
                        .toList());
        assertThat(run("report", VERSION_1.resolve("out"), out(), "--out", dir.resolve("merged")))
                .isZero();
    }

    @Test
    void aFolderOfVersionTwoOpensAndResumes() throws IOException {
        Path file = copy(VERSION_2, "parcels.csv");
        String whole = Files.readString(results());
        assertThat(run("report", out())).isZero();
        assertThat(last.out.toString())
                .contains("2 of 2", "warm: the median of 3 counts", "parcels.csv as table, 3 items", "Skipped: 1 row");
        assertThat(ablate(file)).isZero();
        assertThat(results()).hasContent(whole);

        Files.writeString(results(), whole.substring(0, whole.length() - 20));
        assertThat(ablate(file)).isZero();
        assertThat(Integer.parseInt(column("warmups").get(1))).isPositive();
        assertThat(Stream.of(column("repeat_seconds").get(1).split(" ", -1))
                        .map(Double::valueOf)
                        .sorted())
                .hasSize(3)
                .element(1)
                .isEqualTo(Double.valueOf(column("count_seconds").get(1)));
    }

    @Test
    void readingOptionsAreFlagsAndKeys() throws IOException {
        Files.writeString(dir.resolve("w.csv"), "name;kg;lb\na;1,5;3\nb;NA;4\nc;2;5\n");
        Path file = experiment("""
                {"version": 2, "variants": {"algorithm": "exact"}, "instances": [
                 {"file": "w.csv", "capacity": 2, "header": true, "ragged": false},
                 {"file": "w.csv", "capacity": 2, "missing": "zero"}]}
                """);
        assertThat(run("ablate", file, "--out", out(), "--column", "kg", "--missing", "skip", "--ragged", "--json"))
                .isZero();
        assertThat(last.out.toString()).contains("Skipped: 1 row", "Header: 'kg' on line 1");
        assertThat(column("estimate")).map(Double::valueOf).containsExactly(3.0, 6.0);
        assertThat(column("reading")).last().isEqualTo("column=kg&missing=zero&ragged=true");
        assertThat(run("ablate", file, "--out", out(), "--column", "kg", "--missing", "skip"))
                .isEqualTo(2);
        assertThat(last.err.toString()).contains("another experiment");
        assertThat(run("ablate", file, "--out", out(), "--missing", "guess")).isEqualTo(2);
        assertThat(last.err.toString()).contains("instances[0]", "choose from skip, zero");
        assertThat(run("ablate", experiment(SIX_RUNS), "--out", out(), "--sheet", "1"))
                .isEqualTo(2);
        assertThat(last.err.toString()).contains("--sheet would say how to read a file");
    }

    @Test
    void onlyTheRowsOfARebuiltPluginAreRerunAndTheOldOnesKept() throws IOException {
        Path plugins = dir.resolve("plugins");
        jars.write(plugins.resolve("good.jar"), Convolution.class, List.of("Good"));
        jars.write(plugins.resolve("probe/probe.jar"), Convolution.class, List.of("Probe"));
        Path file = experiment(THREE_BACKENDS);
        assertThat(run("ablate", file, "--out", out(), "--plugins", plugins)).isZero();
        List<String> before = Files.readAllLines(results());

        jars.write(plugins.resolve("good.jar"), Convolution.class, List.of("Good"));
        assertThat(run("ablate", file, "--out", out(), "--plugins", plugins)).isZero();

        jars.write(plugins.resolve("probe/library.jar"), Convolution.class, List.of());
        assertThat(run("ablate", file, "--out", out(), "--plugins", plugins)).isEqualTo(2);
        assertThat(last.err.toString()).contains("convolution probe changed after 1 row", "--rerun-changed");
        assertThat(Files.readAllLines(results())).isEqualTo(before);

        Path shard = dir.resolve("shard");
        assertThat(run("ablate", file, "--out", shard, "--plugins", plugins, "--shard", "3/3"))
                .isZero();
        assertThat(run("report", out(), shard)).isEqualTo(2);
        assertThat(last.err.toString()).contains("different builds of convolution probe");
        assertThat(run("report", shard, "--out", out())).isEqualTo(2);

        assertThat(run("ablate", file, "--out", out(), "--plugins", plugins, "--rerun-changed"))
                .isZero();
        assertThat(Files.readAllLines(results()))
                .hasSize(4)
                .containsAll(before.subList(0, 3))
                .doesNotContain(before.get(3));
        assertThat(Files.readAllLines(out().resolve("superseded.csv"))).containsExactly(before.get(0), before.get(3));
        assertThat(run("report", out(), shard)).isZero();
    }

    @Test
    void aFolderOfVersionOneWithPluginsResumesAndThenNoticesARebuild() throws IOException {
        Path sample = Path.of("src/test/resources/experiment-v1-plugins");
        Path file = copy(sample);
        Files.writeString(Files.createDirectory(dir.resolve("plugins")).resolve("library.jar"), "built");
        Path installed = dir.resolve("installed");
        jars.write(installed.resolve("good.jar"), Convolution.class, List.of("Good"));
        assertThat(run("ablate", file, "--out", out(), "--plugins", installed)).isZero();
        assertThat(last.err.toString()).contains("an earlier release wrote 1 row");
        assertThat(column("version")).containsExactly("1", "1");

        Files.writeString(dir.resolve("plugins/library.jar"), "rebuilt");
        assertThat(run("ablate", file, "--out", out(), "--plugins", installed)).isEqualTo(2);
        assertThat(last.err.toString()).contains("convolution good changed");
        assertThat(run("ablate", file, "--out", out(), "--plugins", installed, "--rerun-changed"))
                .isZero();
        assertThat(column("version")).containsExactly("1", "2");
    }

    @Test
    void aForeignNewerOrDamagedFolderIsLeftAlone() throws IOException {
        Path file = copyVersionOne();
        String whole = Files.readString(results());
        Files.writeString(results(), whole.replace("\n1,", "\n3,"));
        assertRefused(file, "newer");
        Files.writeString(results(), whole.replace(",ok,", ",fine,"));
        assertRefused(file, "line 2: the row is damaged");
        Files.writeString(results(), whole);
        Files.writeString(dir.resolve("weights.txt"), "3\n5\n8\n13\n22\n");
        assertRefused(file, "another experiment");
        Path plan = out().resolve("plan.json");
        Files.writeString(plan, Files.readString(plan).replace("\"version\" : 1", "\"version\" : 3"));
        assertRefused(file, "newer");
    }

    @Test
    void aFullDiskKeepsTheFinishedRuns() throws Exception {
        assumeTrue(isInstalled("bash"), "bash is not installed");
        Path file = experiment(SIX_RUNS.replace("6]", "6, 7, 8, 9, 10]"));
        // The limit of 2 KB a file admits the plan and a few rows.
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 2 && exec \"$@\"", "bash"));
        command.addAll(knapcount("ablate", file, "--out", out()));
        assertThat(start(command).waitFor()).isEqualTo(3);
        assertThat(dir.resolve("log")).content().contains("cannot write", "finished runs are kept");
        assertThat(run("report", out())).isZero();
        assertThat(column("status")).hasSizeBetween(1, 9).containsOnly("ok");
    }

    @Test
    void shardsUnderGnuParallelMerge() throws Exception {
        assumeTrue(isInstalled("parallel"), "GNU parallel is not installed");
        List<String> command = new ArrayList<>(List.of("parallel", "--quote"));
        command.addAll(knapcount("ablate", experiment(SIX_RUNS), "--out", dir.resolve("shard{}"), "--shard", "{}/2"));
        command.addAll(List.of(":::", "1", "2"));
        assertThat(start(command).waitFor()).isZero();
        assertThat(run("report", dir.resolve("shard2"), "--out", out())).isZero();
        assertThat(last.out.toString()).contains("3 of 6", "run 1:", "run 3:", "run 5:");
        assertThat(run("report", dir.resolve("shard1"), dir.resolve("shard2"), "--out", out()))
                .isZero();
        assertThat(last.out.toString()).doesNotContain("Missing");
        assertThat(column("run")).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(run("report", out(), VERSION_1.resolve("out"))).isEqualTo(2);
    }

    private void assertRefused(Path file, String message) throws IOException {
        String before = Files.readString(results());
        assertThat(ablate(file)).isEqualTo(2);
        assertThat(last.err.toString()).contains(message);
        assertThat(results()).hasContent(before);
    }

    /** Writes an experiment whose run with seed 3 cannot end while the file "hold" exists. */
    private Path gated(String settings) throws IOException {
        jars.write(dir.resolve("plugins/gate.jar"), CountingAlgorithm.class, List.of("Gate"));
        Files.createFile(dir.resolve("hold"));
        return experiment("""
                {"version": 1, "plugins": "plugins", "instances": {"family": "small", "items": 12},
                 "variants": {"label": "gate", "algorithm": "gate", "options": {"gate.folder": %s}}, %s}
                """.formatted(Json.quote(dir.toString()), settings));
    }

    /** Returns the process id of the held run, once it waits. */
    private long awaitGate(Process experiment) throws IOException, InterruptedException {
        Path waiting = dir.resolve("waiting");
        while (!Files.exists(waiting) || !Files.readString(waiting).endsWith(";")) {
            assertThat(experiment.isAlive())
                    .as(Files.readString(dir.resolve("log")))
                    .isTrue();
            Thread.sleep(10);
        }
        return Long.parseLong(Files.readString(waiting).replace(";", ""));
    }

    private Path copyVersionOne() throws IOException {
        return copy(VERSION_1, "weights.txt");
    }

    private Path copy(Path sample, String... inputs) throws IOException {
        Files.createDirectory(out());
        List<String> names = new ArrayList<>(List.of("experiment.json", "out/plan.json", "out/results.csv"));
        names.addAll(List.of(inputs));
        for (String name : names) {
            Files.copy(sample.resolve(name), dir.resolve(name));
        }
        return dir.resolve("experiment.json");
    }

    private List<String> column(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(results())) {
            return csv.stream().map(row -> row.getField(name)).toList();
        }
    }

    private Path experiment(String text) throws IOException {
        return Files.writeString(dir.resolve("experiment.json"), text);
    }

    private Path out() {
        return dir.resolve("out");
    }

    private Path results() {
        return out().resolve("results.csv");
    }

    private int ablate(Path file) {
        return run("ablate", file, "--out", out());
    }

    private int run(Object... arguments) {
        last = new CapturedTerminal("", false);
        return new Main(last.terminal)
                .run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    private Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
