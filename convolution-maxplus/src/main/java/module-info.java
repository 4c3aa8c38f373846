/** The maxplus backend: bounded monotone (max,+) convolution. */
module io.github.knapcount.convolution.maxplus {
    requires static org.jspecify;
    requires transitive io.github.knapcount.convolution;

    exports io.github.knapcount.convolution.maxplus;

    uses io.github.knapcount.convolution.ExactProduct;

    provides io.github.knapcount.convolution.Convolution with
            io.github.knapcount.convolution.maxplus.backend.MaxPlusConvolution;
}
