/** The interfaces for convolution backends and exact products, and the direct backend. */
@SuppressWarnings("module") // The modules that it exports to are compiled after this one.
module io.github.knapcount.convolution {
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;

    exports io.github.knapcount.convolution;
    exports io.github.knapcount.convolution.residue to
            io.github.knapcount.convolution.maxplus,
            io.github.knapcount.sampler;

    provides io.github.knapcount.convolution.Convolution with
            io.github.knapcount.convolution.direct.DirectConvolution;
}
