package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import java.math.BigDecimal;

/**
 * The distribution of a sum of scores over all arrangements of the data, which the null hypothesis makes equally likely.
 * Every statistic is an increasing linear function of that sum.
 */
interface NullDistribution {
    /** Returns the number of scores. */
    int items();

    /** Returns the number of arrangements. */
    Count total();

    /** Returns the sum of the arrangement that was observed. */
    BigDecimal observed();

    /** Tells whether the observed sum is less than the mean. */
    boolean isBelowMean();

    /** Counts the arrangements whose sum is at least the observed one plus {@code excess}, or tied with that. */
    Count upperTail(BigDecimal excess, TailCounter counter);

    /** Returns how far apart two sums may be and still be tied. */
    BigDecimal slack();

    /**
     * Returns the instance whose solutions {@link #upperTail} counts, once the slack is added to its capacity. For two
     * samples those are the solutions of the first sample's size.
     */
    Instance arrangements(BigDecimal excess);

    /** Returns the distribution of the negated scores, whose upper tail is this one's lower tail. */
    NullDistribution negated();
}
