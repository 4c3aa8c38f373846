/** The algorithm grid: certified tails of a sum from rounded tables. */
module io.github.knapcount.algorithm.grid {
    requires static org.jspecify;
    requires io.github.knapcount.convolution;
    requires io.github.knapcount.numerics;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.grid.GridCountingAlgorithm;
    provides io.github.knapcount.spi.SumAlgorithm with
            io.github.knapcount.algorithm.grid.GridAlgorithm;
    provides io.github.knapcount.spi.SizedAlgorithm with
            io.github.knapcount.algorithm.grid.GridSizedAlgorithm;
}
