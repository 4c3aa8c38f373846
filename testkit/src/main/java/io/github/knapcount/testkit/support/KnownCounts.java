package io.github.knapcount.testkit.support;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Instances whose counts follow from a closed form or a plain table. */
public final class KnownCounts {
    private KnownCounts() {}

    /** An instance with its true count. */
    public record Known(String name, Instance instance, BigInteger count) {
        public boolean isIn(Count interval) {
            Magnitude truth = Magnitude.of(count);
            return interval.lower().compareTo(truth) <= 0 && truth.compareTo(interval.upper()) <= 0;
        }

        public Knapsack knapsack() {
            return Reduction.of(instance).core().orElseThrow();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Counts by the textbook table over weights. */
    public static Known byTable(String name, long[] weights, int capacity) {
        BigInteger[] atMost = new BigInteger[capacity + 1];
        Arrays.fill(atMost, BigInteger.ONE);
        for (long weight : weights) {
            for (int x = capacity; x >= weight; x--) {
                atMost[x] = atMost[x].add(atMost[(int) (x - weight)]);
            }
        }
        return new Known(name, Instance.of(weights, capacity), atMost[capacity]);
    }

    /** Weights from 1 to 1,000, and a quarter of their total. */
    public static Known uniform(int n) {
        long[] weights = new SplittableRandom(Seeds.of(n)).longs(n, 1, 1001).toArray();
        return byTable("uniform", weights, (int) (Arrays.stream(weights).sum() / 4));
    }

    /** Weights in every class. */
    public static Known allScales(int n) {
        SplittableRandom random = new SplittableRandom(Seeds.of(n));
        long[] weights = LongStream.generate(() -> 1 + random.nextLong(1L << random.nextInt(14)))
                .limit(n)
                .toArray();
        return byTable("all scales", weights, (int) (Arrays.stream(weights).sum() / 5));
    }

    /** The count is the capacity plus one. */
    public static Known powersOfTwo(int n) {
        BigInteger[] weights = new BigInteger[n];
        Arrays.setAll(weights, BigInteger.ONE::shiftLeft);
        BigInteger capacity = new BigInteger(n - 2, new Random(Seeds.of(n)));
        return new Known("powers of two", Instance.of(Weights.of(weights), capacity), capacity.add(BigInteger.ONE));
    }

    /** Giants of which four fit, and then only if at most {@code room} of the tiny items, all of weight 1, are taken. */
    public static Known tinyItems(int giants, int tiny, int room) {
        BigInteger giant = BigInteger.TEN.pow(30);
        BigInteger[] weights = new BigInteger[giants + tiny];
        Arrays.setAll(weights, i -> i < giants ? giant : BigInteger.ONE);
        BigInteger count =
                atMost(giants, 3).shiftLeft(tiny).add(choose(giants, 4).multiply(atMost(tiny, room)));
        return new Known(
                "tiny items",
                Instance.of(Weights.of(weights), giant.shiftLeft(2).add(BigInteger.valueOf(room))),
                count);
    }

    /** Almost equal weights, and a capacity {@code gap} short of the next step of the count's staircase. */
    public static Known belowAStep(int n, int fit, long gap) {
        long[] weights = LongStream.range(0, n).map(i -> 1_000_000_000 + i % 2).toArray();
        return new Known("below a step", Instance.of(weights, (fit + 1) * 1_000_000_000L - gap), atMost(n, fit));
    }

    /** Almost equal weights, whose last digit decides for half of the subsets of the odd size {@code size}. */
    public static Known onAStep(int n, int size) {
        long[] weights =
                LongStream.range(0, n).map(i -> 1_000_000_000 + i % 2 * 2 - 1).toArray();
        return new Known(
                "on a step",
                Instance.of(weights, size * 1_000_000_000L),
                atMost(n, size - 1).add(choose(n, size).shiftRight(1)));
    }

    public static BigInteger choose(int n, int k) {
        BigInteger binomial = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            binomial = binomial.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
        }
        return binomial;
    }

    public static BigInteger atMost(int n, int k) {
        return IntStream.rangeClosed(0, k).mapToObj(size -> choose(n, size)).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
