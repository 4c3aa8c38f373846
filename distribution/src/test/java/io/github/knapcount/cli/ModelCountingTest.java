package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCountingTest {
    @Test
    void printsTheCompetitionsLines() {
        assertThat(run("", "../examples/council-1958.opb --output mc", 0)
                        .out
                        .toString()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("s SATISFIABLE"),
                        line -> assertThat(line).isEqualTo("c s type mc"),
                        line -> assertThat(line).startsWith("c s log10-estimate 1.146128"),
                        line -> assertThat(line).isEqualTo("c s exact arb int 14"),
                        line -> assertThat(line).startsWith("c o Guarantee  exact"),
                        line -> assertThat(line).contains("x1 to x6"),
                        line -> assertThat(line).startsWith("c o "));
    }

    @Test
    void anImpossibleConstraintIsUnsatisfiable() {
        assertThat(run("2 x1 +4 x2 = 3;", "- --output mc", 0).out.toString().lines())
                .startsWith("s UNSATISFIABLE", "c s type mc", "c s log10-estimate -inf", "c s exact arb int 0");
    }

    @Test
    void anEstimateIsAnIntegerInFull() {
        // Complements pair the sums below half of an odd total with those above it.
        String terms =
                IntStream.rangeClosed(1, 401).mapToObj(i -> "+" + i + " x" + i).collect(Collectors.joining(" "));
        String line = run(terms + " <= 40300;", "- --output mc --algorithm spectral", 0)
                .out
                .toString()
                .lines()
                .toList()
                .get(3);
        assertThat(line).matches("c s approx arb int \\d{121}");
        assertThat(new BigDecimal(line.substring(19)).doubleValue() / 0x1p400).isBetween(0.99, 1.01);
    }

    @Test
    void variablesThatAreNeverNamedAreCountedAndReported() {
        assertThat(run("1 x1 +1 x4 >= 1;", "-", 0).out.toString())
                .contains("Count      12", "x1 to x4, 2 of them free");
    }

    @Test
    void aListTakesAnEqualityByFlag() {
        assertThat(run("0.1\n0.2\n0.3\n", "- --capacity 0.3 --equal --output json", 0)
                        .out
                        .toString())
                .contains("\"count\" : \"2\"", "\"relation\" : \"=\"", "\"guarantee\" : \"exact\"");
    }

    @ParameterizedTest
    @CsvSource({"text, ''", "json, ''", "mc, s UNKNOWN"})
    void aHardEqualityPrintsNoBounds(String style, String output) {
        Random random = new Random(Seeds.of(1));
        String terms = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> (i % 2 == 0 ? "+" : "-") + (random.nextLong() >>> 1) + " x" + i)
                .collect(Collectors.joining(" "));
        CapturedTerminal shell = run(terms + " = 5;", "- --output " + style, 3);
        assertThat(shell.out.toString().strip()).isEqualTo(output);
        assertThat(shell.err.toString()).contains("an equality is counted exactly or not at all");
    }

    @ParameterizedTest
    @CsvSource({
        "--capacity 3, does not apply to an OPB file",
        "--equal, contradicts the inequality",
        "--output mc --json, contradicts --json",
        "--output xml, is unknown"
    })
    void refusesFlagsThatContradict(String flags, String cause) {
        assertThat(run("1 x1 >= 1;", "- " + flags, 2).err.toString()).contains(cause);
    }

    private static CapturedTerminal run(String input, String arguments, int status) {
        CapturedTerminal shell = new CapturedTerminal(input, false);
        assertThat(shell.run("count " + arguments)).as("%s", shell.err).isEqualTo(status);
        return shell;
    }
}
