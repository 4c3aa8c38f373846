package io.github.knapcount.cli;

import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PairedTest.Zeros;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.api.TwoSampleTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** The options of {@code pvalue} that choose the test. */
final class TestOptions {
    private final Option alternative =
            Option.valued("--alternative", "SIDE", "The alternative hypothesis: two-sided (default), greater or less.");
    private final Option twoSided = Option.valued(
            "--two-sided",
            "double|distance",
            "The two-sided p-value is twice the smaller tail (double, the default), or the probability of"
                    + " a statistic at least as far from its mean (distance).");
    private final Option ranks = Option.flag(
            "--ranks",
            "Test ranks: Wilcoxon's signed-rank test for pairs, or the Mann-Whitney test for two samples."
                    + " Ties get mid-ranks.");
    private final Option zeros = Option.valued(
            "--zeros",
            "drop|pratt",
            "The signed-rank test drops zero differences before ranking (drop, the default) or after it (pratt).");
    private final Option mu = Option.valued("--mu", "X", "The location shift under the null hypothesis. Default: 0.");
    private final Option confidence = Option.valued(
            "--confidence", "LEVEL", "Add a confidence interval for the location shift, at a level such as 0.95.");
    private final ToleranceOption tolerance = ToleranceOption.detecting();

    void declare(CommandSpec spec) {
        Option.declare(spec, alternative, ranks, confidence, mu, twoSided, zeros, tolerance.option);
    }

    boolean wantsInterval() {
        return confidence.isGiven();
    }

    /** Checks the options, and returns what turns numbers into their test. */
    Function<TestData, PermutationTest> parse(boolean twoSamples) {
        Alternative side = alternative.choice(Alternative.values());
        TwoSidedRule rule = twoSided.choice(TwoSidedRule.values());
        Zeros zeroRule = zeros.choice(Zeros.values());
        if (twoSided.isGiven() && side != Alternative.TWO_SIDED) {
            throw twoSided.error("contradicts --alternative " + alternative.text() + "; give one of them");
        }
        if (zeros.isGiven() && twoSamples) {
            throw zeros.error("applies only to pairs; omit it");
        }
        if (zeros.isGiven() && !ranks.isOn()) {
            throw zeros.error("applies only to the signed-rank test; add --ranks for that test, or omit --zeros");
        }
        Tolerance ties = tolerance.orRounding();
        BigDecimal shift = mu.isGiven() ? mu.decimal(mu.text(), "1.5") : BigDecimal.ZERO;
        Optional<BigDecimal> level = confidence.value().map(this::level);
        boolean ranked = ranks.isOn();
        return data -> {
            List<List<BigDecimal>> columns = data.columns();
            PermutationTest plain = twoSamples
                    ? TwoSampleTest.of(columns.get(0), columns.get(1))
                    : (columns.size() == 1
                                    ? PairedTest.of(columns.get(0))
                                    : PairedTest.of(columns.get(0), columns.get(1)))
                            .withZeros(zeroRule);
            PermutationTest test = (ranked ? plain.withRanks() : plain)
                    .withAlternative(side)
                    .withTwoSidedRule(rule)
                    .withMu(shift)
                    .withTolerance(ties);
            return level.map(test::withConfidence).orElse(test);
        };
    }

    private BigDecimal level(String given) {
        String text = given.strip();
        BigDecimal level = text.endsWith("%")
                ? confidence
                        .decimal(text.substring(0, text.length() - 1), "95%")
                        .movePointLeft(2)
                : confidence.decimal(text, "0.95");
        if (level.signum() <= 0 || level.compareTo(BigDecimal.ONE) >= 0) {
            throw confidence.error("is out of range; give a level strictly between 0 and 1, such as 0.95 or 95%");
        }
        return level;
    }
}
