/** The algorithm exact: counts, equalities and swings to the last digit. */
module io.github.knapcount.algorithm.exact {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.exact.ExactAlgorithm;
    provides io.github.knapcount.spi.EqualityAlgorithm with
            io.github.knapcount.algorithm.exact.ExactEqualityAlgorithm;
    provides io.github.knapcount.spi.SwingAlgorithm with
            io.github.knapcount.algorithm.exact.ExactSwingAlgorithm;
    provides io.github.knapcount.spi.ShapleyAlgorithm with
            io.github.knapcount.algorithm.exact.ExactShapleyAlgorithm;
    provides io.github.knapcount.spi.SumAlgorithm with
            io.github.knapcount.algorithm.exact.ExactSumAlgorithm;
    provides io.github.knapcount.spi.SizedAlgorithm with
            io.github.knapcount.algorithm.exact.ExactSizedAlgorithm;
}
