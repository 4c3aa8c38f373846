package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The sign-flip permutation test of paired data. Under the null hypothesis each difference is as likely to have either
 * sign, and the statistic is the sum of the differences. Decimals are subtracted and compared exactly, so ties survive.
 *
 * @since 0.1.0
 */
public final class PairedTest implements PermutationTest {
    /**
     * Which sums count as at least as extreme as the one observed.
     *
     * @since 0.1.0
     */
    public enum Alternative {
        /** Those in both tails. */
        TWO_SIDED,
        /** Those at least as large. */
        GREATER,
        /** Those at least as small. */
        LESS
    }

    /**
     * What the signed-rank test does with a difference of 0.
     *
     * @since 0.2.0
     */
    public enum Zeros {
        /** It is left out before the ranking, as Wilcoxon did. */
        DROP,
        /** It is ranked with the others and then left out, as Pratt proposed. */
        PRATT
    }

    private final List<BigDecimal> differences;
    private final List<BigDecimal> subtrahends;
    private final Zeros zeros;
    private final TestChoices choices;

    private PairedTest(List<BigDecimal> differences, List<BigDecimal> subtrahends, Zeros zeros, TestChoices choices) {
        this.differences = differences;
        this.subtrahends = subtrahends;
        this.zeros = zeros;
        this.choices = choices;
    }

    /** Returns the two-sided test of these differences. */
    public static PairedTest of(List<BigDecimal> differences) {
        return new PairedTest(List.copyOf(differences), List.of(), Zeros.DROP, TestChoices.DEFAULT);
    }

    /**
     * Returns the two-sided test of the differences first minus second.
     *
     * @throws IllegalArgumentException if the lists differ in length
     */
    public static PairedTest of(List<BigDecimal> first, List<BigDecimal> second) {
        if (first.size() != second.size()) {
            throw new IllegalArgumentException(
                    "first has " + first.size() + " values, but second has " + second.size());
        }
        Iterator<BigDecimal> subtrahends = second.iterator();
        List<BigDecimal> differences = new ArrayList<>();
        for (BigDecimal value : first) {
            differences.add(value.subtract(subtrahends.next()));
        }
        return new PairedTest(List.copyOf(differences), List.copyOf(second), Zeros.DROP, TestChoices.DEFAULT);
    }

    /**
     * Returns the two-sided test of these differences. Doubles are read as they print, with {@link Tolerance#ROUNDING}.
     *
     * @throws IllegalArgumentException if a value is not finite
     * @since 0.2.0
     */
    public static PairedTest of(double[] differences) {
        return of(TestChoices.decimals(differences)).withTolerance(Tolerance.ROUNDING);
    }

    /**
     * Returns the two-sided test of the differences first minus second. Doubles are read as they print, with
     * {@link Tolerance#ROUNDING}.
     *
     * @throws IllegalArgumentException if a value is not finite, or the arrays differ in length
     * @since 0.2.0
     */
    public static PairedTest of(double[] first, double[] second) {
        return of(TestChoices.decimals(first), TestChoices.decimals(second)).withTolerance(Tolerance.ROUNDING);
    }

    /**
     * Returns the test that treats zero differences in the given way if it uses ranks. The default is
     * {@link Zeros#DROP}.
     *
     * @since 0.2.0
     */
    public PairedTest withZeros(Zeros newZeros) {
        return new PairedTest(differences, subtrahends, newZeros, choices);
    }

    @Override
    public PairedTest withAlternative(Alternative newAlternative) {
        return new PairedTest(differences, subtrahends, zeros, choices.with(newAlternative));
    }

    @Override
    public PairedTest withTwoSidedRule(TwoSidedRule rule) {
        return new PairedTest(differences, subtrahends, zeros, choices.with(rule));
    }

    /** Returns Wilcoxon's signed-rank test: zeros are dropped, and the rest are replaced by their mid-ranks. */
    @Override
    public PairedTest withRanks() {
        return new PairedTest(differences, subtrahends, zeros, choices.withRanks());
    }

    @Override
    public PairedTest withMu(Number mu) {
        return new PairedTest(differences, subtrahends, zeros, choices.withMu(mu));
    }

    @Override
    public PairedTest withConfidence(Number level) {
        return new PairedTest(differences, subtrahends, zeros, choices.withConfidence(level));
    }

    /**
     * Returns the test that uses this tolerance for ties. Flipping the signs of differences whose sum is tied with 0
     * gives a statistic that counts as equally extreme. In a rank test, a difference tied with 0 is a zero, and tied
     * absolute values share a rank. For lists of decimals, the default is {@link Tolerance#NONE}.
     *
     * @since 0.2.0
     */
    @Override
    public PairedTest withTolerance(Tolerance newTolerance) {
        return new PairedTest(differences, subtrahends, zeros, choices.with(newTolerance));
    }

    @Override
    public Alternative alternative() {
        return choices.alternative();
    }

    @Override
    public TwoSidedRule twoSidedRule() {
        return choices.rule();
    }

    @Override
    public boolean usesRanks() {
        return choices.ranks();
    }

    @Override
    public BigDecimal mu() {
        return choices.mu();
    }

    @Override
    public Optional<BigDecimal> confidence() {
        return choices.confidence();
    }

    @Override
    public Tolerance tolerance() {
        return choices.tolerance();
    }

    /**
     * Returns how the rank test treats zero differences.
     *
     * @since 0.2.0
     */
    public Zeros zeros() {
        return zeros;
    }

    /**
     * Returns the second value of each pair, or none if only differences were given.
     *
     * @since 0.2.0
     */
    public List<BigDecimal> subtrahends() {
        return subtrahends;
    }

    /** Returns the difference within each pair. */
    public List<BigDecimal> differences() {
        return differences;
    }

    @Override
    public String toString() {
        return (usesRanks() ? "signed-rank" : "sign-flip") + " test of " + differences.size() + " pairs, "
                + choices.describe();
    }
}
