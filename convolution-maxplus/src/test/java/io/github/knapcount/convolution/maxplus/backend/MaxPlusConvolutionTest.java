package io.github.knapcount.convolution.maxplus.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.ConvolutionContract;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The claim of Theorem 4.2 ({@code lem:sum-approx-conv}), with the cut-off off so that short tables take the paper's
 * path too.
 */
class MaxPlusConvolutionTest extends ConvolutionContract {
    private final Convolution maxplus = new MaxPlusConvolution();

    @Override
    protected Convolution convolution() {
        return maxplus;
    }

    @Override
    protected TestContext context() {
        return new TestContext().withOption("maxplus.cutoff", "0");
    }

    @Test
    void isFoundWithTheOtherBackends() {
        assertThat(context().components(Convolution.class))
                .extracting(Convolution::name)
                .contains("direct", "exact-fft", "tilted-fft", "maxplus");
    }

    @Test
    void meetsLooseTolerancesWithManyHeights() {
        checkEachShape(600, 1e-7, 0.1);
    }

    @Test
    void ignoresSeedThreadsAndCutoff() {
        CountTable f = convex(150);
        CountTable expected = maxplus.convolve(f, f, 250, 1e-6, context());
        for (String cutoff : List.of("0", "1000")) {
            TestContext other =
                    new TestContext().withSeed(Seeds.of(99)).withThreads(2).withOption("maxplus.cutoff", cutoff);
            CountTable actual = maxplus.convolve(f, f, 250, 1e-6, other);
            assertThat(IntStream.range(0, 250).filter(k -> actual.packed(k) != expected.packed(k)))
                    .isEmpty();
        }
    }

    @Test
    void refusesBadSettings() {
        CountTable f = convex(5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> maxplus.convolve(f, f, 5, Double.NaN, context()))
                .withMessageContaining("tolerance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> maxplus.convolve(f, f, 5, 0.1, context().withOption("maxplus.cutoff", "-1")))
                .withMessageContaining("maxplus.cutoff");
    }

    private static CountTable convex(int length) {
        CountTable.Builder table = CountTable.builder(length);
        for (int i = 0; i < length; i++) {
            table.set(i, Magnitude.exp(0.5 * i * i * Math.log(2)));
        }
        return table.build();
    }
}
