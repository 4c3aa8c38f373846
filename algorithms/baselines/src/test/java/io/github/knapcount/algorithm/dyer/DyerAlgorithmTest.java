package io.github.knapcount.algorithm.dyer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DyerAlgorithmTest extends CountingAlgorithmContract {
    @Override
    protected CountingAlgorithm algorithm() {
        return new DyerAlgorithm();
    }

    /** A correct algorithm fails with probability at most 4e-6. */
    @Test
    void holdsKnownCounts() {
        for (Known known : List.of(
                KnownCounts.uniform(400),
                KnownCounts.allScales(300),
                KnownCounts.powersOfTwo(200),
                KnownCounts.tinyItems(20, 100, 50))) {
            Count count = algorithm().count(known.knapsack(), new TestContext().withAccuracy(0.1, 1e-6));
            assertThat(known.isIn(count)).as(known.name()).isTrue();
        }
    }

    /** If misses had probability δ, each check would raise a false alarm once in a million. */
    @ParameterizedTest
    @ValueSource(strings = {"control-variate", "gamma"})
    void missesOnHardFamiliesAreNoMoreFrequentThanDelta(String estimator) {
        int runs = 150;
        TestContext context = new TestContext().withAccuracy(0.2, 0.1).withOption("dyer.estimator", estimator);
        for (Known known : List.of(
                KnownCounts.onAStep(60, 11), KnownCounts.belowAStep(60, 10, 1), KnownCounts.tinyItems(20, 41, 20))) {
            Knapsack knapsack = known.knapsack();
            long misses = IntStream.range(0, runs)
                    .filter(seed -> !known.isIn(algorithm().count(knapsack, context.withSeed(Seeds.of(seed)))))
                    .count();
            assertThat(misses).as(known.name()).isLessThanOrEqualTo(35);
        }
    }

    @Test
    void theTableIsAccurateFarBeyondTheRangeOfDoubles() {
        int[] ones = new int[5000];
        Arrays.fill(ones, 1);
        BigInteger truth = BigInteger.ZERO;
        BigInteger term = BigInteger.ONE;
        for (int k = 0; k <= 900; k++) {
            truth = truth.add(term);
            term = term.multiply(BigInteger.valueOf(ones.length - k)).divide(BigInteger.valueOf(k + 1));
        }
        Magnitude size = new DyerTable(new RoundedItems(ones), 900, 900, new TestContext()).sizeUpTo(900);
        assertThat(size.dividedBy(Magnitude.of(truth)).doubleValue()).isCloseTo(1, within(ones.length * 0x1p-52));
    }

    @Test
    void tilesAgreeWithAPlainTable() {
        int[] weights = new SplittableRandom(Seeds.of(1)).ints(900, 1, 1200).toArray();
        double[] atMost = new double[200_001];
        Arrays.fill(atMost, 1);
        for (int weight : weights) {
            for (int x = atMost.length - 1; x >= weight; x--) {
                atMost[x] += atMost[x - weight];
            }
        }
        DyerTable table = new DyerTable(new RoundedItems(weights), 200_000, 200_000, new TestContext().withThreads(3));
        assertThat(table.sizeUpTo(200_000).doubleValue()).isEqualTo(atMost[200_000]);
    }

    @Test
    void lessMemoryGivesTheSameCountOrARefusal() {
        long[] weights =
                new SplittableRandom(Seeds.of(2)).longs(2000, 1, 1L << 40).toArray();
        Knapsack knapsack =
                Reduction.of(Instance.of(weights, 250L << 40)).core().orElseThrow();
        TestContext roomy = new TestContext().withAccuracy(0.3, 0.1);
        Count count = algorithm().count(knapsack, roomy);
        assertThat(roomy.details()).containsKeys("seconds", "tables", "samples");
        assertThatThrownBy(() -> {
                    for (long bytes = 8 << 20; bytes > 0; bytes = bytes * 2 / 3) {
                        TestContext tight =
                                new TestContext().withAccuracy(0.3, 0.1).withMemoryBudget(bytes);
                        assertThat(algorithm().count(knapsack, tight).estimate())
                                .isEqualTo(count.estimate());
                    }
                })
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("-Xmx");
    }
}
