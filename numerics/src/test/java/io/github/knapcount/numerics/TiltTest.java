package io.github.knapcount.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TiltTest {
    private static final MathContext DIGITS = new MathContext(40);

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

            assertEncloses(tilt, known);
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

                assertEncloses(tilt, known);
                assertThat(tilt.logUpperBound() - tilt.logLowerBound()).isLessThan(20);
            }
        }
    }

    /** The count is far below Z(θ)e^θ, so only that number itself shows whether the allowance suffices. */
    @Test
    void theUpperBoundCoversItsRounding() {
        for (int[] shape : new int[][] {{3, 1}, {1000, 1}, {1000, 499}, {100_000, 3}, {100_000, 30_001}}) {
            long[] weights = new long[shape[0]];
            Arrays.fill(weights, 1_000_000_007);
            weights[0]--;
            long capacity = shape[1] * weights[1];
            Tilt tilt =
                    new Tilt(Reduction.of(Instance.of(weights, capacity)).core().orElseThrow());
            BigDecimal theta = new BigDecimal(tilt.theta());
            BigDecimal rate = theta.divide(BigDecimal.valueOf(capacity), DIGITS);
            BigDecimal truth = logFactor(rate, weights[1])
                    .multiply(BigDecimal.valueOf(weights.length - 1))
                    .add(logFactor(rate, weights[0]))
                    .add(theta);

            assertThat(new BigDecimal(tilt.logUpperBound())).isGreaterThan(truth);
        }
    }

    /** Where only single items fit, the lower bound is the count itself. */
    @Test
    void theBoundFromSingleItemsCoversItsRounding() {
        for (int n = 2; n < 40; n++) {
            Known known = KnownCounts.byTable("", LongStream.range(50, 50 + n).toArray(), 100);

            assertEncloses(new Tilt(known.knapsack()), known);
        }
    }

    private static BigDecimal logFactor(BigDecimal rate, long weight) {
        BigDecimal odds = BigDecimalMath.exp(rate.multiply(BigDecimal.valueOf(-weight)), DIGITS);
        return BigDecimalMath.log(BigDecimal.ONE.add(odds), DIGITS);
    }

    private static void assertEncloses(Tilt tilt, Known known) {
        assertThat(BigDecimalMath.log(new BigDecimal(known.count(), DIGITS), DIGITS))
                .isBetween(new BigDecimal(tilt.logLowerBound()), new BigDecimal(tilt.logUpperBound()));
    }

    @Test
    void equalWeightsGiveTheLogOdds() {
        Tilt tilt = new Tilt(KnownCounts.belowAStep(1000, 99, 1).knapsack());

        assertThat(tilt.theta() / 100).isCloseTo(Math.log(9), within(1e-5));
    }
}
