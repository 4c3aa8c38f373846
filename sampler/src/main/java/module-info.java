/** Leaf, rounding and merging samplers, and the tree that joins them. */
@SuppressWarnings("module") // The estimator is compiled after this module.
module io.github.knapcount.sampler {
    requires static org.jspecify;
    requires transitive io.github.knapcount.convolution;
    requires transitive io.github.knapcount.numerics;
    requires it.unimi.dsi.fastutil.core;

    exports io.github.knapcount.sampler to
            io.github.knapcount;

    provides io.github.knapcount.spi.LeafSampler with
            io.github.knapcount.sampler.leaf.DpLeafSampler,
            io.github.knapcount.sampler.leaf.FftLeafSampler;
}
