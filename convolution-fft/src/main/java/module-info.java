/** The exact-fft and tilted-fft backends, and the exact product. */
module io.github.knapcount.convolution.fft {
    requires static jdk.incubator.vector;
    requires static org.jspecify;
    requires io.github.knapcount.convolution;

    provides io.github.knapcount.convolution.Convolution with
            io.github.knapcount.convolution.fft.tilted.TiltedFftConvolution,
            io.github.knapcount.convolution.fft.exact.ExactFftConvolution;
    provides io.github.knapcount.convolution.ExactProduct with
            io.github.knapcount.convolution.fft.exact.NttProduct;
}
