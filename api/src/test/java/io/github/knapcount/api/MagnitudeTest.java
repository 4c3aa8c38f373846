package io.github.knapcount.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MagnitudeTest {
    private static final MathContext WIDE = new MathContext(80);

    private final Random random = new Random(Seeds.of(1));

    static BigDecimal exact(Magnitude value) {
        BigDecimal power = new BigDecimal(BigInteger.ONE.shiftLeft((int) Math.abs(value.exponent())));
        BigDecimal mantissa = new BigDecimal(value.mantissa());
        return value.exponent() >= 0 ? mantissa.multiply(power) : mantissa.divide(power);
    }

    /** The digits are those of 10^(n log10 2), from a logarithm of 60 digits. */
    @Test
    void printsExponentsBeyondThoseOfABigDecimal() {
        assertThat(Magnitude.ONE.timesPowerOfTwo(1L << 40).toString(12, RoundingMode.FLOOR))
                .isEqualTo("8.05723224506e+330985980541");
        assertThat(Magnitude.ONE.timesPowerOfTwo(-(1L << 40)).toString(12, RoundingMode.FLOOR))
                .isEqualTo("1.24112098247e-330985980542");
    }

    @Test
    void arithmeticRoundsToNearest() {
        for (int i = 0; i < 300; i++) {
            Magnitude a = Magnitude.of(random.nextDouble(), random.nextInt(-1200, 1200));
            Magnitude b = Magnitude.of(random.nextDouble(), a.exponent() + random.nextInt(-70, 70));
            assertClose(a.plus(b), exact(a).add(exact(b)), 0x1p-53);
            assertClose(a.minus(b), exact(a).subtract(exact(b)).max(BigDecimal.ZERO), 0x1p-53);
            assertClose(a.times(b), exact(a).multiply(exact(b)), 0x1p-53);
            assertClose(a.dividedBy(b), exact(a).divide(exact(b), WIDE), 0x1p-53);
            assertThat(Integer.signum(a.compareTo(b))).isEqualTo(exact(a).compareTo(exact(b)));
        }
    }

    @Test
    void convertsIntegersOfAnyLength() {
        for (int bits = 0; bits < 300; bits++) {
            BigInteger value = new BigInteger(bits, random);
            assertClose(Magnitude.of(value), new BigDecimal(value), 0x1p-52);
        }
    }

    @Test
    void expMatchesPowersOfTheSeriesForE() {
        BigDecimal e = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; k < 70; k++) {
            e = e.add(term);
            term = term.divide(BigDecimal.valueOf(k), WIDE);
        }
        for (int power : new int[] {0, 1, -1, 709, 710, -800, 50_001}) {
            assertClose(Magnitude.exp(power), e.pow(power, WIDE), 0x1p-51);
        }
        assertThat(Magnitude.exp(Double.NEGATIVE_INFINITY)).isEqualTo(Magnitude.ZERO);
    }

    @Test
    void zeroIsBelowEverythingAndAddsNothing() {
        Magnitude tiny = Magnitude.of(1, -1_000_000);
        assertThat(Magnitude.ZERO).isLessThan(tiny);
        assertThat(Magnitude.ZERO.plus(tiny)).isEqualTo(tiny);
        assertThat(tiny.minus(Magnitude.ZERO)).isEqualTo(tiny);
        assertThat(tiny.times(0)).isEqualTo(Magnitude.ZERO).hasSameHashCodeAs(Magnitude.of(-0.0));
        assertThatThrownBy(() -> tiny.dividedBy(Magnitude.ZERO)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void crossesTheEndsOfTheDoubles() {
        assertThat(Magnitude.of(Double.MIN_VALUE)).isEqualTo(Magnitude.of(1, -1074));
        assertThat(Magnitude.of(1, 1024).doubleValue()).isInfinite();
        assertThat(Magnitude.of(1, -1L << 40).doubleValue()).isZero();
        assertThat(Magnitude.of(BigInteger.TEN.pow(5000)).log10()).isCloseTo(5000, within(2e-12));
    }

    @Test
    void printedBoundsEncloseTheValue() {
        for (int i = 0; i < 300; i++) {
            Magnitude value = Magnitude.of(random.nextDouble(), random.nextInt(-600, 3000));
            int digits = random.nextInt(1, 18);
            assertThat(exact(value))
                    .isBetween(
                            new BigDecimal(value.toString(digits, RoundingMode.FLOOR)),
                            new BigDecimal(value.toString(digits, RoundingMode.CEILING)));
        }
    }

    @Test
    void printsScientificNotation() {
        assertThat(Magnitude.of(1000).toString(3, RoundingMode.CEILING)).isEqualTo("1.00e+3");
        assertThat(Magnitude.of(999_999)).hasToString("1.0000e+6");
        assertThat(Magnitude.of(0.125)).hasToString("1.2500e-1");
        assertThat(Magnitude.of(1, 10_000)).hasToString("1.9951e+3010");
    }

    @Test
    void refusesWhatItCannotHold() {
        for (double value : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Magnitude.of(value));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Magnitude.of(BigInteger.valueOf(-1)));
    }

    private static void assertClose(Magnitude actual, BigDecimal expected, double error) {
        assertThat(exact(actual).subtract(expected).abs())
                .isLessThanOrEqualTo(expected.multiply(new BigDecimal(error)));
    }
}
