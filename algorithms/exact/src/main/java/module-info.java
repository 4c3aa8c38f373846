/** The algorithm exact: counts, equalities and swings to the last digit. */
module io.github.knapcount.algorithm.exact {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;

    exports io.github.knapcount.algorithm.exact;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.exact.ExactAlgorithm;
}
