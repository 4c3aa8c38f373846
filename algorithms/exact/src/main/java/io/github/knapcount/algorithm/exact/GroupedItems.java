package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A knapsack as groups of equal weight, heaviest first, none of them above the capacity.
 *
 * <p>A subset weighs more than {@code T} exactly when the other items weigh at most {@code total - T - 1}. Where that
 * capacity is the smaller, this is the <em>complement</em> instance, without the items that exceed it.
 */
final class GroupedItems {
    /** A dense table takes a step for each cell and distinct weight; grouping gives up where those would be too many. */
    private static final double MAX_TABLE_STEPS = 1e12;

    private static final int MAX_GROUPS = 1 << 19;

    /** So many groups are kept at any capacity, for the sparse table. */
    private static final int SPARSE_GROUPS = 1 << 15;

    private final int originalSize;
    private final boolean complement;
    private final BigInteger capacity;
    private final BigInteger[] weights;
    private final int[] copies;
    private final int[] sizeFrom;
    private final BigInteger[] totalFrom;

    private GroupedItems(int originalSize, boolean complement, BigInteger capacity, Groups groups) {
        this.originalSize = originalSize;
        this.complement = complement;
        this.capacity = capacity;
        weights = groups.weights;
        copies = groups.copies;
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
        Weights weights = knapsack.weights();
        BigInteger other = weights.total().subtract(knapsack.capacity()).subtract(BigInteger.ONE);
        boolean complement = other.compareTo(knapsack.capacity()) < 0;
        BigInteger capacity = complement ? other : knapsack.capacity();
        int limit = (int) Math.max(SPARSE_GROUPS, Math.min(MAX_GROUPS, MAX_TABLE_STEPS / capacity.doubleValue()));
        Groups groups = weights.fitLongs() ? groupLongs(weights, capacity, limit) : groupWide(weights, capacity, limit);
        return groups == null ? null : new GroupedItems(weights.size(), complement, capacity, groups);
    }

    /** Returns these items with other weights, in the same order, under which the same subsets fit. */
    GroupedItems reweighted(BigInteger[] newWeights, BigInteger newCapacity) {
        return new GroupedItems(originalSize, complement, newCapacity, new Groups(newWeights, copies));
    }

    /** Turns the count of these items into that of the knapsack they came from. */
    BigInteger originalCount(BigInteger count) {
        return complement ? BigInteger.ONE.shiftLeft(originalSize).subtract(count) : count;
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

    private static @Nullable Groups groupLongs(Weights weights, BigInteger capacity, int limit) {
        long heaviest = capacity.min(weights.max()).longValue();
        long[] distinct = new long[Math.min(weights.size(), limit)];
        long[] keys = new long[4 * Integer.highestOneBit(distinct.length)];
        int[] counts = new int[keys.length];
        int found = 0;
        for (int i = 0; i < weights.size(); i++) {
            long weight = weights.getLong(i);
            if (weight <= heaviest) {
                int slot = slot(keys, weight);
                if (counts[slot]++ == 0) {
                    if (found == limit) {
                        return null;
                    }
                    keys[slot] = weight;
                    distinct[found++] = weight;
                }
            }
        }
        Arrays.sort(distinct, 0, found);
        Groups groups = new Groups(found);
        for (int g = 0; g < found; g++) {
            long weight = distinct[found - 1 - g];
            groups.weights[g] = BigInteger.valueOf(weight);
            groups.copies[g] = counts[slot(keys, weight)];
        }
        return groups;
    }

    /** Probes an open-addressed table whose length is a power of two; zero, which is no weight, marks a free slot. */
    private static int slot(long[] keys, long weight) {
        int slot = (int) ((weight * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(keys.length - 1L));
        while (keys[slot] != 0 && keys[slot] != weight) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private static @Nullable Groups groupWide(Weights weights, BigInteger capacity, int limit) {
        Map<BigInteger, Integer> counts = new HashMap<>();
        for (int i = 0; i < weights.size(); i++) {
            BigInteger weight = weights.get(i);
            if (weight.compareTo(capacity) <= 0) {
                counts.put(weight, counts.getOrDefault(weight, 0) + 1);
                if (counts.size() > limit) {
                    return null;
                }
            }
        }
        Groups groups = new Groups(counts.size());
        counts.keySet().toArray(groups.weights);
        Arrays.sort(groups.weights, Collections.reverseOrder());
        for (int g = 0; g < groups.copies.length; g++) {
            groups.copies[g] = counts.getOrDefault(groups.weights[g], 0);
        }
        return groups;
    }

    private static final class Groups {
        final BigInteger[] weights;
        final int[] copies;

        Groups(int size) {
            this(new BigInteger[size], new int[size]);
        }

        Groups(BigInteger[] weights, int[] copies) {
            this.weights = weights;
            this.copies = copies;
        }
    }
}
