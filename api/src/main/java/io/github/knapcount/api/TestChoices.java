package io.github.knapcount.api;

import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What every {@link PermutationTest} has besides its data. */
record TestChoices(
        Alternative alternative,
        TwoSidedRule rule,
        boolean ranks,
        BigDecimal mu,
        Optional<BigDecimal> confidence,
        Tolerance tolerance) {
    static final TestChoices DEFAULT = new TestChoices(
            Alternative.TWO_SIDED, TwoSidedRule.DOUBLE, false, BigDecimal.ZERO, Optional.empty(), Tolerance.NONE);

    static List<BigDecimal> decimals(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> decimal(value, "a value"))
                .toList();
    }

    TestChoices with(Alternative newAlternative) {
        return new TestChoices(newAlternative, rule, ranks, mu, confidence, tolerance);
    }

    TestChoices with(TwoSidedRule newRule) {
        return new TestChoices(alternative, newRule, ranks, mu, confidence, tolerance);
    }

    TestChoices with(Tolerance newTolerance) {
        return new TestChoices(alternative, rule, ranks, mu, confidence, newTolerance);
    }

    TestChoices withRanks() {
        return new TestChoices(alternative, rule, true, mu, confidence, tolerance);
    }

    TestChoices withMu(Number newMu) {
        return new TestChoices(alternative, rule, ranks, decimal(newMu, "mu"), confidence, tolerance);
    }

    TestChoices withConfidence(Number newLevel) {
        BigDecimal level = decimal(newLevel, "the confidence level");
        if (level.signum() <= 0 || level.compareTo(BigDecimal.ONE) >= 0) {
            throw new IllegalArgumentException(
                    "the confidence level must lie strictly between 0 and 1, but is " + newLevel);
        }
        return new TestChoices(alternative, rule, ranks, mu, Optional.of(level), tolerance);
    }

    /** Returns the end of a test's description. */
    String describe() {
        return alternative.name().toLowerCase(Locale.ROOT).replace('_', '-') + (mu.signum() == 0 ? "" : ", mu " + mu);
    }

    private static BigDecimal decimal(Number number, String name) {
        try {
            return new BigDecimal(number.toString());
        } catch (NumberFormatException notFinite) {
            throw new IllegalArgumentException(name + " must be finite, but is " + number, notFinite);
        }
    }
}
