package io.github.knapcount.sampler.leaf;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;

/** The exact numbers of some subsets by weight, as an immutable polynomial. */
interface SubsetSeries<S extends SubsetSeries<S>> {
    /** Returns the number of subsets that weigh at most {@code weight}, which may be negative. */
    BigInteger atMost(int weight);

    /**
     * Returns this series plus {@code smaller · Σ u^w} over the ascending weights {@code w} of a group. Both this
     * series and the result end at {@code limit} or before.
     */
    S plusProduct(S smaller, int[] group, int limit, Context context);

    /** Adds the number of subsets of each weight to that cell of {@code totals}. */
    void addTo(BigInteger[] totals);

    /** Returns about how much memory this series holds. */
    long bytes();
}
