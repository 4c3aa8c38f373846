package org.example.knapsack;

import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.TestContext;

class DartsAlgorithmTest extends CountingAlgorithmContract {
    @Override
    protected CountingAlgorithm algorithm() {
        return new DartsAlgorithm();
    }

    /** A low limit gives up early on the instances where few subsets fit. */
    @Override
    protected TestContext context() {
        return new TestContext().withOption("darts.limit", "200000");
    }
}
