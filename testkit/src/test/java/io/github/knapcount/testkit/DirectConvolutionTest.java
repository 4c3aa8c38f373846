package io.github.knapcount.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectConvolutionTest extends ConvolutionContract {
    private final TestContext context = new TestContext();
    private final Convolution direct = context.component(Convolution.class, "direct");

    @Override
    protected Convolution convolution() {
        return direct;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 60, 5000})
    void errsOnlyByPacking(int bits) {
        Random random = new Random(Seeds.of(bits));
        for (int round = 0; round < 60; round++) {
            CountTable f = table(random, bits);
            CountTable g = table(random, bits);
            int length = 1 + random.nextInt(f.length() + g.length() - 1);
            CountTable product = direct.convolve(f, g, length, Convolution.MIN_TOLERANCE, context);
            assertThat(product.length()).isEqualTo(length);
            for (int k = 0; k < length; k++) {
                BigInteger truth = BigInteger.ZERO;
                for (int i = 0; i <= k; i++) {
                    truth = truth.add(cell(f, i).subtract(cell(f, i - 1)).multiply(cell(g, k - i)));
                }
                assertThat(cell(product, k).subtract(truth).abs()).isLessThanOrEqualTo(truth.shiftRight(40));
            }
        }
    }

    private static CountTable table(Random random, int bits) {
        BigInteger[] counts = new BigInteger[1 + random.nextInt(25)];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = random.nextInt(3) == 0 ? BigInteger.ZERO : new BigInteger(1 + random.nextInt(bits), random);
        }
        return CountTable.ofCounts(counts);
    }

    private static BigInteger cell(CountTable table, int index) {
        int lastPlace = CountTable.exponent(table.packed(index)) - CountTable.FRACTION_BITS;
        return BigInteger.valueOf((long) CountTable.unpack(table.packed(index), lastPlace))
                .shiftLeft(lastPlace);
    }
}
