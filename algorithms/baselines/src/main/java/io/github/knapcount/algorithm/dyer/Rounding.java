package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.spi.Knapsack;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The rounded instance, whose solutions are Ω'. */
final class Rounding {
    private static final int FRACTION_BITS = 30;
    private static final long LONGEST_ROW = 1 << 30;

    /** The range of the slack, in units of T/n. */
    private static final double FINEST = 0.25;

    private static final double COARSEST = 32;

    /** The ratio of the slacks tried. It affects time only. */
    private static final double SLACK_STEP = 1.1;

    /** A slack of c T/n is taken to multiply the count by e^(GROWTH c). For equal weights the rate is below 0.28. */
    private static final double GROWTH = 0.22;

    /** How many cells of the full table take as long as one item of one sample. */
    private static final double CELLS_PER_STEP = 30;

    private final int[] order;
    private final int[] weightless;
    private final RoundedItems items;
    private final int capacity;
    private final int trueCapacity;
    private final double slack;

    private Rounding(int[] rounded, int capacity, int trueCapacity, double slack) {
        this.trueCapacity = trueCapacity;
        int[] sorted =
                IntStream.range(0, rounded.length).filter(i -> rounded[i] > 0).toArray();
        IntArrays.stableSort(sorted, (a, b) -> Integer.compare(rounded[a], rounded[b]));
        // A row is no wider than the weight before it or the weight after it, so light items go to both ends.
        order = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            order[i % 2 == 0 ? i / 2 : sorted.length - 1 - i / 2] = sorted[i];
        }
        weightless =
                IntStream.range(0, rounded.length).filter(i -> rounded[i] == 0).toArray();
        items = new RoundedItems(Arrays.stream(order).map(i -> rounded[i]).toArray());
        this.capacity = (int) Math.min(capacity, items.before(items.size()));
        this.slack = slack;
    }

    static Rounding of(Knapsack knapsack, ErrorBudget budget, Estimation estimation, Coins coins) {
        int n = knapsack.size();
        // By Hoeffding's inequality, K roundings add over D cells with probability at most exp(-2D²/K).
        long slackCells = 1 + (long) Math.sqrt(-StrictMath.log(budget.lossProbability()) * mostItems(knapsack) / 2);
        long cells = (long) Math.ceil((double) slackCells * n / quickestSlack(slackCells * n, budget, estimation));
        boolean exact = knapsack.capacity().compareTo(BigInteger.valueOf(cells + slackCells)) <= 0;
        long capacity = exact ? knapsack.capacity().longValueExact() : cells + slackCells;
        if (capacity > LONGEST_ROW) {
            throw new ResourceLimitException("dyer would need rows of " + capacity + " cells; use feng-jin");
        }
        BigInteger scale = BigInteger.valueOf((exact ? capacity : cells) << FRACTION_BITS);
        int[] rounded = new int[n];
        for (int i = 0; i < n; i++) {
            // The division rounds down, which loses no solution.
            long fine = knapsack.weights()
                    .get(i)
                    .multiply(scale)
                    .divide(knapsack.capacity())
                    .longValueExact();
            rounded[i] = (int) ((fine + coins.nextLong(1L << FRACTION_BITS)) >> FRACTION_BITS);
        }
        return new Rounding(
                rounded,
                (int) capacity,
                (int) (exact ? capacity : cells),
                exact ? 0 : (double) slackCells / (double) cells);
    }

    /** Returns the index in the knapsack of each of {@link #items()}. */
    int[] order() {
        return order;
    }

    /** Returns the items that round to zero. Each doubles Ω', and needs no row. */
    int[] weightless() {
        return weightless;
    }

    RoundedItems items() {
        return items;
    }

    int capacity() {
        return capacity;
    }

    /** Returns the knapsack's own capacity, in cells. */
    int trueCapacity() {
        return trueCapacity;
    }

    /** Returns the least limit that a draw may have. */
    int lowestLimit() {
        return (int) Math.max(0, Math.min(capacity, 2L * trueCapacity - capacity));
    }

    /** Returns the slack as a share of the capacity. */
    double slack() {
        return slack;
    }

    double likelyShare() {
        return StrictMath.exp(-GROWTH * slack * (order.length + weightless.length));
    }

    private static int mostItems(Knapsack knapsack) {
        BigInteger[] sorted = new BigInteger[knapsack.size()];
        Arrays.setAll(sorted, knapsack.weights()::get);
        Arrays.sort(sorted);
        int count = 0;
        for (BigInteger sum = sorted[0]; sum.compareTo(knapsack.capacity()) <= 0; sum = sum.add(sorted[count])) {
            count++;
        }
        return count;
    }

    /** Balances the length of a row against the number of samples, and returns a multiple of T/n. */
    private static double quickestSlack(long cellsAtUnitSlack, ErrorBudget budget, Estimation estimation) {
        double quickest = FINEST;
        double least = Double.POSITIVE_INFINITY;
        for (double slack = FINEST; slack <= COARSEST; slack *= SLACK_STEP) {
            double cost = (double) cellsAtUnitSlack / slack
                    + CELLS_PER_STEP * estimation.predictedDraws(budget, StrictMath.exp(-GROWTH * slack));
            if (cost < least) {
                least = cost;
                quickest = slack;
            }
        }
        return quickest;
    }
}
