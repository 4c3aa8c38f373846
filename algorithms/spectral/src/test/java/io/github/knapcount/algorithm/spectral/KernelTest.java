package io.github.knapcount.algorithm.spectral;

import static io.github.knapcount.algorithm.spectral.Precise.DIGITS;
import static io.github.knapcount.algorithm.spectral.Precise.PI;
import static io.github.knapcount.algorithm.spectral.Precise.TWO;
import static io.github.knapcount.algorithm.spectral.Precise.exact;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    @ParameterizedTest
    @CsvSource({
        "40, 7, false",
        "40, 100000, false",
        "70, 4000000000000000, false",
        "1, 1000, true",
        "30, 4000000000000000, true"
    })
    void coefficientsAreWithinTheirError(int bits, long wanted, boolean isExact) {
        TiltedItems items = new TiltedItems(PreciseCoins.knapsack(50, 50, bits, bits + 2, 7), new TestContext());
        Period period = Period.shortest(items, 1e-9);
        Kernel kernel = new Kernel(items, period, wanted);
        long degree = kernel.degree;
        BigDecimal thetaPeriod = exact(items.theta).multiply(exact(period.length()));
        LongStream ks = LongStream.concat(
                LongStream.of(0, 1, degree / 2, degree / 2 + 1, degree - 1, degree),
                new SplittableRandom(Seeds.of(bits)).longs(12, 1, degree));

        assertThat(kernel.isExact).isEqualTo(isExact);
        for (long k : ks.toArray()) {
            Truth truth = isExact ? discrete(thetaPeriod, k, degree) : vaaler(thetaPeriod, k, degree);
            Kernel.Coefficients at = kernel.at(k);

            assertThat(Precise.distance(truth.a(), at.estimateRe(), at.estimateIm())
                            + Precise.distance(truth.b(), at.radiusRe(), at.radiusIm()))
                    .as("coefficient %d", k)
                    .isLessThan(at.size() * Outward.error(Kernel.ERROR_UNITS));
            assertThat(truth.a().abs(DIGITS).add(truth.b().abs(DIGITS)))
                    .isLessThan(exact(Outward.up(at.size(), Kernel.ERROR_UNITS)));
        }
    }

    private record Truth(BigComplex a, BigComplex b) {}

    private static Truth vaaler(BigDecimal thetaPeriod, long k, long degree) {
        BigComplex g = BigComplex.valueOf(thetaPeriod, PI.multiply(BigDecimal.valueOf(2 * k)))
                .reciprocal(DIGITS);
        BigDecimal share = BigDecimal.ONE.divide(BigDecimal.valueOf(degree + 1), DIGITS);
        if (k == 0) {
            return new Truth(g, BigComplex.valueOf(share));
        }
        BigDecimal u = share.multiply(BigDecimal.valueOf(k));
        BigDecimal rest = BigDecimal.ONE.subtract(u);
        BigComplex turn = Precise.turn(u.divide(TWO, DIGITS));
        BigDecimal j = PI.multiply(u)
                .multiply(rest)
                .multiply(turn.re)
                .divide(turn.im, DIGITS)
                .add(u);
        return new Truth(
                g.multiply(j.multiply(TWO), DIGITS),
                g.multiply(thetaPeriod, DIGITS).add(BigDecimal.ONE).multiply(rest.multiply(share), DIGITS));
    }

    /** Sums the geometric series of e^(-(θ + iω)x) over x = 1/2, 3/2, and so on. */
    private static Truth discrete(BigDecimal thetaPeriod, long k, long degree) {
        BigDecimal twicePoints = BigDecimal.valueOf(4 * degree);
        BigComplex first = Precise.turn(BigDecimal.valueOf(-k).divide(twicePoints, DIGITS))
                .multiply(BigDecimalMath.exp(thetaPeriod.negate().divide(twicePoints, DIGITS), DIGITS), DIGITS);
        BigComplex sum = first.divide(BigComplex.ONE.subtract(first.multiply(first, DIGITS)), DIGITS);
        return new Truth(
                sum.divide(BigDecimal.valueOf(k == 0 || k == degree ? 2 * degree : degree), DIGITS), BigComplex.ZERO);
    }
}
