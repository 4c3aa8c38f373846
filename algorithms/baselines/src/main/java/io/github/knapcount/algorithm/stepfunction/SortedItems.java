package io.github.knapcount.algorithm.stepfunction;

import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;

/** The true weights, heaviest first, and bounds on the size of their step functions. */
public final class SortedItems {
    public static final double LN_2 = 0.6931471805599453;

    private final BigInteger capacity;
    private final BigInteger total;
    private final Positions weights;
    private final double logCountBound;

    public SortedItems(Knapsack knapsack) {
        capacity = knapsack.capacity();
        total = knapsack.weights().total();
        BigInteger[] sorted = new BigInteger[knapsack.size()];
        Arrays.setAll(sorted, knapsack.weights()::get);
        Arrays.sort(sorted, Comparator.reverseOrder());
        weights = Positions.upTo(capacity);
        for (BigInteger weight : sorted) {
            weights.add(weight);
        }
        logCountBound = new Tilt(knapsack).logUpperBound();
    }

    public int size() {
        return weights.size;
    }

    public BigInteger capacity() {
        return capacity;
    }

    public Positions weights() {
        return weights;
    }

    /** Bounds the steps of the count of some items, if each step raises its logarithm by {@code growth}. */
    public double mostSteps(double items, double growth) {
        double sums = Math.min(StrictMath.pow(2, items), capacity.doubleValue() + 1);
        return Math.min(sums, 1 + Math.min(items * LN_2, logCountBound) / growth);
    }

    /**
     * Counts subsets of items {@code first}, {@code first + stride} and so on, adding one at a time.
     *
     * @param one the value that stands for a count of 1
     * @param onRow receives the size of each function on the way
     */
    public Steps count(
            int first, int stride, double one, Steps.Arithmetic arithmetic, IntConsumer onRow, Context context) {
        Steps current = new Steps(capacity);
        Steps next = new Steps(capacity);
        current.add(BigInteger.ZERO, one);
        // Even all the other items together leave this much room.
        BigInteger floor = capacity.subtract(total);
        for (int item = first; item < size(); item += stride) {
            floor = floor.add(weights.get(item));
            next.setWithItem(current, this, item, floor, arithmetic, context);
            Steps done = current;
            current = next;
            next = done;
            onRow.accept(current.size());
        }
        return current;
    }
}
