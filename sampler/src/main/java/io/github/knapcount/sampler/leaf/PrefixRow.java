package io.github.knapcount.sampler.leaf;

import java.util.Arrays;

/**
 * One row of the knapsack dynamic program: how many subsets of the current items weigh at most x, for x up to a limit.
 * Exact arithmetic lets an item be removed again, so sampling walks back through the rows while holding only one.
 */
final class PrefixRow {
    private final long[] counts;
    private long total;

    /** The last cell in use: the limit, or the total weight, beyond which the counts no longer grow. */
    private int top;

    private PrefixRow(long[] counts, long total) {
        this.counts = counts;
        this.total = total;
        top = (int) Math.min(total, limit());
    }

    static PrefixRow of(int[] weights, int limit) {
        PrefixRow row = new PrefixRow(new long[limit + 1], 0);
        row.counts[0] = 1;
        long[] shifted = new long[limit + 1];
        for (int weight : weights) {
            row.add(weight, shifted);
        }
        return row;
    }

    PrefixRow copyUpTo(int limit) {
        return new PrefixRow(Arrays.copyOf(counts, limit + 1), total);
    }

    int limit() {
        return counts.length - 1;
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

    void remove(int weight, long[] shifted) {
        total -= weight;
        top = (int) Math.min(total, limit());
        long[] row = counts;
        int end = top + 1;
        if (weight == 0) {
            for (int x = 0; x < end; x++) {
                row[x] >>= 1;
            }
        } else {
            // Each stretch of `weight` cells depends only on the stretch before it, which is already restored.
            for (int from = weight; from < end; from += weight) {
                subtractShifted(row, shifted, weight, from, Math.min(end, from + weight));
            }
        }
    }

    private static void subtractShifted(long[] row, long[] shifted, int shift, int from, int to) {
        System.arraycopy(row, from - shift, shifted, from, to - from);
        for (int x = from; x < to; x++) {
            row[x] -= shifted[x];
        }
    }

    /** A shifted copy lets the addition use one index for both arrays, which the compiler then vectorises. */
    private void add(int weight, long[] shifted) {
        total += weight;
        long[] row = counts;
        int end = (int) Math.min(total, limit()) + 1;
        Arrays.fill(row, top + 1, end, row[top]);
        top = end - 1;
        if (weight < end) {
            System.arraycopy(row, 0, shifted, weight, end - weight);
            for (int x = weight; x < end; x++) {
                row[x] += shifted[x];
            }
        }
    }
}
