package io.github.knapcount.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightsTest {
    @Test
    void summariesAreExactAroundTheWidthOfALong() {
        Random random = new Random(Seeds.of(3));
        for (int bits = 1; bits < 130; bits++) {
            int width = bits;
            List<BigInteger> values = Stream.generate(
                            () -> new BigInteger(width, random).multiply(BigInteger.valueOf(random.nextInt(-1, 2))))
                    .limit(40)
                    .toList();
            Weights weights = Weights.of(values.toArray(BigInteger[]::new));
            assertThat(weights.total()).isEqualTo(values.stream().reduce(BigInteger.ZERO, BigInteger::add));
            assertThat(weights.min()).isEqualTo(Collections.min(values));
            assertThat(weights.max()).isEqualTo(Collections.max(values));
            for (int i = 0; i < values.size(); i++) {
                BigDecimal value = new BigDecimal(values.get(i));
                assertThat(weights.get(i)).isEqualTo(values.get(i));
                assertThat(new BigDecimal(1024 * weights.getScaled(i, 10)))
                        .isCloseTo(value, within(value.abs().multiply(new BigDecimal(Math.ulp(1.0)))));
            }
        }
    }

    @Test
    void bothFactoriesAgreeOnWhatFitsALong() {
        for (long value : new long[] {(1L << 62) - 1, 1L << 62, 1 - (1L << 62), -1L << 62, Long.MIN_VALUE}) {
            boolean fits = BigInteger.valueOf(value).abs().bitLength() <= 62;
            assertThat(Weights.of(value).fitLongs()).isEqualTo(fits);
            assertThat(Weights.of(BigInteger.valueOf(value)).fitLongs()).isEqualTo(fits);
            assertThat(Weights.of(value, value, value).total())
                    .isEqualTo(BigInteger.valueOf(value).multiply(BigInteger.valueOf(3)));
        }
    }

    @Test
    void aSelectionOfSmallWeightsFitsLongsAgain() {
        Weights weights = Weights.of(BigInteger.ONE.shiftLeft(100), BigInteger.TWO, BigInteger.TEN);
        Weights small = weights.select(new int[] {2, 1});
        assertThat(small.fitLongs()).isTrue();
        assertThat(new long[] {small.getLong(0), small.getLong(1)}).containsExactly(10, 2);
        assertThat(weights.select(new int[0]).total()).isZero();
        assertThatThrownBy(() -> weights.getLong(0)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void ignoresLaterChangesToTheCallersArray() {
        long[] values = {1, 2};
        Weights weights = Weights.of(values);
        Arrays.fill(values, 9);
        assertThat(weights.getLong(1)).isEqualTo(2);
    }
}
