package io.github.knapcount.convolution.fft.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NttProductTest {
    private final ExactProduct product = new NttProduct();
    private final TestContext context = new TestContext().withThreads(2);
    private final Random random = new Random(Seeds.of(1));

    @Test
    void theModuliArePrimesWithEnoughRoom() {
        BigInteger larger = BigInteger.valueOf(PrimeField.LARGER.prime);
        BigInteger smaller = BigInteger.valueOf(PrimeField.SMALLER.prime);
        assertThat(List.of(larger, smaller)).allMatch(p -> p.isProbablePrime(100) && p.intValue() == 1);
        assertThat(larger.multiply(smaller).bitLength()).isEqualTo(124);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 55, 56, 57, 64, 112, 168, 1000, 30_000})
    void bigCoefficientsMatchTheSchoolbookProduct(int bits) {
        for (int round = 0; round < 8; round++) {
            BigInteger[] a = coefficients(random.nextInt(20), bits, round % 2 == 0);
            BigInteger[] b = coefficients(1 + random.nextInt(20), round < 4 ? bits : 70, round % 2 == 0);
            int length = random.nextInt(45);
            assertThat(product.multiply(a, b, length, context)).isEqualTo(schoolbook(a, b, length));
        }
    }

    @Test
    void aLongProductOfTheLargestCoefficientsHasItsClosedForm() {
        BigInteger[] a = coefficients(70_000, 318, true);
        BigInteger[] square = product.multiply(a, a, 139_999, context);
        BigInteger[] expected = new BigInteger[square.length];
        Arrays.setAll(expected, k -> a[0].pow(2).multiply(BigInteger.valueOf(Math.min(k + 1, 139_999 - k))));
        assertThat(Arrays.mismatch(square, expected)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 18, 19, 20, 26, 27, 28})
    void wordsMatchTheSchoolbookProduct(int bits) {
        for (boolean largest : new boolean[] {false, true}) {
            BigInteger[] a = coefficients(128, bits, largest);
            BigInteger[] b = coefficients(300, bits, largest);
            for (int length : new int[] {0, 1, 200, 500}) {
                assertThat(product.multiply(words(a), words(b), length, context))
                        .isEqualTo(words(schoolbook(a, b, length)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 17, 33, 64, 65})
    void wordsMatchAroundEachPowerOfTwo(int count) {
        BigInteger[] a = coefficients(count, 12, false);
        for (int other = 1; other <= 140; other++) {
            BigInteger[] b = coefficients(other, 12, false);
            for (int length : new int[] {count + other, 1 + random.nextInt(count + other)}) {
                assertThat(product.multiply(words(a), words(b), length, context))
                        .isEqualTo(words(schoolbook(a, b, length)));
            }
        }
    }

    @Test
    void reachesTheLargestLong() {
        assertThat(product.multiply(new long[] {Long.MAX_VALUE, 5}, new long[] {1}, 3, context))
                .containsExactly(Long.MAX_VALUE, 5, 0);
    }

    @Test
    void refusesNegativeCoefficientsAndWhatDoesNotFit() {
        assertThatThrownBy(() -> product.multiply(new long[] {1, -2}, new long[] {1}, 2, context))
                .hasMessageContaining("coefficient 1 is negative");
        BigInteger[] a = coefficients(1000, 1000, true);
        assertThatThrownBy(() -> product.multiply(a, a, 1000, context.withMemoryBudget(100_000)))
                .isInstanceOf(ResourceLimitException.class);
    }

    private BigInteger[] coefficients(int count, int bits, boolean largest) {
        BigInteger[] values = new BigInteger[count];
        Arrays.setAll(
                values,
                i -> largest ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE) : new BigInteger(bits, random));
        return values;
    }

    private static long[] words(BigInteger[] values) {
        return Stream.of(values).mapToLong(BigInteger::longValueExact).toArray();
    }

    private static BigInteger[] schoolbook(BigInteger[] a, BigInteger[] b, int length) {
        BigInteger[] sums = new BigInteger[length];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length && i + j < length; j++) {
                sums[i + j] = sums[i + j].add(a[i].multiply(b[j]));
            }
        }
        return sums;
    }
}
