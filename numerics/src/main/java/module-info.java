/** What the built-in algorithms share. It is not part of the public API. */
@SuppressWarnings("module") // Its users are compiled after this module.
module io.github.knapcount.numerics {
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;
    requires it.unimi.dsi.fastutil.core;
    requires org.apache.commons.statistics.distribution;

    exports io.github.knapcount.numerics to
            io.github.knapcount,
            io.github.knapcount.sampler,
            io.github.knapcount.algorithm.baselines,
            io.github.knapcount.algorithm.exact,
            io.github.knapcount.algorithm.grid,
            io.github.knapcount.algorithm.rejection,
            io.github.knapcount.algorithm.spectral;
    exports io.github.knapcount.numerics.montecarlo to
            io.github.knapcount,
            io.github.knapcount.algorithm.baselines,
            io.github.knapcount.algorithm.rejection;
    exports io.github.knapcount.numerics.sums to
            io.github.knapcount,
            io.github.knapcount.algorithm.exact,
            io.github.knapcount.algorithm.grid,
            io.github.knapcount.algorithm.rejection,
            io.github.knapcount.algorithm.spectral;
    exports io.github.knapcount.numerics.sized to
            io.github.knapcount,
            io.github.knapcount.algorithm.exact,
            io.github.knapcount.algorithm.grid,
            io.github.knapcount.algorithm.rejection,
            io.github.knapcount.algorithm.spectral;
}
