package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.api.Magnitude;

/**
 * Ω': all subsets whose rounded weight is at most a threshold, counted by rounded weight and ready to be sampled. Weights
 * are in the cells of its table.
 */
public interface RelaxedSet {
    /** Returns the largest rounded weight in the set. */
    int threshold();

    /** Returns the true capacity. It affects time only. */
    double capacity();

    /** Returns the number of members up to a rounded weight, which is no further below the capacity than the threshold is above. */
    Magnitude sizeUpTo(int cell);

    /** Returns a bound on the total variation that drawing with 53-bit numbers adds to one draw. */
    double drawError();

    /**
     * Makes the draws from number {@code first} on, and tells which truly fit. A draw depends only on its number and its
     * limit. Each member within the limit has the probability 1/{@link #sizeUpTo}, up to the budget's error for tables.
     *
     * @param cells on entry the limit on each draw's rounded weight; on return that weight
     */
    boolean[] draw(long first, int[] cells);
}
