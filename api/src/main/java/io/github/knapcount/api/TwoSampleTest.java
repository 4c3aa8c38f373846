package io.github.knapcount.api;

import io.github.knapcount.api.PairedTest.Alternative;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The permutation test of two independent samples. Under the null hypothesis, every way to split the pooled values into
 * samples of these sizes is equally likely. The statistic is the difference of the means.
 *
 * @since 0.2.0
 */
public final class TwoSampleTest implements PermutationTest {
    private final List<BigDecimal> first;
    private final List<BigDecimal> second;
    private final TestChoices choices;

    private TwoSampleTest(List<BigDecimal> first, List<BigDecimal> second, TestChoices choices) {
        this.first = first;
        this.second = second;
        this.choices = choices;
    }

    /**
     * Returns the two-sided test. The decimals are read literally, with {@link Tolerance#NONE}.
     *
     * @throws IllegalArgumentException if a sample is empty
     */
    public static TwoSampleTest of(List<BigDecimal> first, List<BigDecimal> second) {
        if (first.isEmpty() || second.isEmpty()) {
            throw new IllegalArgumentException("the " + (first.isEmpty() ? "first" : "second") + " sample is empty");
        }
        return new TwoSampleTest(List.copyOf(first), List.copyOf(second), TestChoices.DEFAULT);
    }

    /**
     * Returns the two-sided test. Doubles are read as they print, with {@link Tolerance#ROUNDING}.
     *
     * @throws IllegalArgumentException if a sample is empty, or a value is not finite
     */
    public static TwoSampleTest of(double[] first, double[] second) {
        return of(TestChoices.decimals(first), TestChoices.decimals(second)).withTolerance(Tolerance.ROUNDING);
    }

    @Override
    public TwoSampleTest withAlternative(Alternative newAlternative) {
        return new TwoSampleTest(first, second, choices.with(newAlternative));
    }

    @Override
    public TwoSampleTest withTwoSidedRule(TwoSidedRule rule) {
        return new TwoSampleTest(first, second, choices.with(rule));
    }

    /** Returns the Mann–Whitney test, in which the values are replaced by their mid-ranks. */
    @Override
    public TwoSampleTest withRanks() {
        return new TwoSampleTest(first, second, choices.withRanks());
    }

    @Override
    public TwoSampleTest withMu(Number mu) {
        return new TwoSampleTest(first, second, choices.withMu(mu));
    }

    @Override
    public TwoSampleTest withConfidence(Number level) {
        return new TwoSampleTest(first, second, choices.withConfidence(level));
    }

    @Override
    public TwoSampleTest withTolerance(Tolerance newTolerance) {
        return new TwoSampleTest(first, second, choices.with(newTolerance));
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

    /** Returns the first sample. */
    public List<BigDecimal> first() {
        return first;
    }

    /** Returns the second sample. */
    public List<BigDecimal> second() {
        return second;
    }

    @Override
    public String toString() {
        return (usesRanks() ? "Mann-Whitney" : "permutation") + " test of " + first.size() + " against " + second.size()
                + " values, " + choices.describe();
    }
}
