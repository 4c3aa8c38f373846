/** Test support for plugin authors. */
module io.github.knapcount.testkit {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive io.github.knapcount.convolution;

    exports io.github.knapcount.testkit;

    // JUnit calls the inherited tests by reflection.
    opens io.github.knapcount.testkit;
    opens io.github.knapcount.testkit.seed;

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
}
