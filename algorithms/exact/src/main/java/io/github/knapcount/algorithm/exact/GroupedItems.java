package io.github.knapcount.algorithm.exact;

import io.github.knapcount.numerics.Complement;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A knapsack as groups of equal weight, heaviest first, none of them above the capacity.
 *
 * <p>Where the {@link Complement} has the smaller capacity, these are its items, without those that exceed it.
 */
final class GroupedItems {
    /** A dense table takes a step for each cell and distinct weight; grouping gives up where those would be too many. */
    private static final double MAX_TABLE_STEPS = 1e12;

    private static final int MAX_GROUPS = 1 << 19;

    /** This many groups are kept at any capacity, for the sparse table. */
    private static final int SPARSE_GROUPS = 1 << 15;

    private final int originalSize;
    private final boolean complement;
    private final BigInteger capacity;
    private final BigInteger[] weights;
    private final int[] copies;
    private final int[] sizeFrom;
    private final BigInteger[] totalFrom;

    private GroupedItems(
            int originalSize, boolean complement, BigInteger capacity, BigInteger[] weights, int[] copies) {
        this.originalSize = originalSize;
        this.complement = complement;
        this.capacity = capacity;
        this.weights = weights;
        this.copies = copies;
        sizeFrom = new int[weights.length + 1];
        totalFrom = new BigInteger[weights.length + 1];
        totalFrom[weights.length] = BigInteger.ZERO;
        for (int g = weights.length - 1; g >= 0; g--) {
            sizeFrom[g] = sizeFrom[g + 1] + copies[g];
            totalFrom[g] = totalFrom[g + 1].add(weights[g].multiply(BigInteger.valueOf(copies[g])));
        }
    }

    /** Groups the weights in one pass, which ends with null as soon as too many of them differ. */
    static @Nullable GroupedItems of(Knapsack knapsack) {
        boolean complement = Complement.isSmaller(knapsack);
        BigInteger capacity = complement ? Complement.capacity(knapsack) : knapsack.capacity();
        int limit = (int) Math.max(SPARSE_GROUPS, Math.min(MAX_GROUPS, MAX_TABLE_STEPS / capacity.doubleValue()));
        WeightGroups groups = WeightGroups.upTo(knapsack.weights(), capacity, limit);
        if (groups == null) {
            return null;
        }
        BigInteger[] weights = new BigInteger[groups.size()];
        int[] copies = new int[weights.length];
        for (int g = 0; g < weights.length; g++) {
            weights[g] = groups.weights().get(weights.length - 1 - g);
            copies[g] = groups.copies(weights.length - 1 - g);
        }
        return new GroupedItems(knapsack.size(), complement, capacity, weights, copies);
    }

    /** Returns these items with other weights, in the same order, under which the same subsets fit. */
    GroupedItems reweighted(BigInteger[] newWeights, BigInteger newCapacity) {
        return new GroupedItems(originalSize, complement, newCapacity, newWeights, copies);
    }

    /** Turns the count of these items into that of the knapsack they came from. */
    BigInteger originalCount(BigInteger count) {
        return complement ? Complement.count(count, originalSize) : count;
    }

    BigInteger capacity() {
        return capacity;
    }

    int groups() {
        return weights.length;
    }

    BigInteger weight(int group) {
        return weights[group];
    }

    int copies(int group) {
        return copies[group];
    }

    int size() {
        return sizeFrom[0];
    }

    /** Returns the number of items in this group and the lighter ones. */
    int sizeFrom(int group) {
        return sizeFrom[group];
    }

    /** Returns the weight of all items in this group and the lighter ones. */
    BigInteger totalFrom(int group) {
        return totalFrom[group];
    }
}
