package org.example.knapsack;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.testkit.ConvolutionContract;
import io.github.knapcount.testkit.TestContext;

class KaratsubaConvolutionTest extends ConvolutionContract {
    @Override
    protected Convolution convolution() {
        return new KaratsubaConvolution();
    }

    /** A low cut-off makes short tables recurse too. */
    @Override
    protected TestContext context() {
        return new TestContext().withOption("karatsuba.cutoff", "2");
    }
}
