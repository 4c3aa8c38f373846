package io.github.knapcount.algorithm.gmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.algorithm.gkmsvv.GkmsvvAlgorithm;
import io.github.knapcount.algorithm.stepfunction.Steps;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeterministicBaselinesTest {
    private static final List<CountingAlgorithm> BOTH = List.of(new GkmsvvAlgorithm(), new GmwAlgorithm());

    @Nested
    class Gkmsvv extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new GkmsvvAlgorithm();
        }
    }

    @Nested
    class Gmw extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new GmwAlgorithm();
        }
    }

    static List<Known> known() {
        long[] weights = new SplittableRandom(Seeds.of(3)).longs(60, 1, 5000).toArray();
        return List.of(
                KnownCounts.uniform(150),
                KnownCounts.allScales(150),
                KnownCounts.powersOfTwo(60),
                KnownCounts.powersOfTwo(70),
                KnownCounts.tinyItems(20, 60, 30),
                KnownCounts.belowAStep(100, 20, 1),
                KnownCounts.byTable(
                        "loose", weights, (int) (Arrays.stream(weights).sum() * 9 / 10)));
    }

    @ParameterizedTest
    @MethodSource("known")
    void everyDepthHoldsTheCount(Known known) {
        TestContext context = new TestContext().withAccuracy(0.4, 0.1);
        assertThat(known.isIn(new GkmsvvAlgorithm().count(known.knapsack(), context)))
                .isTrue();
        for (int depth = 1; depth <= 3; depth++) {
            Count count = new GmwRun(known.knapsack(), context).countAtDepth(depth);
            assertThat(known.isIn(count)).as("depth %d", depth).isTrue();
            assertThat(count.isWithin(0.981 * 0.4)).isTrue();
        }
    }

    @Test
    void aProductIsWithinItsLossAtEveryCapacity() {
        int capacity = 400_000;
        SplittableRandom random = new SplittableRandom(Seeds.of(4));
        Steps[] factors = {new Steps(BigInteger.valueOf(capacity)), new Steps(BigInteger.valueOf(capacity))};
        for (Steps factor : factors) {
            double value = Thinning.ONE;
            for (long x = 0; x < 300_000; x += 1 + random.nextInt(500)) {
                factor.add(BigInteger.valueOf(x), value);
                value *= random.nextInt(100) == 0 ? 3 : 1.01;
            }
        }
        double[] rises = new double[600_000];
        for (int i = 0; i < factors[0].size(); i++) {
            for (int j = 0; j < factors[1].size(); j++) {
                rises[
                        factors[0]
                                .positions
                                .get(i)
                                .add(factors[1].positions.get(j))
                                .intValue()] += factors[0].rise(i) / Thinning.ONE * factors[1].rise(j);
            }
        }
        Steps product = new Product(
                        factors[0], factors[1], BigInteger.valueOf(capacity), new Thinning(0.02), new TestContext())
                .compute();
        DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
        double truth = 0;
        for (int x = 0; x <= capacity; x++) {
            truth += rises[x];
            losses.accept(Math.log(truth / product.value(product.positions.countAtMost(BigInteger.valueOf(x)) - 1)));
        }
        assertThat(losses.getMin()).isGreaterThan(-1e-9);
        assertThat(losses.getMax()).isBetween(0.01, 0.02 + 1e-9);
    }

    @Test
    void countsBeyondTheRangeOfDoubles() {
        Known known = KnownCounts.byTable(
                "light", LongStream.range(0, 2600).map(i -> 1 + i % 2).toArray(), 1200);
        for (CountingAlgorithm algorithm : BOTH) {
            assertThat(known.isIn(algorithm.count(known.knapsack(), new TestContext().withAccuracy(0.3, 0.1))))
                    .isTrue();
        }
    }

    /** Each quarter of the items has 2^1318 solutions and each half 2^1631, or 2^1592 and 2^2023 with more room. */
    @Test
    void aProductOverflowsOnlyIfItsCountDoes() {
        long[] ones = new long[10_000];
        Arrays.fill(ones, 1);
        TestContext context = new TestContext().withAccuracy(0.3, 0.1);
        Known fitting = new Known("ones", Instance.of(ones, 300), KnownCounts.atMost(ones.length, 300));
        for (int depth = 2; depth <= 3; depth++) {
            assertThat(fitting.isIn(new GmwRun(fitting.knapsack(), context).countAtDepth(depth)))
                    .isTrue();
        }
        Knapsack tooLarge = Reduction.of(Instance.of(ones, 405)).core().orElseThrow();
        assertThatThrownBy(() -> new GmwRun(tooLarge, context).countAtDepth(2))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("count this large");
    }

    @Test
    void refusesWhatDoesNotFitTheMemory() {
        Knapsack knapsack = KnownCounts.powersOfTwo(200).knapsack();
        for (CountingAlgorithm algorithm : BOTH) {
            assertThatThrownBy(() -> algorithm.count(knapsack, new TestContext().withMemoryBudget(1 << 16)))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContaining("-Xmx");
        }
    }
}
