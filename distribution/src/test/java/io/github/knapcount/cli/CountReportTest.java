package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.variables.ItemVariables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class CountReportTest {
    @Test
    void anEstimateComesWithItsIntervalRoundedOutward() {
        Count count = Count.probabilistic(Magnitude.of(999_999), Magnitude.of(1_004_000), Magnitude.of(1_008_001));
        assertThat(text(report(count, 20, Map.of())))
                .contains("about 1.00400e+6", "about 95.749% of all 2^20", "9.99999e+5 to 1.00801e+6")
                .contains("probability at least 99.9%", "within 1%", "seed 7");
    }

    @Test
    void roundingNeverTakesTheEstimateBeyondEpsilon() {
        Count count = Count.probabilistic(Magnitude.of(1_000_070), Magnitude.of(1_010_070), Magnitude.of(1_020_272));
        assertThat(count.isWithin(0.01)).isTrue();
        assertThat(new BigDecimal(
                        report(count, 20, Map.of()).fields().get("count").toString()))
                .isBetween(new BigDecimal("1010069.28"), new BigDecimal("1010070.7"));
    }

    @Test
    void aShareIsCalledApproximateUnlessItIsExact() {
        assertThat(text(report(Count.exactly(BigInteger.valueOf(3)), 3, Map.of())))
                .containsPattern("Share +37.5% of")
                .doesNotContain("Interval");
        assertThat(text(report(Count.exactly(BigInteger.ONE.shiftLeft(70).subtract(BigInteger.ONE)), 70, Map.of())))
                .contains("1180591620717411303423", "about 100%");
        assertThat(text(report(Count.exactly(BigInteger.ONE), 10_000, Map.of())))
                .contains("about 5.0124e-3011");
    }

    @Test
    void detailsAreNestedAndNeverReplaceAField() throws IOException {
        Map<String, Object> details =
                Map.of("count", "other", "budget", Map.of("parts", List.of(1, 0.5, Double.NaN, true, "ε")));
        StringWriter json = new StringWriter();
        Json.print(report(Count.exactly(BigInteger.TWO), 3, details).fields(), new PrintWriter(json));
        assertThat(json.toString().replaceAll("\\s", ""))
                .contains("\"count\":\"2\"", "\"budget\":{\"parts\":[1,0.5,null,true,\"\\u03B5\"]}")
                .doesNotContain("other");
    }

    private static CountReport report(Count count, int items, Map<String, Object> details) {
        CountResult result = new Result(count, items, "any", new Accuracy(0.01, 0.001), 7, details);
        FileContents contents = new FileContents("f", "list", Instance.of(new long[items], 1), false, List.of());
        ItemVariables variables = new ItemVariables(contents.instance(), contents.traits(), Optional.empty(), 1);
        return new CountReport(
                result,
                new VariableFile(contents, variables, "items"),
                SumLimits.atMost(BigDecimal.ONE),
                OptionalInt.empty());
    }

    private static String text(CountReport report) {
        StringWriter text = new StringWriter();
        report.printText(new PrintWriter(text));
        return text.toString();
    }

    private record Result(
            Count count, int items, String algorithm, Accuracy accuracy, long seed, Map<String, Object> details)
            implements CountResult {}
}
