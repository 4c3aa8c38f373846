package io.github.knapcount.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class OutwardTest {
    private static final MathContext DIGITS = new MathContext(50);

    private final Random random = new Random(Seeds.of(1));

    @Test
    void boundsHoldWhenEveryRoundingGoesTheSameWay() {
        for (int units : new int[] {0, 1, 2, 3, 1000, 999_999_999}) {
            BigDecimal shrunk = shrunk(units);
            for (int round = 0; round < 200; round++) {
                double value = Math.scalb(round < 2 ? 1 - round * Outward.UNIT : 1 + random.nextDouble(), round - 50);
                BigDecimal least = new BigDecimal(value).multiply(shrunk);
                BigDecimal most = new BigDecimal(value).divide(shrunk, DIGITS);

                assertThat(new BigDecimal(Outward.down(value, units))).isLessThan(least);
                assertThat(new BigDecimal(Outward.up(value, units))).isGreaterThan(most);
                assertThat(new BigDecimal(Outward.up(-value, units))).isGreaterThan(least.negate());
                assertThat(new BigDecimal(Outward.down(-value, units))).isLessThan(most.negate());
                assertThat(Outward.up(Magnitude.of(value, 5000), units))
                        .isEqualTo(Magnitude.of(Outward.up(value, units), 5000));
                assertThat(Outward.down(Magnitude.of(value, -5000), units))
                        .isEqualTo(Magnitude.of(Outward.down(value, units), -5000));
                assertThat(Outward.up(value, units) / value - 1).isLessThan(Outward.error(units + 5.0));
            }
        }
    }

    @Test
    void theBlanketCoversItsUnits() {
        BigDecimal shrunk = shrunk(1 << 29).pow(16, DIGITS);

        assertThat(new BigDecimal(Outward.below(0.75))).isLessThan(new BigDecimal("0.75").multiply(shrunk));
        assertThat(new BigDecimal(Outward.above(0.75)).multiply(shrunk)).isGreaterThan(new BigDecimal("0.75"));
    }

    @Test
    void zeroAndInfinityStayAndImpossibleUnitsAreRefused() {
        assertThat(Outward.up(Magnitude.ZERO, 9)).isEqualTo(Magnitude.ZERO);
        assertThat(Outward.down(Magnitude.ZERO, 9)).isEqualTo(Magnitude.ZERO);
        assertThat(Outward.down(Double.POSITIVE_INFINITY, 9)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Math.exp(-Outward.VANISHING_EXPONENT)).isZero();
        for (double units : new double[] {-1, 0x1p53, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Outward.error(units));
        }
    }

    @Test
    void thisJvmKeepsToTheStatedErrors() {
        check(Math::exp, BigDecimalMath::exp, Outward.ELEMENTARY_UNITS);
        check(Math::log, BigDecimalMath::log, Outward.ELEMENTARY_UNITS);
        check(Math::sin, BigDecimalMath::sin, Outward.ELEMENTARY_UNITS);
        check(Math::cos, BigDecimalMath::cos, Outward.ELEMENTARY_UNITS);
        check(Math::tan, BigDecimalMath::tan, Outward.TAN_UNITS);
        check(Math::sinh, BigDecimalMath::sinh, Outward.HYPERBOLIC_UNITS);
        check(Math::cosh, BigDecimalMath::cosh, Outward.HYPERBOLIC_UNITS);
    }

    @Test
    void exponentialsAreEnclosed() {
        for (int round = 0; round < 40; round++) {
            double power = Math.scalb(random.nextDouble(-1, 1), round / 2);

            assertThat(BigDecimalMath.exp(new BigDecimal(power), DIGITS))
                    .isBetween(
                            Outward.expDown(power).toBigDecimal(DIGITS),
                            Outward.expUp(power).toBigDecimal(DIGITS));
        }
    }

    @Test
    void convertedIntegersTheirComplementsAndTheirLogarithmsAreEnclosed() {
        for (int bits = 2; bits < 400; bits += 9) {
            BigInteger value = new BigInteger(bits, random).setBit(1);
            Count count = Count.exactly(value);
            Magnitude nearest = Magnitude.of(value);
            Count rest = Complement.count(Count.certified(count.lower(), count.upper()), bits + 3);

            assertBetween(value, count.lower(), count.upper());
            assertBetween(
                    value,
                    Outward.down(nearest, Outward.CONVERSION_UNITS),
                    Outward.up(nearest, Outward.CONVERSION_UNITS));
            assertBetween(Complement.count(value, bits + 3), rest.lower(), rest.upper());
            assertThat(BigDecimalMath.log10(count.lower().toBigDecimal(DIGITS), DIGITS))
                    .isBetween(new BigDecimal(count.log10Lower()), new BigDecimal(count.log10Upper()));
        }
    }

    private static void assertBetween(BigInteger value, Magnitude lower, Magnitude upper) {
        MathContext all = new MathContext(200);
        assertThat(new BigDecimal(value)).isBetween(lower.toBigDecimal(all), upper.toBigDecimal(all));
    }

    private static BigDecimal shrunk(int units) {
        return BigDecimal.ONE.subtract(new BigDecimal(Outward.UNIT)).pow(units, DIGITS);
    }

    private void check(
            DoubleUnaryOperator function, BiFunction<BigDecimal, MathContext, BigDecimal> truth, double units) {
        for (int round = 0; round < 30; round++) {
            double x = random.nextDouble(0.001, Math.PI);
            BigDecimal computed = new BigDecimal(function.applyAsDouble(x));
            BigDecimal precise = truth.apply(new BigDecimal(x), DIGITS);

            assertThat(computed.subtract(precise).divide(precise, DIGITS).abs())
                    .isLessThan(new BigDecimal(Outward.error(units)));
        }
    }
}
