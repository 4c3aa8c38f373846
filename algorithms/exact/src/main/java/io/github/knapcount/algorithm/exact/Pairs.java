package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Counts a knapsack in which no three items fit, however many distinct weights it has, by one sort and one sweep. */
record Pairs(Knapsack knapsack) implements ExactMethod {
    private static final double LONG_COMPARISON = 4e-9;
    private static final double WIDE_COMPARISON = 40e-9;

    static boolean suffice(Knapsack knapsack) {
        return knapsack.weights().min().multiply(BigInteger.valueOf(3)).compareTo(knapsack.capacity()) > 0;
    }

    @Override
    public String method() {
        return "pairs";
    }

    @Override
    public double seconds() {
        double comparisons = (double) knapsack.size() * Math.getExponent((double) knapsack.size());
        return comparisons * (isNarrow() ? LONG_COMPARISON : WIDE_COMPARISON);
    }

    @Override
    public double bytes() {
        return (double) knapsack.size() * Long.BYTES;
    }

    @Override
    public BigInteger count(Context context) {
        Weights weights = knapsack.weights();
        IntFunction<BigInteger> sorted;
        if (isNarrow()) {
            long[] values = new long[weights.size()];
            Arrays.setAll(values, weights::getLong);
            Arrays.sort(values);
            sorted = i -> BigInteger.valueOf(values[i]);
        } else {
            BigInteger[] values = new BigInteger[weights.size()];
            Arrays.setAll(values, weights::get);
            Arrays.sort(values, (a, b) -> {
                context.checkpoint();
                return a.compareTo(b);
            });
            sorted = i -> values[i];
        }
        // The empty set and every single item fit.
        long count = 1L + weights.size();
        int light = 0;
        int heavy = weights.size() - 1;
        while (light < heavy) {
            context.checkpoint();
            if (sorted.apply(light).add(sorted.apply(heavy)).compareTo(knapsack.capacity()) <= 0) {
                count += heavy - light;
                light++;
            } else {
                heavy--;
            }
        }
        return BigInteger.valueOf(count);
    }

    private boolean isNarrow() {
        return knapsack.weights().fitLongs();
    }
}
