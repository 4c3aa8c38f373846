package io.github.knapcount.sampler.leaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Both variants of {@code lem:leaf}. Each chi-squared check fails a correct sampler once in a million. */
class LeafSamplersTest {
    private static final double FALSE_ALARM = 1e-6;
    private static final int[] WEIGHTS = {3, 0, 7, 3, 1, 90, 9, 3, 0, 2, 14};
    private static final int LIMIT = 40;

    enum Leaf {
        DP,
        FFT,
        FFT_WITHOUT_CUTOFF;

        KnapsackSampler build(int[] weights, int limit) {
            TestContext context = new TestContext();
            return switch (this) {
                case DP -> new DpLeafSampler().build(weights, limit, context);
                case FFT -> new FftLeafSampler().build(weights, limit, context);
                case FFT_WITHOUT_CUTOFF ->
                    new FftLeafSampler().build(weights, limit, context.withOption("fft.cutoff", "0"));
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void tablesEqualBruteForce(Leaf leaf) {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            int[] weights =
                    random.ints(random.nextInt(12), 0, 1 + random.nextInt(40)).toArray();
            int limit = random.nextInt(round % 2 == 0 ? 6 : 150);
            BigInteger[] counts = zeros(limit + 1);
            for (BitSet subset : fitting(weights, limit)) {
                counts[weight(subset, weights)] = counts[weight(subset, weights)].add(BigInteger.ONE);
            }
            assertCounts(leaf.build(weights, limit).table(), counts);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DP, 62, 1, 62",
        "DP, 62, 3, 100",
        "FFT, 62, 1, 62",
        "FFT, 63, 1, 63",
        "FFT, 200, 2, 250",
        "FFT, 50000, 70, 600"
    })
    void equalWeightsGiveBinomials(Leaf leaf, int items, int weight, int limit) {
        BigInteger[] counts = zeros(limit + 1);
        for (int size = 0; size <= limit / weight; size++) {
            counts[size * weight] = binomial(items, size);
        }
        assertCounts(leaf.build(repeat(weight, items), limit).table(), counts);
    }

    @Test
    void jinAndWuEqualTheRecurrenceInEveryDigit() {
        int[] weights = new SplittableRandom(2).ints(3000, 20, 200).sorted().toArray();
        int limit = 260;
        int most = limit / weights[0];
        BigInteger[][] counts = new BigInteger[most + 1][];
        Arrays.setAll(counts, size -> zeros(limit + 1));
        counts[0][0] = BigInteger.ONE;
        for (int weight : weights) {
            for (int size = most; size > 0; size--) {
                for (int x = weight; x <= limit; x++) {
                    counts[size][x] = counts[size][x].add(counts[size - 1][x - weight]);
                }
            }
        }
        assertThat(JinWuCounts.count(weights, most, limit, new TestContext())).isDeepEqualTo(counts);
    }

    @Test
    void theExponentialHoldsForPrimesThatNeedDigits() {
        // u·A' = u/(1 - u) - 3u is the slope of exp(-3u)/(1 - u), so k·f[k] = Σ slope[j]·f[k - j].
        int prime = Integer.MAX_VALUE;
        long[] slope = new long[1000];
        Arrays.fill(slope, 2, slope.length, 1);
        slope[1] = prime - 2L;
        long[] series = new ModularSeries(prime, slope.length, new TestContext()).exponential(slope);

        assertThat(series).hasSameSizeAs(slope).startsWith(1);
        for (int k = 1; k < series.length; k++) {
            long sum = 0;
            for (int j = 1; j <= k; j++) {
                sum = (sum + slope[j] * series[k - j]) % prime;
            }
            assertThat(k * series[k] % prime).isEqualTo(sum);
        }
    }

    @Test
    void everyWayToMultiplyAGroupCountsItsPairs() {
        SplittableRandom random = new SplittableRandom(3);
        TestContext context = new TestContext();
        for (int items : new int[] {1, 2, 10, 40, 900}) {
            int[] first = random.ints(items, 1, 400).sorted().toArray();
            int[] second = random.ints(items, 1, 400).sorted().toArray();
            LongSeries small = LongSeries.ZERO.plusProduct(LongSeries.ONE, first, 500, context);
            small = small.plusProduct(small, second, 500, context);
            BigSeries big = BigSeries.ZERO.plusProduct(BigSeries.ONE, first, 500, context);
            big = big.plusProduct(big, second, 500, context);
            long[] counts = new long[800];
            for (int a : first) {
                counts[a]++;
                Arrays.stream(second).forEach(b -> counts[a + b]++);
            }
            Arrays.parallelPrefix(counts, Long::sum);
            for (int x = 0; x <= 500; x++) {
                assertThat(small.atMost(x)).isEqualTo(big.atMost(x)).isEqualTo(counts[x]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void samplesAreUniformBelowEveryCapacity(Leaf leaf) {
        KnapsackSampler sampler = leaf.build(WEIGHTS, LIMIT);
        for (int capacity : new int[] {0, 1, 6, 13, 25, LIMIT}) {
            List<BitSet> family = fitting(WEIGHTS, capacity);
            Map<BitSet, Long> seen = new HashMap<>();
            Batch.draw(sampler, 0, 50 * family.size(), query -> capacity)
                    .forEach(subset -> seen.merge(subset, 1L, Long::sum));

            assertThat(seen.keySet()).isEqualTo(Set.copyOf(family));
            double[] expected = family.stream().mapToDouble(subset -> 50).toArray();
            assertFits(family.stream().mapToLong(seen::get).toArray(), expected);
        }
    }

    /** The first bin's counts fit a long; the second's do not; in the third, neither do a query's ranks. */
    @ParameterizedTest
    @CsvSource({"30, 570, 11, 6, 3000", "30, 570, 24, 7, 2000", "100, 3000, 16, 16, 150"})
    void largeBinsFollowTheClosedForm(int light, int heavy, int limit, int capacity, int draws) {
        assertLightItemsFollowTheClosedForm(light, heavy, limit, capacity, draws);
    }

    @ParameterizedTest
    @EnumSource
    void answersDoNotDependOnTheBatches(Leaf leaf) {
        KnapsackSampler sampler = leaf.build(WEIGHTS, LIMIT);
        List<BitSet> inParts = new ArrayList<>();
        for (int size = 0; size < 25; size++) {
            inParts.addAll(Batch.draw(sampler, inParts.size(), size, query -> query % (LIMIT + 1)));
        }
        assertThat(Batch.draw(sampler, 0, inParts.size(), query -> query % (LIMIT + 1)))
                .isEqualTo(inParts);
    }

    @Test
    void weightlessItemsDoubleTheCountWithoutCost() {
        CountTable table = Leaf.FFT.build(new int[100_000], 3).table();

        assertThat(table.packed(0)).isEqualTo(table.packed(3)).isEqualTo(CountTable.pack(1, 100_000));
    }

    @Test
    void refusesWhatDoesNotFitMemoryAndABadCutoff() {
        FftLeafSampler fft = new FftLeafSampler();

        assertThatThrownBy(() -> fft.build(repeat(100, 500), 10_000, new TestContext().withMemoryBudget(1 << 20)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("dp leaf");
        assertThatThrownBy(() -> fft.build(WEIGHTS, LIMIT, new TestContext().withOption("fft.cutoff", "63")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("fft.cutoff");
    }

    /** Samples items of weights 1 and 2, and tests how many of weight 1 a subset has. Rare numbers share a cell. */
    private static void assertLightItemsFollowTheClosedForm(int light, int heavy, int limit, int capacity, int draws) {
        int[] weights =
                IntStream.range(0, light + heavy).map(i -> i < light ? 1 : 2).toArray();
        double[] subsets = new double[capacity + 1];
        for (int ones = 0; ones <= capacity; ones++) {
            for (int twos = 0; ones + 2 * twos <= capacity; twos++) {
                subsets[ones] +=
                        binomial(light, ones).multiply(binomial(heavy, twos)).doubleValue();
            }
        }
        double perDraw = Arrays.stream(subsets).sum() / draws;
        int[] cellOf = new int[capacity + 1];
        double[] expected = new double[capacity + 1];
        int cell = 0;
        double left = draws;
        for (int ones = 0; ones <= capacity; ones++) {
            cell += expected[cell] >= 20 && left >= 20 ? 1 : 0;
            cellOf[ones] = cell;
            expected[cell] += subsets[ones] / perDraw;
            left -= subsets[ones] / perDraw;
        }
        long[] seen = new long[cell + 1];
        for (BitSet subset : Batch.draw(Leaf.FFT.build(weights, limit), 0, draws, query -> capacity)) {
            assertThat(weight(subset, weights)).isLessThanOrEqualTo(capacity);
            seen[cellOf[subset.get(0, light).cardinality()]]++;
        }
        assertFits(seen, expected);
    }

    private static void assertFits(long[] seen, double[] expected) {
        double statistic = IntStream.range(0, seen.length)
                .mapToDouble(i -> Math.pow((double) seen[i] - expected[i], 2) / expected[i])
                .sum();
        assertThat(ChiSquaredDistribution.of(seen.length - 1.0).survivalProbability(statistic))
                .isGreaterThan(FALSE_ALARM);
    }

    private static void assertCounts(CountTable table, BigInteger[] counts) {
        assertThat(table.length()).isEqualTo(counts.length);
        BigInteger sum = BigInteger.ZERO;
        for (int x = 0; x < counts.length; x++) {
            sum = sum.add(counts[x]);
            assertThat(table.prefix(x).doubleValue() / sum.doubleValue()).isCloseTo(1, within(0x1p-40));
        }
    }

    private static List<BitSet> fitting(int[] weights, int capacity) {
        return IntStream.range(0, 1 << weights.length)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
                .filter(subset -> weight(subset, weights) <= capacity)
                .toList();
    }

    private static int weight(BitSet subset, int[] weights) {
        return subset.stream().map(item -> weights[item]).sum();
    }

    private static BigInteger binomial(int items, int chosen) {
        BigInteger result = BigInteger.ONE;
        for (int k = 1; k <= chosen; k++) {
            result = result.multiply(BigInteger.valueOf(items + 1L - k)).divide(BigInteger.valueOf(k));
        }
        return result;
    }

    private static int[] repeat(int weight, int items) {
        return IntStream.generate(() -> weight).limit(items).toArray();
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }
}
