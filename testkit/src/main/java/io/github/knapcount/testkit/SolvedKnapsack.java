package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A knapsack with its true count. Each is small enough for a cubic-time scheme. */
record SolvedKnapsack(Knapsack knapsack, BigInteger truth) {
    /** Returns fewer than 40 knapsacks, the smallest first. */
    static List<SolvedKnapsack> all() {
        Random random = new Random(Seeds.of(1));
        List<SolvedKnapsack> all = new ArrayList<>();
        all.add(of(weights(2, i -> BigInteger.valueOf(2L + i)), BigInteger.valueOf(4)));
        all.add(of(weights(5, i -> BigInteger.ONE), BigInteger.ONE));
        for (BigInteger[] weights : List.of(
                weights(10, i -> BigInteger.valueOf((1L << i) + i)),
                weights(11, i -> new BigInteger(1100, random).add(BigInteger.ONE)),
                weights(12, i -> new BigInteger(63, random).setBit(62)),
                // Many subsets lie within one part in 10^20 of half the total.
                weights(12, i -> BigInteger.TEN.pow(22).add(BigInteger.valueOf(i))),
                weights(14, i -> new BigInteger(4, random).setBit(i < 8 ? 40 : 0)),
                weights(15, i -> new BigInteger(30, random).add(BigInteger.ONE)),
                weights(24, i -> BigInteger.valueOf(1 + random.nextInt(100))))) {
            BigInteger total = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
            all.add(of(weights, total.shiftRight(2)));
            all.add(of(weights, total.shiftRight(1)));
            all.add(of(weights, total.subtract(BigInteger.ONE)));
        }
        // This count overflows a long.
        all.add(of(weights(68, i -> BigInteger.valueOf(1 + i % 7)), BigInteger.valueOf(130)));
        return all;
    }

    /** Counts the subsets of some weights that weigh at most {@code capacity}, by listing their sums. */
    static BigInteger count(Weights weights, BigInteger capacity) {
        Map<BigInteger, BigInteger> subsetsBySum = new HashMap<>();
        if (capacity.signum() >= 0) {
            subsetsBySum.put(BigInteger.ZERO, BigInteger.ONE);
        }
        for (int item = 0; item < weights.size(); item++) {
            BigInteger weight = weights.get(item);
            new HashMap<>(subsetsBySum).forEach((sum, subsets) -> {
                if (sum.add(weight).compareTo(capacity) <= 0) {
                    subsetsBySum.merge(sum.add(weight), subsets, BigInteger::add);
                }
            });
        }
        return subsetsBySum.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    boolean isIn(Count count) {
        return holds(count, truth);
    }

    static boolean holds(Count count, BigInteger truth) {
        return count.exact()
                .map(truth::equals)
                .orElseGet(() -> compare(count.lower(), truth) <= 0 && compare(count.upper(), truth) >= 0);
    }

    @Override
    public String toString() {
        return "weights "
                + IntStream.range(0, knapsack.size())
                        .mapToObj(knapsack.weights()::get)
                        .toList() + ", capacity " + knapsack.capacity();
    }

    /** Compares without rounding, as a bound may miss by less than a double can resolve. */
    private static int compare(Magnitude bound, BigInteger truth) {
        if (bound.isZero() || truth.signum() == 0 || Math.abs(bound.exponent() - truth.bitLength()) > 2) {
            return bound.compareTo(Magnitude.of(truth));
        }
        BigInteger significand = BigInteger.valueOf((long) Math.scalb(bound.mantissa(), 52));
        return significand.shiftLeft((int) bound.exponent() + 12).compareTo(truth.shiftLeft(64));
    }

    private static BigInteger[] weights(int items, IntFunction<BigInteger> weight) {
        return IntStream.range(0, items).mapToObj(weight).toArray(BigInteger[]::new);
    }

    private static SolvedKnapsack of(BigInteger[] weights, BigInteger capacity) {
        Knapsack core = Reduction.of(Weights.of(weights), capacity).core().orElseThrow();
        return new SolvedKnapsack(core, count(core.weights(), core.capacity()));
    }
}
