package io.github.knapcount.algorithm.fengjin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every run has δ = 1e-6, which is the false-alarm rate of each check that its interval contains the count. */
class FengJinAlgorithmTest {
    static Stream<Known> instances() {
        return Stream.of(
                KnownCounts.byTable("two items", new long[] {2, 3}, 4),
                KnownCounts.byTable(
                        "nearly all fit", LongStream.rangeClosed(1, 100).toArray(), 5049),
                KnownCounts.uniform(30),
                KnownCounts.uniform(300),
                KnownCounts.allScales(200),
                KnownCounts.powersOfTwo(300),
                KnownCounts.tinyItems(300, 201, 100),
                KnownCounts.tinyItems(300, 200, 85),
                KnownCounts.belowAStep(400, 3, 1),
                KnownCounts.belowAStep(1000, 200, 1000));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void theIntervalHoldsTheCount(Known known) {
        Count count = count(known, settings()).count();

        assertThat(count.guarantee()).isEqualTo(Guarantee.PROBABILISTIC);
        assertThat(known.isIn(count)).as("%s for %s", count, known.count()).isTrue();
    }

    @Test
    void theSeedAloneDecidesTheResult() {
        Known known = KnownCounts.allScales(500);
        Magnitude alone = count(known, settings().threads(1)).count().estimate();

        assertThat(count(known, settings().threads(5)).count().estimate()).isEqualTo(alone);
        assertThat(count(known, settings().seed(Seeds.of(2))).count().estimate())
                .isNotEqualTo(alone);
    }

    @Test
    void aJumpJustAboveTheCapacityLeadsToAFinerScale() {
        Known known = KnownCounts.belowAStep(3000, 2, 5_000_000);
        // Knapcount would lower this capacity to the step below, so the algorithm is called directly.
        TestContext context = new TestContext().withAccuracy(0.1, 1e-6).withSeed(Seeds.of(1));
        Count count = new FengJinAlgorithm().count(known.knapsack(), context);

        assertThat((Integer) context.details().get("attempts")).isGreaterThan(1);
        assertThat(known.isIn(count)).isTrue();
    }

    @Test
    void itemsThatAlmostNoSolutionHoldsAreLeftOut() {
        long[] weights = LongStream.range(0, 2000).map(i -> i < 1000 ? 1 : 250).toArray();
        Known known = KnownCounts.byTable("heavy and light", weights, 300);
        CountResult result = count(known, settings());

        assertThat(((Map<?, ?>) result.details().get("tables")).get("negligibleItems"))
                .isEqualTo(1000);
        assertThat(known.isIn(result.count())).isTrue();
    }

    @Test
    void tablesThatWillNotFitAreRefusedWithTheRemedy() {
        Knapsack knapsack = KnownCounts.uniform(300).knapsack();

        assertThatThrownBy(() -> new FengJinAlgorithm().count(knapsack, new TestContext().withMemoryBudget(1000)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("-Xmx");
    }

    @Test
    void theSmallestDeltaIsHonouredAndOneBelowItIsRefused() {
        Known known = KnownCounts.byTable("two items", new long[] {2, 3}, 4);
        Knapcount.Builder settings = settings().epsilon(0.99).option("feng-jin.tiny", "two-phase");

        assertThat(known.isIn(count(known, settings.delta(1e-300)).count())).isTrue();
        assertThatThrownBy(() -> count(known, settings.delta(Double.MIN_VALUE)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("delta");
    }

    @Test
    void samplesGrowWithTheLogarithmOfDeltaEvenWhereItsReciprocalOverflows() {
        long samples = new SecondPhaseBudget(0.1, 1e-155, 0.5).samples();

        assertThat(new SecondPhaseBudget(0.1, 1e-310, 0.5).samples()).isBetween(samples, 2 * samples);
    }

    private static Knapcount.Builder settings() {
        return Knapcount.builder()
                .algorithm("feng-jin")
                .epsilon(0.1)
                .delta(1e-6)
                .seed(Seeds.of(1));
    }

    private static CountResult count(Known known, Knapcount.Builder settings) {
        try (Knapcount knapcount = settings.build()) {
            return knapcount.count(known.instance());
        }
    }
}
