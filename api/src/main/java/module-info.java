/** Instances, results, and the interfaces for algorithms and leaf samplers. */
module io.github.knapcount.api {
    requires static org.jspecify;

    exports io.github.knapcount.api;
    exports io.github.knapcount.spi;
}
