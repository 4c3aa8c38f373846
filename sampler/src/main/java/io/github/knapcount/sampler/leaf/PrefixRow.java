package io.github.knapcount.sampler.leaf;

import java.util.Arrays;

/**
 * One row of the knapsack dynamic program: how many subsets of the current items weigh at most x, for x up to a limit.
 * Exact arithmetic lets an item be removed again, so sampling walks back through the rows while holding only one.
 *
 * <p>Adding and removing go through a shifted copy. That lets a loop use one index for both arrays, which the compiler
 * then vectorises.
 */
final class PrefixRow {
    private final long[] counts;
    private int limit;

    private PrefixRow(long[] counts, int limit) {
        this.counts = counts;
        this.limit = limit;
    }

    static PrefixRow of(int[] weights, int limit) {
        long[] counts = new long[limit + 1];
        long[] shifted = RowBuffers.ofThread(limit + 1).shifted;
        counts[0] = 1;
        // Past the total weight the counts no longer grow, so those cells are filled only when the total reaches them.
        int end = 1;
        for (int weight : weights) {
            int filled = end;
            end = (int) Math.min((long) end + weight, counts.length);
            Arrays.fill(counts, filled, end, counts[filled - 1]);
            if (weight < end) {
                addShifted(counts, shifted, weight, end);
            }
        }
        Arrays.fill(counts, end, counts.length, counts[end - 1]);
        return new PrefixRow(counts, limit);
    }

    PrefixRow copyUpTo(int last, long[] storage) {
        System.arraycopy(counts, 0, storage, 0, last + 1);
        return new PrefixRow(storage, last);
    }

    int limit() {
        return limit;
    }

    /** Stops keeping the cells past {@code last} up to date. */
    void cutAt(int last) {
        limit = last;
    }

    long count(int capacity) {
        return counts[capacity];
    }

    void lookUp(long[] capacities, long[] found) {
        long[] row = counts;
        for (int q = 0; q < capacities.length; q++) {
            found[q] = row[(int) capacities[q]];
        }
    }

    /** Takes scratch space as long as the row. */
    void remove(int weight, long[] shifted) {
        if (weight == 0) {
            for (int x = 0; x <= limit; x++) {
                counts[x] >>= 1;
            }
        } else {
            // Each stretch of `weight` cells depends only on the stretch before it, which is already restored.
            for (int from = weight; from <= limit; from += weight) {
                subtractShifted(counts, shifted, weight, from, Math.min(limit + 1, from + weight));
            }
        }
    }

    private static void addShifted(long[] row, long[] shifted, int shift, int to) {
        System.arraycopy(row, 0, shifted, shift, to - shift);
        for (int x = shift; x < to; x++) {
            row[x] += shifted[x];
        }
    }

    private static void subtractShifted(long[] row, long[] shifted, int shift, int from, int to) {
        System.arraycopy(row, from - shift, shifted, from, to - from);
        for (int x = from; x < to; x++) {
            row[x] -= shifted[x];
        }
    }
}
