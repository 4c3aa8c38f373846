package io.github.knapcount.testkit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The input of a leaf sampler, and the true counts for it. */
final class Bin {
    final int[] weights;
    final int limit;

    Bin(int[] weights, int limit) {
        this.weights = weights;
        this.limit = limit;
    }

    /** Returns how many subsets weigh at most 0, 1 and so on, by the textbook recurrence. */
    BigInteger[] prefixCounts() {
        BigInteger[] counts = new BigInteger[limit + 1];
        Arrays.fill(counts, BigInteger.ONE);
        for (int weight : weights) {
            for (int x = limit; x >= weight; x--) {
                counts[x] = counts[x].add(counts[x - weight]);
            }
        }
        return counts;
    }

    /** Returns the share of the subsets within the limit that contain this item. */
    double share(int item) {
        if (weights[item] > limit) {
            return 0;
        }
        int[] others = IntStream.range(0, weights.length)
                .filter(i -> i != item)
                .map(i -> weights[i])
                .toArray();
        int room = limit - weights[item];
        return new Bin(others, room).prefixCounts()[room].doubleValue() / prefixCounts()[limit].doubleValue();
    }

    /** Lists the subsets that fit, for a bin of few items. */
    List<BitSet> fitting(int capacity) {
        return IntStream.range(0, 1 << weights.length)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
                .filter(subset -> weight(subset) <= capacity)
                .toList();
    }

    long weight(BitSet subset) {
        return subset.stream().mapToLong(item -> weights[item]).sum();
    }

    @Override
    public String toString() {
        return "weights " + Arrays.toString(weights) + ", limit " + limit;
    }
}
