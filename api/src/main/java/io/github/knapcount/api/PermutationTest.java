package io.github.knapcount.api;

import io.github.knapcount.api.PairedTest.Alternative;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A permutation test of a <em>shift</em>: how much larger the first values tend to be than the second. Each
 * {@code with} method returns a new test, and leaves this one as it is.
 *
 * @since 0.2.0
 */
public sealed interface PermutationTest permits PairedTest, TwoSampleTest {
    /**
     * How a two-sided p-value is formed. The two agree for pairs, and for samples of equal size.
     *
     * @since 0.2.0
     */
    enum TwoSidedRule {
        /** Twice the smaller tail, and at most 1. */
        DOUBLE,
        /** The probability of a statistic at least as far from its mean as the one observed. */
        DISTANCE
    }

    /** Returns the test of this alternative. The default is two-sided. */
    PermutationTest withAlternative(Alternative alternative);

    /** Returns the test that follows this rule if it is two-sided. The default is {@link TwoSidedRule#DOUBLE}. */
    PermutationTest withTwoSidedRule(TwoSidedRule rule);

    /** Returns the test of the values' ranks. Tied values get their mid-rank. */
    PermutationTest withRanks();

    /**
     * Returns the test of the null hypothesis that the shift is {@code mu}. The default is 0.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    PermutationTest withMu(Number mu);

    /**
     * Returns the test whose result has a confidence interval at this level, such as 0.95.
     *
     * @throws IllegalArgumentException unless the level lies strictly between 0 and 1
     */
    PermutationTest withConfidence(Number level);

    /** Returns the test in which a statistic that is tied with the one observed counts as at least as extreme. */
    PermutationTest withTolerance(Tolerance tolerance);

    /** Returns which statistics count as extreme. */
    Alternative alternative();

    /** Returns the rule for a two-sided p-value. */
    TwoSidedRule twoSidedRule();

    /** Tells whether ranks replace the values. */
    boolean usesRanks();

    /** Returns the shift under the null hypothesis. */
    BigDecimal mu();

    /** Returns the level of the confidence interval, if one is wanted. */
    Optional<BigDecimal> confidence();

    /** Returns which sums are tied. */
    Tolerance tolerance();
}
