package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.testkit.ConvolutionContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactFftConvolutionTest extends ConvolutionContract {
    @Override
    protected Convolution convolution() {
        return new ExactFftConvolution();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 40})
    void errsOnlyByPacking(int cells) {
        checkEveryPairOfShapes(cells, 0x1.1p-41);
    }
}
