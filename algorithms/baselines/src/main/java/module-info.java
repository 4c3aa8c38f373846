/** The earlier approximation schemes dyer, gkmsvv and gmw. */
module io.github.knapcount.algorithm.baselines {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;
    requires it.unimi.dsi.fastutil.core;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.dyer.DyerAlgorithm,
            io.github.knapcount.algorithm.gkmsvv.GkmsvvAlgorithm,
            io.github.knapcount.algorithm.gmw.GmwAlgorithm;
}
