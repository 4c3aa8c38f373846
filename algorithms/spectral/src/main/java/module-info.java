/** The algorithm spectral: certified counts and swings by Fourier inversion. */
module io.github.knapcount.algorithm.spectral {
    requires static org.jspecify;
    requires io.github.knapcount.numerics;

    provides io.github.knapcount.spi.CountingAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralAlgorithm;
    provides io.github.knapcount.spi.SwingAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralSwingAlgorithm;
    provides io.github.knapcount.spi.ShapleyAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralShapleyAlgorithm;
    provides io.github.knapcount.spi.SumAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralSumAlgorithm;
    provides io.github.knapcount.spi.SizedAlgorithm with
            io.github.knapcount.algorithm.spectral.SpectralSizedAlgorithm;
}
