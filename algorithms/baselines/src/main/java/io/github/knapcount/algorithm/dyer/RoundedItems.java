package io.github.knapcount.algorithm.dyer;

import java.util.Arrays;

/** Positive rounded weights, in the order of the table's rows. */
final class RoundedItems {
    private static final int LONGEST_BLOCK_BITS = 11;

    private final long[] prefix;
    private final int blockBits;

    RoundedItems(int[] weights) {
        prefix = new long[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            prefix[i + 1] = prefix[i] + weights[i];
        }
        blockBits = safeBlockBits(weights);
    }

    int size() {
        return prefix.length - 1;
    }

    int weight(int item) {
        return (int) (prefix[item + 1] - prefix[item]);
    }

    /** Returns the total weight of the first {@code row} items. */
    long before(int row) {
        return prefix[row];
    }

    /** Returns the lowest cell of {@code row} on which a cell of a later row depends. */
    int reach(int row, int laterRow, int cell) {
        return (int) Math.max(0, cell - (prefix[laterRow] - prefix[row]));
    }

    /** Returns the logarithm of a length over which no row grows by more than 2^{@link DyerRow#RANGE_BITS}. */
    int blockBits() {
        return blockBits;
    }

    /**
     * Take items out of a subset of weight at most x + L until it weighs at most x. All but the last weigh less than L
     * together, so a row grows over L cells by at most n + 1 times the number of subsets lighter than L.
     */
    private static int safeBlockBits(int[] weights) {
        double[] atMost = new double[1 << LONGEST_BLOCK_BITS];
        Arrays.fill(atMost, 1);
        for (int weight : weights) {
            for (int x = atMost.length - 1; x >= weight; x--) {
                atMost[x] += atMost[x - weight];
            }
        }
        int bits = LONGEST_BLOCK_BITS;
        while (atMost[(1 << bits) - 1] * (weights.length + 1.0) > Math.scalb(0.5, DyerRow.RANGE_BITS)) {
            bits--;
        }
        return bits;
    }
}
