/** The interfaces for convolution backends and exact products, and the direct backend. */
module io.github.knapcount.convolution {
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;

    exports io.github.knapcount.convolution;

    provides io.github.knapcount.convolution.Convolution with
            io.github.knapcount.convolution.direct.DirectConvolution;
}
