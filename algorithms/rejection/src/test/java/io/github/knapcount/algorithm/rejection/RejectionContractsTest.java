package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.SamplingAlgorithm;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.SamplingAlgorithmContract;
import io.github.knapcount.testkit.SizedAlgorithmContract;
import io.github.knapcount.testkit.SumAlgorithmContract;
import org.junit.jupiter.api.Nested;

class RejectionContractsTest {
    @Nested
    class Sizes extends SizedAlgorithmContract {
        @Override
        protected SizedAlgorithm algorithm() {
            return new RejectionSizedAlgorithm();
        }
    }

    @Nested
    class Counts extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new RejectionCountingAlgorithm();
        }
    }

    @Nested
    class Sums extends SumAlgorithmContract {
        @Override
        protected SumAlgorithm algorithm() {
            return new RejectionAlgorithm();
        }
    }

    @Nested
    class Samples extends SamplingAlgorithmContract {
        @Override
        protected SamplingAlgorithm algorithm() {
            return new RejectionSamplingAlgorithm();
        }
    }
}
