package io.github.knapcount.convolution.maxplus.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.TableShapes;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claim of {@code lem:sum-approx-conv}, against sums in big integers. */
class EveryBackendTest {
    /** Every cell is a multiple of 2^-41. */
    private static final int SCALE = 41;

    private static final int[] TOLERANCE_BITS = {36, 20, 4};

    private final TestContext context = new TestContext().withOption("maxplus.cutoff", "0");
    private final List<Convolution> backends = context.components(Convolution.class);
    private final Convolution maxplus = new MaxPlusConvolution();

    @Test
    void findsEveryBackend() {
        assertThat(backends).extracting(Convolution::name).contains("direct", "exact-fft", "tilted-fft", "maxplus");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 70})
    void keepsEveryPrefixSumOnEveryPairOfShapes(int size) {
        Random random = new Random(size);
        TableShapes.all(size, 1)
                .forEach((fName, f) -> TableShapes.all(1 + random.nextInt(2 * size), 2)
                        .forEach((gName, g) -> check(fName + " * " + gName, f, g, random)));
    }

    @Test
    void keepsEveryPrefixSumOnLongerTables() {
        Random random = new Random(3);
        Map<String, CountTable> others = TableShapes.all(330, 4);
        TableShapes.all(400, 3).forEach((name, f) -> check(name, f, others.get(name), random));
    }

    /** Steps that fall back, and long runs of zeros, exercise the prefix maxima. */
    @ParameterizedTest
    @ValueSource(ints = {3, 45, 400, 5000})
    void keepsEveryPrefixSumOnErraticSteps(int bits) {
        Random random = new Random(bits);
        for (int round = 0; round < 25; round++) {
            check("round " + round, erratic(bits, random), erratic(bits, random), random);
        }
    }

    @Test
    void maxplusIgnoresSeedThreadsAndCutoff() {
        CountTable f = TableShapes.ofLogs(150, i -> 0.5 * i * i);
        CountTable expected = maxplus.convolve(f, f, 250, 1e-6, context);
        for (String cutoff : List.of("0", "1000")) {
            TestContext other = new TestContext().withSeed(99).withThreads(2).withOption("maxplus.cutoff", cutoff);
            assertThat(cells(maxplus.convolve(f, f, 250, 1e-6, other), 250)).isEqualTo(cells(expected, 250));
        }
    }

    @Test
    void maxplusRefusesBadSettings() {
        CountTable f = TableShapes.ofLogs(5, i -> i);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> maxplus.convolve(f, f, 5, Double.NaN, context))
                .withMessageContaining("tolerance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> maxplus.convolve(f, f, 5, 0.1, context.withOption("maxplus.cutoff", "-1")))
                .withMessageContaining("maxplus.cutoff");
    }

    private void check(String name, CountTable f, CountTable g, Random random) {
        int full = f.length() + g.length() - 1;
        int length = random.nextBoolean() ? full : 1 + random.nextInt(full);
        int bits = TOLERANCE_BITS[random.nextInt(TOLERANCE_BITS.length)];
        BigInteger[] truth = truth(cells(f, length), cells(g, length));
        context.withSeed(random.nextLong());
        for (Convolution backend : backends) {
            CountTable product = backend.convolve(f, g, length, Math.scalb(1.0, -bits), context);
            assertThat(product.length()).isEqualTo(length);
            BigInteger[] actual = cells(product, length, 2 * SCALE);
            assertThat(IntStream.range(0, length)
                            .filter(k -> actual[k]
                                            .subtract(truth[k])
                                            .abs()
                                            .shiftLeft(bits)
                                            .compareTo(truth[k])
                                    > 0))
                    .as("cells of %s that %s misses by over 2^-%d", name, backend.name(), bits)
                    .isEmpty();
        }
    }

    private static BigInteger[] truth(BigInteger[] f, BigInteger[] g) {
        BigInteger[] truth = new BigInteger[f.length];
        Arrays.fill(truth, BigInteger.ZERO);
        for (int i = 0; i < f.length; i++) {
            BigInteger step = i == 0 ? f[0] : f[i].subtract(f[i - 1]);
            int zeros = step.getLowestSetBit();
            BigInteger odd = step.shiftRight(zeros);
            for (int k = i; k < f.length && zeros >= 0; k++) {
                truth[k] = truth[k].add(odd.multiply(g[k - i]).shiftLeft(zeros));
            }
        }
        return truth;
    }

    private static CountTable erratic(int bits, Random random) {
        int length = 1 + random.nextInt(60);
        int sparseness = 1 + random.nextInt(10);
        return CountTable.ofCounts(IntStream.range(0, length)
                .mapToObj(i -> random.nextInt(sparseness) > 0
                        ? BigInteger.ZERO
                        : new BigInteger(1 + bits * i / length + random.nextInt(50), random))
                .toArray(BigInteger[]::new));
    }

    private static BigInteger[] cells(CountTable table, int length) {
        return cells(table, length, SCALE);
    }

    private static BigInteger[] cells(CountTable table, int length, int scale) {
        return IntStream.range(0, length)
                .mapToObj(i -> {
                    int lastPlace = CountTable.exponent(table.packed(i)) - CountTable.FRACTION_BITS;
                    return BigInteger.valueOf((long) CountTable.unpack(table.packed(i), lastPlace))
                            .shiftLeft(lastPlace + scale);
                })
                .toArray(BigInteger[]::new);
    }
}
