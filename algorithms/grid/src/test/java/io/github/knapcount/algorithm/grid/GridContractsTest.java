package io.github.knapcount.algorithm.grid;

import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.SizedAlgorithmContract;
import io.github.knapcount.testkit.SumAlgorithmContract;
import org.junit.jupiter.api.Nested;

class GridContractsTest {
    @Nested
    class Sizes extends SizedAlgorithmContract {
        @Override
        protected SizedAlgorithm algorithm() {
            return new GridSizedAlgorithm();
        }
    }

    @Nested
    class Counts extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new GridCountingAlgorithm();
        }
    }

    @Nested
    class Sums extends SumAlgorithmContract {
        @Override
        protected SumAlgorithm algorithm() {
            return new GridAlgorithm();
        }
    }
}
