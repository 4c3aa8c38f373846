package io.github.knapcount.algorithm;

import io.github.knapcount.algorithm.auto.AutoAlgorithm;
import io.github.knapcount.algorithm.exact.ExactAlgorithm;
import io.github.knapcount.algorithm.fengjin.FengJinAlgorithm;
import io.github.knapcount.algorithm.spectral.SpectralAlgorithm;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import org.junit.jupiter.api.Nested;

class AlgorithmContractsTest {
    @Nested
    class Auto extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new AutoAlgorithm();
        }
    }

    @Nested
    class Exact extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new ExactAlgorithm();
        }
    }

    @Nested
    class Spectral extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new SpectralAlgorithm();
        }
    }

    @Nested
    class FengJin extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new FengJinAlgorithm();
        }
    }
}
