package io.github.knapcount.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountTableTest {
    @Test
    void packingKeepsThePrecisionAndTheOrder() {
        Random random = new Random(Seeds.of(6));
        for (int i = 0; i < 5000; i++) {
            double value = 1 + random.nextDouble();
            int exponent = random.nextInt(-63, 8_000_000);
            long packed = CountTable.pack(value, exponent);
            assertThat(CountTable.unpack(packed, exponent)).isCloseTo(value, within(value * CountTable.PRECISION));
            assertThat(CountTable.pack(value * (1 + 1e-11), exponent)).isGreaterThan(packed);
        }
    }

    @Test
    void roundingCarriesIntoTheExponent() {
        assertThat(CountTable.pack(Math.nextDown(2.0), 5)).isEqualTo(CountTable.pack(1, 6));
    }

    @Test
    void unpackingSaturatesOutsideTheNormalDoubles() {
        long one = CountTable.pack(1, 0);
        assertThat(CountTable.unpack(one, 1022)).isEqualTo(Double.MIN_NORMAL);
        assertThat(CountTable.unpack(one, 1023)).isZero();
        assertThat(CountTable.unpack(one, -1023)).isEqualTo(0x1p1023);
        assertThat(CountTable.unpack(one, -1024)).isInfinite();
        assertThat(CountTable.unpack(0, -5000)).isZero();
    }

    @Test
    void holdsPrefixSumsAndExtendsBothWays() {
        CountTable table = CountTable.ofCounts(BigInteger.ZERO, BigInteger.TWO, BigInteger.ZERO, BigInteger.TEN);
        assertThat(IntStream.rangeClosed(-1, 5).mapToDouble(i -> table.prefix(i).doubleValue()))
                .containsExactly(0.0, 0.0, 2.0, 2.0, 12.0, 12.0, 12.0);
    }

    @Test
    void buildingRaisesADipAndEndsTheBuilder() {
        CountTable.Builder builder =
                CountTable.builder(3).set(0, Magnitude.of(5)).set(1, Magnitude.of(4));
        CountTable table = builder.build();
        assertThat(table.prefix(1)).isEqualTo(table.prefix(2)).isEqualTo(Magnitude.of(5));
        assertThatIllegalStateException().isThrownBy(builder::build);
    }

    @Test
    void refusesWhatItCannotHold() {
        assertThatIllegalArgumentException().isThrownBy(() -> CountTable.pack(1, -64));
        assertThatThrownBy(() -> CountTable.pack(1, 9_000_000)).isInstanceOf(ResourceLimitException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> CountTable.pack(-1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> CountTable.pack(Double.NaN, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> CountTable.ofCounts(BigInteger.valueOf(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> CountTable.builder(0));
    }
}
