/** The counting algorithms, plugin discovery and the library's entry point. */
module io.github.knapcount {
    requires static java.compiler;
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;
    requires com.google.common;
    requires dagger;
    requires io.github.knapcount.convolution;
    requires io.github.knapcount.numerics;
    requires io.github.knapcount.sampler;
    requires it.unimi.dsi.fastutil.core;
    requires jakarta.inject;
    requires org.apache.commons.statistics.distribution;

    exports io.github.knapcount;

    uses io.github.knapcount.convolution.Convolution;
    uses io.github.knapcount.convolution.ExactProduct;
    uses io.github.knapcount.spi.CountingAlgorithm;
    uses io.github.knapcount.spi.LeafSampler;
    uses io.github.knapcount.spi.SizedAlgorithm;
    uses io.github.knapcount.spi.SumAlgorithm;
    uses io.github.knapcount.spi.EqualityAlgorithm;
    uses io.github.knapcount.spi.SamplingAlgorithm;
    uses io.github.knapcount.spi.SwingAlgorithm;
    uses io.github.knapcount.spi.ShapleyAlgorithm;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.auto.AutoAlgorithm,
            io.github.knapcount.algorithm.fengjin.FengJinAlgorithm,
            io.github.knapcount.algorithm.lattice.LatticeAlgorithm;
    provides io.github.knapcount.spi.SamplingAlgorithm with
            io.github.knapcount.algorithm.fengjin.FengJinSamplingAlgorithm;
    provides io.github.knapcount.spi.SwingAlgorithm with
            io.github.knapcount.algorithm.lattice.LatticeSwingAlgorithm;
}
