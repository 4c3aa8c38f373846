/** The algorithm rejection: tails and samples of any sum by rejection under the tilt. */
module io.github.knapcount.algorithm.rejection {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.rejection.RejectionCountingAlgorithm;
    provides io.github.knapcount.spi.SumAlgorithm with
            io.github.knapcount.algorithm.rejection.RejectionAlgorithm;
    provides io.github.knapcount.spi.SamplingAlgorithm with
            io.github.knapcount.algorithm.rejection.RejectionSamplingAlgorithm;
    provides io.github.knapcount.spi.SizedAlgorithm with
            io.github.knapcount.algorithm.rejection.RejectionSizedAlgorithm;
}
