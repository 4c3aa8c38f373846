/** The algorithm spectral: certified counts and swings by Fourier inversion. */
module io.github.knapcount.algorithm.spectral {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;

    exports io.github.knapcount.algorithm.spectral;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralAlgorithm;
}
