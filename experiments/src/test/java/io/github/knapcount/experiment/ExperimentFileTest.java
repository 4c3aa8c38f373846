package io.github.knapcount.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    private static final String GOOD = """
            {"version": 1,
             "instances": [{"family": "small", "items": [10, 20]}, {"file": "w.txt", "capacity": "50%"}],
             "variants": [{"algorithm": "exact"},
              {"algorithm": "feng-jin", "leaf": ["dp", "fft"], "options": {"feng-jin.cap": ["on", "off"]}}],
             "epsilon": [0.1, 0.2], "seeds": [1, 2], "baseline": "exact"}
            """;

    private static final Surroundings PLAIN = new Surroundings(List.of(), new WithoutOptions(), Map.of());

    private static final class WithoutOptions implements InputFiles {
        @Override
        public List<String> optionNames() {
            return List.of();
        }

        @Override
        public FileContents read(String file, Map<String, String> options) {
            return new InstanceReader().read(file, new ReadRequest(Optional.empty(), OptionalInt.empty()));
        }

        @Override
        public List<String> notes(FileContents contents, Optional<String> capacity, BigDecimal resolved) {
            return List.of();
        }
    }

    @TempDir
    Path folder;

    private Experiment read(String text) throws IOException {
        Files.writeString(folder.resolve("w.txt"), "1\n2\n3\n");
        return ExperimentFile.read(Files.writeString(folder.resolve("e.json"), text), PLAIN);
    }

    @Test
    void listsExpandToAGrid() throws IOException {
        List<ExperimentPlan.Entry> runs = read(GOOD).plan().runs();
        assertThat(runs).hasSize(3 * 5 * 2 * 2).doesNotHaveDuplicates();
        assertThat(runs.stream().map(ExperimentPlan.Entry::variant).distinct())
                .containsExactly(
                        "exact",
                        "feng-jin leaf=dp cap=on",
                        "feng-jin leaf=dp cap=off",
                        "feng-jin leaf=fft cap=on",
                        "feng-jin leaf=fft cap=off");
    }

    @Test
    void gridsInheritAndShareTheirCommonRuns() throws IOException {
        String grids = "\"grids\": [{}, {\"variants\": \"exact\", \"seeds\": [2, 3]}], \"baseline\"";
        assertThat(read(GOOD.replace("\"baseline\"", grids)).runs()).hasSize(60 + 3 * 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 3 | line 1, version: this release reads
            "seeds" | "seed" | line 5, seed: unknown key
            "small" | "smal" | line 2, instances[0].family: unknown family
            [10, 20] | [10, 2.5] | line 2, instances[0].items[1]: give a whole number
            [10, 20] | [] | line 2, instances[0].items: the list is empty
            w.txt | gone.txt | line 2, instances[1].file:
            , "capacity": "50%" | '' | states no capacity
            50% | half | line 2, instances[1].capacity:
            {"algorithm": "exact"} | {"algorithm": "exakt"} | line 3, variants[0].algorithm:
            {"algorithm": "exact"} | {"algorithm": ["exact"]}, {"algorithm": "auto", "label": "exact"} | line 3, variants[1]: the label
            "fft" | "ftt" | line 4, variants[1].leaf[1]:
            feng-jin.cap | feng-jin.cup | line 4, variants[1].options.feng-jin.cup
            "off" | "of" | line 4, variants[1].options.feng-jin.cap[1]:
            0.2 | 2 | line 5, epsilon[1]: give a number
            0.2 | 0.10 | line 5, epsilon[1]: the list contains this value twice
            "baseline": "exact" | "baseline": "dyer" | line 5, baseline: no variant
            "baseline": "exact" | "plugins": "gone" | line 5, plugins:
            "baseline": "exact" | "repeats": 0 | line 5, repeats: give a whole number
            "baseline": "exact" | "warmupSeconds": -1 | line 5, warmupSeconds: give a number of seconds
            "baseline": "exact" | "warmupSeconds": 600 | line 5, warmupSeconds: no run could end
            "baseline": "exact" | "seeds": 3 | line 5: not valid JSON
            "baseline": "exact" | "grids": [{"seeds": 3}] | line 5, seeds: every grid has its own
            """)
    void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(GOOD.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAbsurdGridIsRefused() {
        String seeds = IntStream.range(0, 5000).boxed().toList().toString();
        assertThatThrownBy(() -> read(GOOD.replace("[1, 2]", seeds))).hasMessageContaining("over 100000 runs");
    }

    @Test
    void shardsPartitionEveryVariantEvenly() throws IOException {
        Experiment experiment = read(GOOD);
        List<Integer> all = new ArrayList<>();
        for (int index = 1; index <= 5; index++) {
            List<Integer> shard = experiment.shard(index, 5);
            assertThat(shard).hasSize(12);
            assertThat(shard.stream()
                            .filter(number ->
                                    experiment.run(number).variant().label().equals("exact")))
                    .hasSizeBetween(2, 3);
            all.addAll(shard);
        }
        assertThat(all).doesNotHaveDuplicates();
    }

    @Test
    void anotherTimingMakesAnotherExperiment() throws IOException {
        ExperimentPlan cold = read(GOOD).plan();
        assertThat(read(GOOD.replace("\"baseline\"", "\"warmupSeconds\": 0.0, \"baseline\""))
                        .plan())
                .isEqualTo(cold);
        assertThat(read(GOOD.replace("\"baseline\"", "\"warmupSeconds\": 1, \"baseline\""))
                        .plan()
                        .isSameExperiment(cold))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"../examples/ablation.json", "../benchmarks/experiment.json"})
    void theShippedExperimentsAreValid(Path file) {
        assertThat(ExperimentFile.read(file, PLAIN).runs()).isNotEmpty();
    }
}
