package io.github.knapcount.convolution.fft.tilted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.direct.DirectConvolution;
import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.ConvolutionContract;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiltedFftConvolutionTest extends ConvolutionContract {
    private static final Convolution VECTOR = new TiltedFftConvolution(Kernels.fastest(), true);
    private static final Convolution SCALAR = new TiltedFftConvolution(Kernels.scalar(), true);

    private Convolution tested = new TiltedFftConvolution();

    @Override
    protected Convolution convolution() {
        return tested;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 130, 900})
    void scalarKernelsMeetTheToleranceOnEveryPairOfShapes(int cells) {
        tested = SCALAR;
        checkEveryPairOfShapes(cells, Convolution.MIN_TOLERANCE, 1e-9, 1e-4, 0.1);
    }

    @Test
    void longTablesMeetTheToleranceWithTheSameBitsOnAnyKernelsAndThreads() {
        tested = new Convolution() {
            @Override
            public String name() {
                return "both-kernels";
            }

            @Override
            public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
                CountTable scalar = SCALAR.convolve(f, g, length, tolerance, context);
                CountTable vector =
                        VECTOR.convolve(f, g, length, tolerance, context().withThreads(2));
                assertThat(IntStream.range(0, length).filter(k -> vector.packed(k) != scalar.packed(k)))
                        .isEmpty();
                return scalar;
            }
        };
        checkEachShape(24_000, Convolution.MIN_TOLERANCE);
    }

    @Test
    void piecesAddUpToTheProduct() {
        CountTable jumps = ofLogs(1500, i -> 5000 * Math.floor(i / 500.0) + 9 * Math.sqrt(3 * i % 1500));
        CountTable convex = ofLogs(2000, i -> 900.0 * i * i / 2000 / 2000);
        Pieces pieces = new Pieces(new Levels(Operand.of(jumps, 0, 3000)), new Levels(Operand.of(convex, 0, 3000)));
        assertThat(pieces.cost(3000)).isFinite();
        CountTable.Builder builder = CountTable.builder(3000);
        pieces.solve(
                new TiltedFftConvolution(Kernels.scalar(), false),
                3000,
                Convolution.MIN_TOLERANCE,
                builder,
                0,
                context());
        CountTable sum = builder.build();
        CountTable truth = new DirectConvolution().convolve(jumps, convex, 3000, 0.1, context());
        for (int k = 0; k < 3000; k++) {
            assertThat(sum.prefix(k).dividedBy(truth.prefix(k)).doubleValue())
                    .isCloseTo(1, within(Convolution.MIN_TOLERANCE));
        }
    }

    @Test
    void refusesBadTolerancesAndStopsWhenInterrupted() {
        CountTable f = ofLogs(100, Math::sqrt);
        for (double tolerance : new double[] {0, 0x1p-37, 0.2, Double.NaN}) {
            assertThatThrownBy(() -> VECTOR.convolve(f, f, 100, tolerance, context()))
                    .hasMessageContaining("tolerance");
        }
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> VECTOR.convolve(f, f, 100, 0.1, context()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void refusesAProductBeyondTheRangeOfACell() {
        CountTable f = ofLogs(100, i -> 5_000_000 + i);
        assertThatThrownBy(() -> SCALAR.convolve(f, f, 100, 0.1, context())).hasMessageContaining("cannot hold");
    }

    private static CountTable ofLogs(int length, IntToDoubleFunction logs) {
        CountTable.Builder table = CountTable.builder(length);
        for (int i = 0; i < length; i++) {
            table.set(i, Magnitude.exp(logs.applyAsDouble(i) * Math.log(2)));
        }
        return table.build();
    }
}
