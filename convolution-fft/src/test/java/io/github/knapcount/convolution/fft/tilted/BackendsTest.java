package io.github.knapcount.convolution.fft.tilted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.direct.DirectConvolution;
import io.github.knapcount.convolution.fft.exact.ExactFftConvolution;
import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.TableShapes;
import io.github.knapcount.testkit.TestContext;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendsTest {
    private static final Convolution VECTOR = new TiltedFftConvolution(cells -> Kernels.fastest(), true);
    private static final Convolution SCALAR = new TiltedFftConvolution(cells -> Kernels.scalar(), true);
    private static final Convolution DIRECT = new DirectConvolution();
    private static final Convolution EXACT = new ExactFftConvolution();
    private static final double[] TOLERANCES = {Convolution.MIN_TOLERANCE, 1e-9, 1e-4, 0.1};

    private final TestContext context = new TestContext();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 130, 900})
    void tiltedMeetsTheToleranceOnEveryPairOfShapes(int size) {
        SplittableRandom random = new SplittableRandom(size);
        TableShapes.all(size, 1)
                .forEach((fName, f) -> TableShapes.all(1 + random.nextInt(2 * size), 2)
                        .forEach((gName, g) -> {
                            int full = f.length() + g.length() - 1;
                            int length = random.nextBoolean() ? full : 1 + random.nextInt(full);
                            CountTable truth = DIRECT.convolve(f, g, length, 0.1, context);
                            for (double tolerance : TOLERANCES) {
                                assertClose(
                                        fName + " * " + gName,
                                        SCALAR.convolve(f, g, length, tolerance, context),
                                        truth,
                                        tolerance);
                            }
                        }));
    }

    @Test
    void longTablesMeetTheToleranceWithTheSameBitsOnAnyKernelsAndThreads() {
        Map<String, CountTable> others = TableShapes.all(30_011, 4);
        TableShapes.all(24_000, 3).forEach((name, f) -> {
            CountTable g = others.get(name);
            CountTable scalar = SCALAR.convolve(f, g, 45_000, Convolution.MIN_TOLERANCE, context);
            CountTable vector =
                    VECTOR.convolve(f, g, 45_000, Convolution.MIN_TOLERANCE, new TestContext().withThreads(2));
            assertThat(Arrays.mismatch(cells(vector), cells(scalar))).as(name).isEqualTo(-1);
            for (int k = 0; k < 45_000; k += 1 + Math.min(k / 8, 210)) {
                assertThat(error(scalar.packed(k), output(f, g, k)))
                        .as("%s at %d", name, k)
                        .isLessThan(Convolution.MIN_TOLERANCE);
            }
        });
    }

    @Test
    void piecesAddUpToTheProduct() {
        CountTable f = TableShapes.all(1500, 1).get("jumps");
        CountTable g = TableShapes.all(2000, 1).get("convex");
        Pieces pieces = new Pieces(new Levels(Operand.of(f, 0, 3000)), new Levels(Operand.of(g, 0, 3000)));
        assertThat(pieces.cost(3000)).isFinite();
        CountTable.Builder sum = CountTable.builder(3000);
        pieces.solve(
                new TiltedFftConvolution(cells -> Kernels.scalar(), false),
                3000,
                Convolution.MIN_TOLERANCE,
                sum,
                0,
                context);
        assertClose("pieces", sum.build(), DIRECT.convolve(f, g, 3000, 0.1, context), Convolution.MIN_TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 40})
    void exactFftErrsOnlyByPacking(int size) {
        TableShapes.all(size, 5)
                .forEach((fName, f) -> TableShapes.all(size + 3, 6).forEach((gName, g) -> {
                    for (int length : new int[] {size, 2 * size + 2}) {
                        CountTable truth = DIRECT.convolve(f, g, length, 0.1, context);
                        assertClose(
                                fName + " * " + gName, EXACT.convolve(f, g, length, 0.1, context), truth, 0x1.1p-40);
                    }
                }));
    }

    @Test
    void refusesBadTolerancesAndStopsWhenInterrupted() {
        CountTable f = TableShapes.ofLogs(100, Math::sqrt);
        for (double tolerance : new double[] {0, 0x1p-37, 0.2, Double.NaN}) {
            assertThatThrownBy(() -> VECTOR.convolve(f, f, 100, tolerance, context))
                    .hasMessageContaining("tolerance");
        }
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> VECTOR.convolve(f, f, 100, 0.1, context))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void refusesAProductBeyondTheRangeOfACell() {
        CountTable f = TableShapes.ofLogs(100, i -> 5_000_000 + i);
        assertThatThrownBy(() -> SCALAR.convolve(f, f, 100, 0.1, context)).hasMessageContaining("cannot hold");
    }

    /** The defining sum of one output. */
    private static long output(CountTable f, CountTable g, int k) {
        int top = 0;
        for (int i = 0; i <= k && g.packed(k - i) != 0; i++) {
            if (f.packed(i) != 0) {
                top = Math.max(top, CountTable.exponent(f.packed(i)) + CountTable.exponent(g.packed(k - i)));
            }
        }
        double sum = 0;
        for (int i = 0; i <= k; i++) {
            int exponent = CountTable.exponent(f.packed(i));
            double step = CountTable.unpack(f.packed(i), exponent) - CountTable.unpack(f.packed(i - 1), exponent);
            sum += step == 0 ? 0 : step * CountTable.unpack(g.packed(k - i), top - exponent);
        }
        return CountTable.pack(sum, top);
    }

    private static long[] cells(CountTable table) {
        long[] cells = new long[table.length()];
        table.copyPacked(0, cells, 0, cells.length);
        return cells;
    }

    private static double error(long actual, long truth) {
        int exponent = CountTable.exponent(truth);
        return actual == truth
                ? 0
                : Math.abs(CountTable.unpack(actual, exponent) / CountTable.unpack(truth, exponent) - 1);
    }

    private static void assertClose(String name, CountTable actual, CountTable truth, double tolerance) {
        assertThat(actual.length()).isEqualTo(truth.length());
        double worst = 0;
        for (int k = 0; k < truth.length(); k++) {
            worst = Math.max(worst, error(actual.packed(k), truth.packed(k)));
        }
        assertThat(worst).as(name).isLessThanOrEqualTo(tolerance);
    }
}
