package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.ShapleyAlgorithm;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.ShapleyAlgorithmContract;
import io.github.knapcount.testkit.SizedAlgorithmContract;
import io.github.knapcount.testkit.SumAlgorithmContract;
import io.github.knapcount.testkit.SwingAlgorithmContract;
import org.junit.jupiter.api.Nested;

class SpectralContractsTest {
    @Nested
    class Sizes extends SizedAlgorithmContract {
        @Override
        protected SizedAlgorithm algorithm() {
            return new SpectralSizedAlgorithm();
        }
    }

    @Nested
    class Sums extends SumAlgorithmContract {
        @Override
        protected SumAlgorithm algorithm() {
            return new SpectralSumAlgorithm();
        }
    }

    @Nested
    class Counts extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new SpectralAlgorithm();
        }
    }

    @Nested
    class Orders extends ShapleyAlgorithmContract {
        @Override
        protected ShapleyAlgorithm algorithm() {
            return new SpectralShapleyAlgorithm();
        }
    }

    @Nested
    class Votes extends SwingAlgorithmContract {
        @Override
        protected SwingAlgorithm algorithm() {
            return new SpectralSwingAlgorithm();
        }
    }
}
