package io.github.knapcount.algorithm;

import io.github.knapcount.algorithm.auto.AutoAlgorithm;
import io.github.knapcount.algorithm.fengjin.FengJinAlgorithm;
import io.github.knapcount.algorithm.fengjin.FengJinSamplingAlgorithm;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.SamplingAlgorithm;
import io.github.knapcount.testkit.CountingAlgorithmContract;
import io.github.knapcount.testkit.SamplingAlgorithmContract;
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
    class FengJin extends CountingAlgorithmContract {
        @Override
        protected CountingAlgorithm algorithm() {
            return new FengJinAlgorithm();
        }
    }

    @Nested
    class FengJinSamples extends SamplingAlgorithmContract {
        @Override
        protected SamplingAlgorithm algorithm() {
            return new FengJinSamplingAlgorithm();
        }
    }
}
