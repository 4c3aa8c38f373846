package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * How many subsets have each size and rounded weight, in doubles. Items are added heaviest first, and a row is kept only
 * where the lightest items can still complete it. A cell takes one addition for each item.
 */
final class SizeTable {
    private static final double CELL_SECONDS = 0.4e-9;
    private static final double ROW_SECONDS = 30e-9;
    private static final double MOST_CELLS = 1 << 28;

    /** The natural logarithm of a count that doubles surely hold. */
    private static final double MOST_LOG_COUNT = 690;

    private final int size;

    /** The rounded weights, ascending. */
    private final int[] cells;

    /** The weight of the lightest items, for each number of them up to the size. */
    private final long[] lightest;

    /** The last cell in which every subset fits, and the last in which any can. */
    private final long sure;

    private final long possible;

    SizeTable(SizedKnapsack knapsack, BigInteger step) {
        size = (int) knapsack.totalSize();
        cells = new int[knapsack.items()];
        BigInteger[] remainders = new BigInteger[cells.length];
        for (int item = 0; item < cells.length; item++) {
            BigInteger[] parts = knapsack.weights().get(item).divideAndRemainder(step);
            cells[item] =
                    parts[0].min(BigInteger.valueOf(Integer.MAX_VALUE / 2)).intValue();
            remainders[item] = parts[1];
        }
        Arrays.sort(remainders);
        BigInteger surely = knapsack.capacity();
        BigInteger possibly = knapsack.capacity();
        lightest = new long[size + 1];
        for (int i = 0; i < size; i++) {
            surely = surely.subtract(remainders[cells.length - 1 - i]);
            possibly = possibly.subtract(remainders[i]);
            lightest[i + 1] = lightest[i] + cells[i];
        }
        sure = surely.signum() < 0 ? -1 : surely.divide(step).longValueExact();
        possible = possibly.divide(step).longValueExact();
    }

    /** Tells whether a knapsack is a choice of a fixed number of items, with a count that fits a double. */
    static boolean suits(SizedKnapsack knapsack) {
        double share = (double) knapsack.totalSize() / knapsack.items();
        double entropy = -share * Math.log(share) - (1 - share) * Math.log1p(-share);
        return knapsack.hasUnitSizes() && knapsack.items() * entropy <= MOST_LOG_COUNT;
    }

    static boolean fitsMemory(SizedKnapsack knapsack, BigInteger step, Context context) {
        double length = knapsack.capacity().divide(step).doubleValue() + 1;
        return length <= MOST_CELLS
                && Double.BYTES * length * ((double) knapsack.totalSize() + 2) <= (double) context.memoryBudget();
    }

    double seconds() {
        double[] seconds = new double[1];
        forEachAddition((item, row, from, to) -> seconds[0] += ROW_SECONDS + (to - from) * CELL_SECONDS);
        return seconds[0];
    }

    Count enclose(Context context) {
        double[][] rows = new double[size + 1][(int) possible + 1];
        double[] shifted = new double[(int) possible + 1];
        rows[0][0] = 1;
        forEachAddition((item, row, from, to) -> {
            context.checkpoint();
            // The compiler vectorises only loops with one index, so the source is copied first.
            System.arraycopy(rows[row - 1], from - cells[item], shifted, from, to - from);
            add(rows[row], shifted, from, to);
        });
        double lower = 0;
        double upper = 0;
        for (int cell = 0; cell <= possible; cell++) {
            upper += rows[size][cell];
            lower = cell <= sure ? upper : lower;
        }
        double units = (double) cells.length + (double) possible;
        return Count.certified(Magnitude.of(Outward.down(lower, units)), Magnitude.of(Outward.up(upper, units)));
    }

    private static void add(double[] sums, double[] terms, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += terms[i];
        }
    }

    private void forEachAddition(Addition addition) {
        long[] lows = new long[size + 1];
        long[] highs = new long[size + 1];
        Arrays.fill(lows, 1, size + 1, Integer.MAX_VALUE);
        Arrays.fill(highs, 1, size + 1, -1);
        for (int item = cells.length - 1; item >= 0; item--) {
            for (int row = Math.min(size, cells.length - item); row >= Math.max(1, size - item); row--) {
                long from = lows[row - 1] + cells[item];
                long last = Math.min(highs[row - 1] + cells[item], possible - lightest[size - row]);
                if (from <= last) {
                    addition.run(item, row, (int) from, (int) last + 1);
                    lows[row] = Math.min(lows[row], from);
                    highs[row] = Math.max(highs[row], last);
                }
            }
        }
    }

    /** Adds the subsets with one more item to some cells of a row. */
    private interface Addition {
        void run(int item, int row, int from, int to);
    }
}
