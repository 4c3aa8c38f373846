package io.github.knapcount.sampler.leaf;

import static io.github.knapcount.sampler.leaf.Binomials.binomial;
import static io.github.knapcount.sampler.leaf.Binomials.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.LeafSamplerContract;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variant 2 of Lemma 5.1 ({@code lem:leaf}). Each chi-squared check fails a correct sampler once in a million. */
class FftLeafSamplerTest extends LeafSamplerContract {
    private static final double FALSE_ALARM = 1e-6;

    @Override
    protected LeafSampler leafSampler() {
        return new FftLeafSampler();
    }

    @Nested
    class WithoutCutoff extends LeafSamplerContract {
        @Override
        protected LeafSampler leafSampler() {
            return new FftLeafSampler();
        }

        @Override
        protected TestContext context() {
            return new TestContext().withOption("fft.cutoff", "0");
        }
    }

    @ParameterizedTest
    @CsvSource({"62, 1, 62", "63, 1, 63", "200, 2, 250", "50000, 70, 600"})
    void equalWeightsGiveBinomials(int items, int weight, int limit) {
        Binomials.assertTable(leafSampler(), items, weight, limit);
    }

    @Test
    void jinAndWuEqualTheRecurrenceInEveryDigit() {
        int[] weights =
                new SplittableRandom(Seeds.of(2)).ints(3000, 20, 200).sorted().toArray();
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
        SplittableRandom random = new SplittableRandom(Seeds.of(3));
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

    /** The first bin's counts fit a long; the second's do not; in the third, neither do a query's ranks. */
    @ParameterizedTest
    @CsvSource({"30, 570, 11, 6, 3000", "30, 570, 24, 7, 2000", "100, 3000, 16, 16, 150"})
    void largeBinsFollowTheClosedForm(int light, int heavy, int limit, int capacity, int draws) {
        assertLightItemsFollowTheClosedForm(light, heavy, limit, capacity, draws);
    }

    @Test
    void weightlessItemsDoubleTheCountWithoutCost() {
        CountTable table = leafSampler().build(new int[100_000], 3, context()).table();

        assertThat(table.packed(0)).isEqualTo(table.packed(3)).isEqualTo(CountTable.pack(1, 100_000));
    }

    @Test
    void refusesWhatDoesNotFitMemoryAndABadCutoff() {
        FftLeafSampler fft = new FftLeafSampler();

        assertThatThrownBy(() -> fft.build(repeat(100, 500), 10_000, new TestContext().withMemoryBudget(1 << 20)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("dp leaf");
        assertThatThrownBy(() -> fft.build(repeat(3, 5), 40, new TestContext().withOption("fft.cutoff", "63")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("fft.cutoff");
    }

    /** Samples items of weights 1 and 2, and tests how many of weight 1 a subset has. Rare numbers share a cell. */
    private void assertLightItemsFollowTheClosedForm(int light, int heavy, int limit, int capacity, int draws) {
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
        for (BitSet subset : Batch.draw(leafSampler().build(weights, limit, context()), 0, draws, query -> capacity)) {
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

    private static int weight(BitSet subset, int[] weights) {
        return subset.stream().map(item -> weights[item]).sum();
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }
}
