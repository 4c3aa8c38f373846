package io.github.knapcount.sampler.leaf;

import java.util.Arrays;

/**
 * One row of the knapsack dynamic program: how many subsets of the current items weigh at most x, for x up to a limit.
 * Exact arithmetic lets an item be removed again, so sampling walks back through the rows while holding only one.
 */
final class PrefixRow {
    private final long[] counts;

    /** A shifted copy lets the additions use one index for both arrays, which the compiler then vectorises. */
    private final long[] shifted;

    private long total;

    /** The last cell in use: the limit, or the total weight, beyond which the counts no longer grow. */
    private int top;

    private PrefixRow(int limit) {
        counts = new long[limit + 1];
        shifted = new long[limit + 1];
        counts[0] = 1;
    }

    static PrefixRow of(int[] weights, int limit) {
        PrefixRow row = new PrefixRow(limit);
        for (int weight : weights) {
            row.add(weight);
        }
        return row;
    }

    long count(int capacity) {
        return counts[Math.min(capacity, top)];
    }

    /**
     * Decides for each query whether it takes {@code item}, which was just removed. A rank among the subsets of k items
     * needs k bits, so the bits above hold the decisions made, and the last one leaves the mask of the answer. There
     * is no branch, because each decision is close to a coin toss.
     */
    void decide(int item, int weight, int[] room, long[] ranks) {
        long[] row = counts;
        int last = top;
        long bit = 1L << item;
        long rankBits = 2 * bit - 1;
        for (int q = 0; q < room.length; q++) {
            int excess = room[q] - last;
            long leftOut = row[last + (excess & (excess >> 31))];
            long taken = (leftOut - 1 - (ranks[q] & rankBits)) >> 63;
            ranks[q] += (bit - leftOut) & taken;
            room[q] -= weight & (int) taken;
        }
    }

    void remove(int weight) {
        if (weight >= counts.length) {
            return;
        }
        total -= weight;
        top = (int) Math.min(total, counts.length - 1);
        if (weight == 0) {
            for (int x = 0; x <= top; x++) {
                counts[x] >>= 1;
            }
            return;
        }
        // Each stretch of `weight` cells depends only on the stretch before it, which is already restored.
        for (int from = weight; from <= top; from += weight) {
            int to = Math.min(top + 1, from + weight);
            System.arraycopy(counts, from - weight, shifted, from, to - from);
            subtract(counts, shifted, from, to);
        }
    }

    private void add(int weight) {
        if (weight >= counts.length) {
            return;
        }
        total += weight;
        int newTop = (int) Math.min(total, counts.length - 1);
        Arrays.fill(counts, top + 1, newTop + 1, counts[top]);
        top = newTop;
        System.arraycopy(counts, 0, shifted, weight, top + 1 - weight);
        add(counts, shifted, weight, top + 1);
    }

    private static void add(long[] target, long[] terms, int from, int to) {
        for (int x = from; x < to; x++) {
            target[x] += terms[x];
        }
    }

    private static void subtract(long[] target, long[] terms, int from, int to) {
        for (int x = from; x < to; x++) {
            target[x] -= terms[x];
        }
    }
}
