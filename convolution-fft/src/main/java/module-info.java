/** The exact-fft and tilted-fft backends, and the exact product. */
module io.github.knapcount.convolution.fft {
    requires static org.jspecify;
    requires io.github.knapcount.convolution;
}
