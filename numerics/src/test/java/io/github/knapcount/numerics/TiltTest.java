package io.github.knapcount.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TiltTest {
    @Test
    void theBoundsHoldTheCount() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 300; round++) {
            long[] weights = random.longs(random.nextInt(3, 80), 2, 3L << random.nextInt(7))
                    .toArray();
            weights[0] = 1;
            int heaviest = (int) Arrays.stream(weights).max().orElseThrow();
            Known known = KnownCounts.byTable("", weights, random.nextInt(heaviest, (int)
                    Arrays.stream(weights).sum()));
            Tilt tilt = new Tilt(known.knapsack());

            assertThat(Math.log(known.count().doubleValue())).isBetween(tilt.logLowerBound(), tilt.logUpperBound());
        }
    }

    /** Equal weights with the capacity just below a step are the worst case for the normal approximation. */
    @Test
    void withManyItemsTheBoundsHoldTheCountAndAreClose() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        for (int round = 0; round < 12; round++) {
            int n = random.nextInt(1000, 1400);
            long[] weights = random.longs(n, 1, 6).toArray();
            int capacity = (int) (Arrays.stream(weights).sum() * random.nextInt(10, 50) / 100);
            for (Known known : List.of(
                    KnownCounts.byTable("", weights, capacity),
                    KnownCounts.belowAStep(n, random.nextInt(n / 10, n / 2), 1))) {
                Tilt tilt = new Tilt(known.knapsack());

                assertThat(Magnitude.of(known.count()).log10() * Math.log(10))
                        .isBetween(tilt.logLowerBound(), tilt.logUpperBound());
                assertThat(tilt.logUpperBound() - tilt.logLowerBound()).isLessThan(20);
            }
        }
    }

    @Test
    void equalWeightsGiveTheLogOdds() {
        Tilt tilt = new Tilt(KnownCounts.belowAStep(1000, 99, 1).knapsack());

        assertThat(tilt.theta() / 100).isCloseTo(Math.log(9), within(1e-5));
    }
}
