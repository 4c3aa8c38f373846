/** Leaf, rounding and merging samplers, and the tree that joins them. */
module io.github.knapcount.sampler {
    requires static org.jspecify;
    requires transitive io.github.knapcount.convolution;
}
