package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.ShapleyAlgorithm;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.EqualityAlgorithmContract;
import io.github.knapcount.testkit.ShapleyAlgorithmContract;
import io.github.knapcount.testkit.SizedAlgorithmContract;
import io.github.knapcount.testkit.SumAlgorithmContract;
import io.github.knapcount.testkit.SwingAlgorithmContract;
import org.junit.jupiter.api.Nested;

class ExactContractsTest {
    @Nested
    class Sizes extends SizedAlgorithmContract {
        @Override
        protected SizedAlgorithm algorithm() {
            return new ExactSizedAlgorithm();
        }
    }

    @Nested
    class Sums extends SumAlgorithmContract {
        @Override
        protected SumAlgorithm algorithm() {
            return new ExactSumAlgorithm();
        }
    }

    @Nested
    class Counts extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new ExactAlgorithm();
        }
    }

    @Nested
    class Equalities extends EqualityAlgorithmContract {
        @Override
        protected EqualityAlgorithm algorithm() {
            return new ExactEqualityAlgorithm();
        }
    }

    @Nested
    class Orders extends ShapleyAlgorithmContract {
        @Override
        protected ShapleyAlgorithm algorithm() {
            return new ExactShapleyAlgorithm();
        }
    }

    @Nested
    class Votes extends SwingAlgorithmContract {
        @Override
        protected SwingAlgorithm algorithm() {
            return new ExactSwingAlgorithm();
        }
    }
}
