package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rewritings and bounds for a knapsack with sizes. All are exact. */
public final class SizedKnapsacks {
    private SizedKnapsacks() {}

    /** Returns the knapsack with the given number of items to choose. */
    public static SizedKnapsack choosing(Weights weights, BigInteger capacity, long chosen) {
        long[] ones = new long[weights.size()];
        Arrays.fill(ones, 1);
        return new SizedKnapsack(weights, capacity, Weights.of(ones), chosen);
    }

    /** Takes {@code rate} times its size off each weight, which keeps the solutions. */
    public static SizedKnapsack lighterBy(SizedKnapsack knapsack, BigInteger rate) {
        if (rate.signum() == 0) {
            return knapsack;
        }
        Weights weights = knapsack.weights();
        Weights sizes = knapsack.sizes();
        BigInteger capacity = knapsack.capacity().subtract(rate.multiply(BigInteger.valueOf(knapsack.totalSize())));
        Weights lighter;
        if (weights.fitLongs() && rate.multiply(sizes.max().max(BigInteger.ONE)).bitLength() < Long.SIZE - 2) {
            long[] values = new long[weights.size()];
            long narrow = rate.longValue();
            for (int item = 0; item < values.length; item++) {
                values[item] = weights.getLong(item) - narrow * sizes.getLong(item);
            }
            lighter = Weights.of(values);
        } else {
            lighter = map(weights.size(), item -> weights.get(item).subtract(rate.multiply(sizes.get(item))));
        }
        return new SizedKnapsack(lighter, capacity, sizes, knapsack.totalSize());
    }

    /** Returns the knapsack whose solutions are the subsets of the same size that do not fit. */
    public static SizedKnapsack opposite(SizedKnapsack knapsack) {
        Weights negated =
                map(knapsack.items(), item -> knapsack.weights().get(item).negate());
        return new SizedKnapsack(negated, knapsack.capacity().not(), knapsack.sizes(), knapsack.totalSize());
    }

    /** Returns the knapsack of the other items, with the same capacity and size, or with those that an item leaves. */
    public static SizedKnapsack without(SizedKnapsack knapsack, int item, boolean taken) {
        int[] others = IntStream.range(0, knapsack.items())
                .filter(other -> other != item)
                .toArray();
        return new SizedKnapsack(
                knapsack.weights().select(others),
                taken ? knapsack.capacity().subtract(knapsack.weights().get(item)) : knapsack.capacity(),
                knapsack.sizes().select(others),
                knapsack.totalSize() - (taken ? knapsack.sizes().getLong(item) : 0));
    }

    /** Tells whether the linear relaxation proves that no subset of the size fits. */
    public static boolean noneFit(SizedKnapsack knapsack) {
        return knapsack.totalSize() < 0
                || knapsack.sizes().total().longValue() < knapsack.totalSize()
                || extreme(knapsack, -1).compareTo(knapsack.capacity()) > 0;
    }

    /** Returns a bound on the weight of any subset of the size. */
    public static BigInteger heaviest(SizedKnapsack knapsack) {
        return extreme(knapsack, 1);
    }

    /**
     * Bounds the weight from above for the sign 1, and from below for -1. For any rate r, a subset of size A weighs
     * rA + Σ (b - ra), and at most rA plus all the positive terms. The best r is the ratio at which the items with larger
     * ratios reach the size, and doubles find about that.
     */
    private static BigInteger extreme(SizedKnapsack knapsack, int sign) {
        Weights weights = knapsack.weights();
        Weights sizes = knapsack.sizes();
        int pivot = pivot(knapsack, sign);
        BigInteger numerator = pivot < 0 ? BigInteger.ZERO : weights.get(pivot);
        BigInteger denominator = pivot < 0 ? BigInteger.ONE : sizes.get(pivot);
        int[] gaining = IntStream.range(0, knapsack.items())
                .filter(item -> sign * compareProducts(weights, item, denominator, numerator, sizes.getLong(item)) > 0)
                .toArray();
        BigInteger missing = BigInteger.valueOf(knapsack.totalSize())
                .subtract(sizes.select(gaining).total());
        BigDecimal rest = new BigDecimal(numerator.multiply(missing))
                .divide(new BigDecimal(denominator), 0, sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return weights.select(gaining).total().add(rest.toBigInteger());
    }

    /** Compares an item's weight times a small factor with a number times a size. */
    private static int compareProducts(Weights weights, int item, BigInteger factor, BigInteger number, long size) {
        if (weights.fitLongs()) {
            long weight = weights.getLong(item);
            int high = Long.compare(
                    Math.multiplyHigh(weight, factor.longValue()), Math.multiplyHigh(number.longValue(), size));
            return high != 0 ? high : Long.compareUnsigned(weight * factor.longValue(), number.longValue() * size);
        }
        return weights.get(item).multiply(factor).compareTo(number.multiply(BigInteger.valueOf(size)));
    }

    /** Selects, in expected linear time, the item at which the best ratios reach the size. Returns -1 if none has a size. */
    private static int pivot(SizedKnapsack knapsack, int sign) {
        Weights sizes = knapsack.sizes();
        int shift = Math.max(
                knapsack.weights().max().bitLength(), knapsack.weights().min().bitLength());
        int[] items = IntStream.range(0, knapsack.items())
                .filter(item -> sizes.getLong(item) > 0)
                .toArray();
        double[] ratios = new double[knapsack.items()];
        for (int item : items) {
            ratios[item] = sign * knapsack.weights().getScaled(item, shift) / (double) sizes.getLong(item);
        }
        Coins coins = new Coins(0);
        long missing = knapsack.totalSize();
        int pivot = -1;
        for (int open = items.length; open > 0; ) {
            pivot = items[coins.nextInt(open)];
            long better = 0;
            long equal = 0;
            for (int i = 0; i < open; i++) {
                better += ratios[items[i]] > ratios[pivot] ? sizes.getLong(items[i]) : 0;
                equal += ratios[items[i]] == ratios[pivot] ? sizes.getLong(items[i]) : 0;
            }
            if (better <= missing && missing <= better + equal) {
                break;
            }
            boolean keepBetter = better > missing;
            missing -= keepBetter ? 0 : better + equal;
            int kept = 0;
            for (int i = 0; i < open; i++) {
                if (keepBetter ? ratios[items[i]] > ratios[pivot] : ratios[items[i]] < ratios[pivot]) {
                    items[kept++] = items[i];
                }
            }
            open = kept;
        }
        return pivot;
    }

    /** Lists some integers, without keeping an object for each where longs hold them. */
    static Weights map(int size, IntFunction<BigInteger> values) {
        long[] narrow = new long[size];
        for (int i = 0; i < size; i++) {
            BigInteger value = values.apply(i);
            if (value.bitLength() >= Long.SIZE) {
                return Weights.of(IntStream.range(0, size).mapToObj(values).toArray(BigInteger[]::new));
            }
            narrow[i] = value.longValue();
        }
        return Weights.of(narrow);
    }
}
