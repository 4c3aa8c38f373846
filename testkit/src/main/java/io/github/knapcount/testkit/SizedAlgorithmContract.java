package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The JUnit 5 tests that every {@link SizedAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The knapsacks have up to 120 items, with sizes of 1 or from 0 to 3, and capacities on a weight and one unit below.
 * An algorithm may give up with a {@link ResourceLimitException} on some, but not on all. A correct exact or certified
 * algorithm never fails, and fewer than one correct probabilistic algorithm in a million does.
 *
 * @since 0.2.0
 */
public abstract class SizedAlgorithmContract extends PluginContract {
    private static final double EPSILON = 0.2;

    /** Fewer than 100 runs must contain the count at this δ. */
    private static final double TINY_DELTA = 1e-9;

    private static final double ALLOWED_SECONDS = 0.5;
    private static final int SAMPLES = 1000;

    /** By Hoeffding's inequality a share errs by this much with probability under 1e-9. */
    private static final double TOLERANCE = EPSILON / 20 + Math.sqrt(Math.log(2e9) / (2 * SAMPLES));

    private static final List<Solved> KNAPSACKS = knapsacks();

    /** A knapsack with its count, and the count of the solutions that contain its last item. */
    private record Solved(SizedKnapsack knapsack, BigInteger count, BigInteger withLast) {}

    /** Creates the suite. */
    protected SizedAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract SizedAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Test
    void intervalsHoldTheCountOnAnyNumberOfThreads() {
        int answered = 0;
        for (Solved solved : KNAPSACKS) {
            TestContext context = newRun();
            String input = describe(solved);
            Optional<Count> answer = count(solved, context);
            for (Count bounds : Stream.concat(context.provenBounds().stream(), answer.stream())
                    .toList()) {
                require(
                        SolvedKnapsack.holds(bounds, solved.count),
                        input,
                        "%s to %s misses the true %s",
                        bounds.lower(),
                        bounds.upper(),
                        solved.count);
            }
            if (answer.isPresent()) {
                Count count = answer.get();
                require(
                        count.isWithin(EPSILON)
                                && count.guarantee().compareTo(algorithm().guarantee()) <= 0,
                        input,
                        "the %s count %s to %s is too wide, or weaker than declared",
                        count.guarantee(),
                        count.lower(),
                        count.upper());
                require(
                        answered++ % 5 > 0
                                || count(solved, newRun().withThreads(3))
                                        .map(Count::estimate)
                                        .equals(answer.map(Count::estimate)),
                        input,
                        "the same seed gave two results; depend on no clock, state or threads");
            }
        }
        require(answered > 0, algorithm().name(), "gave up on all %d knapsacks", KNAPSACKS.size());
    }

    @Test
    void samplesAreSolutionsAndAboutUniform() {
        for (Solved solved : algorithm().canSample() ? KNAPSACKS : List.<Solved>of()) {
            SizedKnapsack knapsack = solved.knapsack;
            List<int[]> samples = new ArrayList<>();
            algorithm()
                    .sample(
                            knapsack,
                            SAMPLES,
                            items -> samples.add(items.stream().toArray()),
                            newRun());
            require(samples.size() == SAMPLES, describe(solved), "drew %d of %d samples", samples.size(), SAMPLES);
            for (int[] items : samples) {
                require(
                        knapsack.sizes().select(items).total().longValue() == knapsack.totalSize()
                                && knapsack.weights().select(items).total().compareTo(knapsack.capacity()) <= 0,
                        describe(solved),
                        "%s is not a solution",
                        Arrays.toString(items));
            }
            double seen = (double) samples.stream()
                            .filter(items -> items[items.length - 1] == knapsack.items() - 1)
                            .count()
                    / SAMPLES;
            double share = solved.withLast.doubleValue() / solved.count.doubleValue();
            require(
                    Math.abs(seen - share) <= TOLERANCE,
                    describe(solved),
                    "the last item has the share %.3f instead of %.3f",
                    seen,
                    share);
        }
    }

    private Optional<Count> count(Solved solved, Context context) {
        return call(describe(solved), () -> {
            try {
                return Optional.of(algorithm().count(solved.knapsack, context));
            } catch (ResourceLimitException gaveUp) {
                return Optional.empty();
            }
        });
    }

    private TestContext newRun() {
        return context().withAccuracy(EPSILON, TINY_DELTA).withSeed(Seeds.of(1)).allowing(ALLOWED_SECONDS);
    }

    private String describe(Solved solved) {
        return algorithm().name() + " on " + solved.knapsack;
    }

    private static List<Solved> knapsacks() {
        Random random = new Random(Seeds.of(1));
        List<Solved> all = new ArrayList<>();
        for (int[] shape : new int[][] {{14, 80, 6}, {15, 30, 3}, {40, 5, 20}, {120, 3, 50}, {100, 6, 4}}) {
            for (boolean unitSizes : List.of(true, false)) {
                BigInteger[] weights = IntStream.range(0, shape[0])
                        .mapToObj(item -> item == 0
                                ? BigInteger.ZERO
                                : new BigInteger(shape[1], random)
                                        .subtract(unitSizes ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(shape[1] - 1)))
                        .sorted()
                        .toArray(BigInteger[]::new);
                long[] sizes = IntStream.range(0, shape[0])
                        .mapToLong(item -> unitSizes ? 1 : (item + 1) % 4)
                        .toArray();
                add(all, Weights.of(weights), Weights.of(sizes), shape[2]);
            }
        }
        return all;
    }

    private static void add(List<Solved> all, Weights weights, Weights sizes, int size) {
        List<TreeMap<BigInteger, BigInteger>> bySize = Stream.generate(TreeMap<BigInteger, BigInteger>::new)
                .limit(size + 1L)
                .toList();
        bySize.get(0).put(BigInteger.ZERO, BigInteger.ONE);
        TreeMap<BigInteger, BigInteger> withoutLast = new TreeMap<>();
        for (int item = 0; item < weights.size(); item++) {
            withoutLast = new TreeMap<>(bySize.get(size));
            BigInteger weight = weights.get(item);
            for (int row = size; row >= sizes.getLong(item); row--) {
                TreeMap<BigInteger, BigInteger> target = bySize.get(row);
                new TreeMap<>(bySize.get(row - (int) sizes.getLong(item)))
                        .forEach((sum, count) -> target.merge(sum.add(weight), count, BigInteger::add));
            }
        }
        List<BigInteger> sums = List.copyOf(bySize.get(size).keySet());
        for (BigInteger capacity : List.of(
                sums.get(sums.size() / 4),
                sums.get(sums.size() / 4).subtract(BigInteger.ONE),
                sums.get(sums.size() / 2))) {
            BigInteger count = upTo(bySize.get(size), capacity);
            all.add(new Solved(
                    new SizedKnapsack(weights, capacity, sizes, size),
                    count,
                    count.subtract(upTo(withoutLast, capacity))));
        }
    }

    private static BigInteger upTo(NavigableMap<BigInteger, BigInteger> counts, BigInteger capacity) {
        return counts.headMap(capacity, true).values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
}
