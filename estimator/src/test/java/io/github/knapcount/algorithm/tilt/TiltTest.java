package io.github.knapcount.algorithm.tilt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.algorithm.KnownCounts;
import io.github.knapcount.algorithm.KnownCounts.Known;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TiltTest {
    @Test
    void theBoundsHoldTheCount() {
        SplittableRandom random = new SplittableRandom(1);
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

    @Test
    void equalWeightsGiveTheLogOdds() {
        Tilt tilt = new Tilt(KnownCounts.belowAStep(1000, 99, 1).knapsack());

        assertThat(tilt.theta() / 100).isCloseTo(Math.log(9), within(1e-5));
    }
}
