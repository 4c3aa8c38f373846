package io.github.knapcount.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.knapcount.api.Weights;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.sampler.leaf.DpLeafSampler;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each building block against enumeration. A chi-squared check raises a false alarm once in a million. */
class SamplerLemmasTest {
    private static final long[] WEIGHTS = {3, 0, 7, 12, 1, 40, 9, 9, 25, 2};

    private final TestContext context = new TestContext();
    private final Convolution direct = context.component(Convolution.class, "direct");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 11, 30, 70, 200})
    void mergingCountsAndSamplesTheUnions(int capacity) {
        ApproximateKnapsackSampler merged = merge(merge(bin(0, 3), bin(3, 5)), bin(5, 10));
        Set<Long> solutions = Subsets.fitting(WEIGHTS, capacity);

        assertThat(merged.table().prefix(capacity).doubleValue()).isCloseTo(solutions.size(), withinPercentage(1e-7));
        Subsets.drawFrom(merged, capacity, 60 * solutions.size()).assertUniformOver(solutions);
    }

    @Test
    void mergingNeedsOnlyThePrefixSumsToBeAccurate() {
        ApproximateKnapsackSampler exact = bin(0, 5);
        CountTable.Builder wobbly = CountTable.builder(exact.table().length());
        for (int x = 0; x < exact.table().length(); x++) {
            wobbly.set(x, exact.table().prefix(x).times(1 + (x % 3 - 1) * 1e-3));
        }
        ApproximateKnapsackSampler merged = merge(
                new ApproximateKnapsackSampler(wobbly.build(), 1, true) {
                    @Override
                    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
                        exact.query(draws, cells, coins, picks);
                    }
                },
                bin(5, 10));

        Set<Long> solutions = Subsets.fitting(WEIGHTS, 33);
        Subsets.drawFrom(merged, 33, 60 * solutions.size()).assertUniformOver(solutions);
    }

    @Test
    void mergingSamplesFromTablesOfAnyRange() {
        // Two sets of 3,000 unit weights under capacity 900: the left part's size is hypergeometric.
        int draws = 4000;
        int[] leftSizes = new int[draws];
        ApproximateKnapsackSampler left = new SmallItemSampler(new int[3000], 1);
        ApproximateKnapsackSampler right =
                new SmallItemSampler(IntStream.generate(() -> 1).limit(3000).toArray(), 1);
        int[] cells = IntStream.generate(() -> 900).limit(draws).toArray();
        Picks countLeft = (draw, items, offset, mask) -> leftSizes[draw] += items[0] == 0 ? Long.bitCount(mask) : 0;

        merge(left, right)
                .sample(IntStream.range(0, draws).toArray(), cells, new Coins(Seeds.of(1), 0, draws), countLeft);

        // The mean total is 900 - r/(1-r) with r = 900/5101, and the variance 900 · 1/4 · 5100/5999; both ± 5 errors.
        double mean = Arrays.stream(leftSizes).average().orElseThrow();
        double variance = Arrays.stream(leftSizes)
                        .mapToDouble(size -> (size - mean) * (size - mean))
                        .sum()
                / draws;
        assertThat(mean).isCloseTo(449.89, within(1.1));
        assertThat(variance).isCloseTo(191.3, within(21.4));
    }

    @Test
    void roundingIsUnbiasedOverEveryOffsetAndStaysWithinOneCell() {
        long scale = 7;
        long[] sums = new long[1 << 5];
        for (int offset = 0; offset < scale; offset++) {
            ApproximateKnapsackSampler rounded = RoundingSampler.round(bin(0, 5), scale, constant(offset));
            int draws = 2000;
            int[] cells = IntStream.generate(() -> 100).limit(draws).toArray();
            Subsets subsets = new Subsets(draws);
            rounded.sample(IntStream.range(0, draws).toArray(), cells, new Coins(Seeds.of(3), 0, draws), subsets);
            int[] cellOf = new int[sums.length];
            for (int draw = 0; draw < draws; draw++) {
                cellOf[(int) subsets.masks[draw]] = cells[draw];
            }
            for (int mask = 0; mask < sums.length; mask++) {
                assertThat(Math.abs(cellOf[mask] * scale - Subsets.weight(mask, WEIGHTS)))
                        .isLessThan(scale);
                sums[mask] += cellOf[mask];
            }
            for (int y = 0; y < rounded.table().length(); y++) {
                int cell = y;
                Set<Long> below = LongStream.range(0, sums.length)
                        .filter(mask -> cellOf[(int) mask] <= cell)
                        .boxed()
                        .collect(Collectors.toSet());
                assertThat(rounded.table().prefix(y).doubleValue()).isEqualTo(below.size());
                Subsets.drawFrom(rounded, y, 50 * below.size()).assertUniformOver(below);
            }
        }
        for (int mask = 0; mask < sums.length; mask++) {
            assertThat(sums[mask]).isEqualTo(Subsets.weight(mask, WEIGHTS));
        }
    }

    @Test
    void roundingAnItemIsUnbiased() {
        for (long weight = 0; weight < 30; weight++) {
            long sum = 0;
            for (int offset = 0; offset < 11; offset++) {
                sum += RoundingSampler.round(weight, 11, constant(offset));
            }
            assertThat(sum).isEqualTo(weight);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5, 9})
    void smallItemsAreCountedByBinomialsAndSampledUniformly(int capacity) {
        ApproximateKnapsackSampler small =
                new SmallItemSampler(IntStream.range(0, 9).toArray(), 1);
        Set<Long> solutions =
                Subsets.fitting(LongStream.generate(() -> 1).limit(9).toArray(), capacity);

        assertThat(small.table().prefix(capacity).doubleValue()).isCloseTo(solutions.size(), withinPercentage(1e-9));
        Subsets.drawFrom(small, capacity, 60 * solutions.size()).assertUniformOver(solutions);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 30, 100})
    void exactlyOneAlternativeJoinsEachSubset(int capacity) {
        ScaledItems items = ScaledItems.withAlternatives(Weights.of(WEIGHTS), 5, BigInteger.ONE.shiftLeft(58));
        ApproximateKnapsackSampler merged = merge(ChoiceSampler.build(items, 1, new Coins(Seeds.of(1))), bin(0, 5));
        Set<Long> solutions = new HashSet<>(Subsets.fitting(WEIGHTS, capacity));
        solutions.removeIf(mask -> Long.bitCount(mask >> 5) != 1);

        assertThat(merged.table().prefix(capacity).doubleValue()).isCloseTo(solutions.size(), withinPercentage(1e-7));
        Subsets.drawFrom(merged, capacity, 60 * solutions.size()).assertUniformOver(solutions);
    }

    private ApproximateKnapsackSampler bin(int from, int to) {
        ScaledItems items = ScaledItems.of(Weights.of(WEIGHTS), BigInteger.ONE.shiftLeft(58));
        TreePlan plan =
                new TreePlan.Planner(items, new DpLeafSampler(), TreeIdeas.ALL, TypicalSolutions.ALL, 0.01).plan(0.1);
        return BinSampler.build(plan, IntStream.range(from, to).toArray(), 1, 1000, new Coins(Seeds.of(1)), context);
    }

    private ApproximateKnapsackSampler merge(ApproximateKnapsackSampler left, ApproximateKnapsackSampler right) {
        return MergingSampler.merge(left, right, 1000, direct, 1e-10, context);
    }

    private static RandomGenerator constant(long value) {
        return new RandomGenerator() {
            @Override
            public long nextLong() {
                return value;
            }

            @Override
            public long nextLong(long bound) {
                return value;
            }
        };
    }
}
