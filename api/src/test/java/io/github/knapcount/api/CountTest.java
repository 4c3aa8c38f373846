package io.github.knapcount.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CountTest {
    @Test
    void anExactCountLiesInItsOwnInterval() {
        Random random = new Random(Seeds.of(2));
        for (int bits = 0; bits < 400; bits++) {
            BigInteger value = new BigInteger(bits, random);
            Count count = Count.exactly(value);
            assertThat(new BigDecimal(value))
                    .isBetween(MagnitudeTest.exact(count.lower()), MagnitudeTest.exact(count.upper()));
            assertThat(count).hasToString(value.toString());
            assertThat(count.isWithin(1e-300)).isTrue();
        }
    }

    @Test
    void logarithmsAreRoundedOutward() {
        for (int power = 0; power < 3000; power += 7) {
            Count count = Count.exactly(BigInteger.TEN.pow(power));
            assertThat(count.log10Lower()).isBetween(power - 1e-11, (double) power);
            assertThat(count.log10Upper()).isBetween((double) power, power + 1e-11);
        }
        assertThat(Count.exactly(BigInteger.ZERO).log10Upper()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aCertifiedEstimateErrsEquallyTowardsBothBounds() {
        Count count = Count.certified(Magnitude.of(90), Magnitude.of(110));
        assertThat(count.estimate()).isEqualTo(Magnitude.of(99));
        assertThat(count.isWithin(0.1001)).isTrue();
        assertThat(count.isWithin(0.0999)).isFalse();
        assertThat(count.exact()).isEmpty();
    }

    @Test
    void accuracyIsCheckedOnEachSide() {
        Magnitude low = Magnitude.of(100);
        Magnitude high = Magnitude.of(110);
        assertThat(Count.probabilistic(low, high, high).isWithin(0.095)).isFalse();
        assertThat(Count.probabilistic(low, low, high).isWithin(0.095)).isTrue();
        assertThat(Count.probabilistic(low, low, high).isWithin(0.09)).isFalse();
    }

    @Test
    void theTextbookIntervalIsWithinEpsilonAndAWiderOneIsNot() {
        Random random = new Random(Seeds.of(3));
        for (int i = 0; i < 5000; i++) {
            double epsilon = 0.999 * Math.pow(10, -11 * random.nextDouble());
            Magnitude m = Magnitude.of(1 + random.nextDouble(), random.nextInt(200));
            Magnitude lower = m.times(1 / (1 + epsilon));
            Magnitude upper = m.times(1 / (1 - epsilon));
            assertThat(Count.probabilistic(lower, m, upper).isWithin(epsilon)).isTrue();
            assertThat(Count.probabilistic(lower.times(1 - 1e-14), m, upper).isWithin(epsilon))
                    .isFalse();
            assertThat(Count.probabilistic(lower, m, upper.times(1 + 1e-14)).isWithin(epsilon))
                    .isFalse();

            Count made = Count.probabilistic(m, epsilon);
            assertThat(made.isWithin(epsilon)).isTrue();
            BigDecimal error = new BigDecimal(epsilon);
            assertThat(MagnitudeTest.exact(m))
                    .isBetween(
                            MagnitudeTest.exact(made.lower()).multiply(BigDecimal.ONE.add(error)),
                            MagnitudeTest.exact(made.upper()).multiply(BigDecimal.ONE.subtract(error)));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Count.probabilistic(Magnitude.ONE, 1));
    }

    @Test
    void freeItemsDoubleEveryPart() {
        assertThat(Count.exactly(BigInteger.valueOf(3)).timesPowerOfTwo(70).exact())
                .contains(BigInteger.valueOf(3).shiftLeft(70));
        Count count = Count.probabilistic(Magnitude.of(3), Magnitude.of(4), Magnitude.of(5))
                .timesPowerOfTwo(2);
        assertThat(new Magnitude[] {count.lower(), count.estimate(), count.upper()})
                .containsExactly(Magnitude.of(12), Magnitude.of(16), Magnitude.of(20));
        assertThat(count.guarantee()).isEqualTo(Guarantee.PROBABILISTIC);
    }

    @Test
    void aNarrowIntervalGetsMoreDigits() {
        assertThat(Count.certified(Magnitude.of(123_456_788), Magnitude.of(123_456_790))
                        .toString())
                .startsWith("1.23456789");
    }

    @Test
    void refusesAnEstimateOutsideItsInterval() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Count.probabilistic(Magnitude.of(2), Magnitude.ONE, Magnitude.of(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> Count.certified(Magnitude.of(2), Magnitude.ONE));
    }
}
