package io.github.knapcount.spi;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;

/**
 * A knapsack with a second constraint: the subsets whose item sizes add up to exactly {@code totalSize}, and whose
 * weight is at most the capacity. Sizes are small integers from 0 up. Weights and the capacity may have any sign.
 *
 * <p>Where every size is 1, an algorithm gets a normal form: the weights start at 0 and never decrease,
 * {@code totalSize} is at most half their number, and of the subsets of that size some fit and some do not.
 *
 * @param weights each item's weight
 * @param capacity the largest weight that fits
 * @param sizes each item's size
 * @param totalSize the size that a subset must have
 * @since 0.2.0
 */
public record SizedKnapsack(Weights weights, BigInteger capacity, Weights sizes, long totalSize) {
    /** Returns the number of items. */
    public int items() {
        return weights.size();
    }

    /** Tells whether every size is 1, so that the constraint is on the number of items. */
    public boolean hasUnitSizes() {
        return sizes.min().equals(BigInteger.ONE) && sizes.max().equals(BigInteger.ONE);
    }
}
