package io.github.knapcount.sampler.leaf;

import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.LeafSamplerContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variant 1 of Lemma 5.1 ({@code lem:leaf}). */
class DpLeafSamplerTest extends LeafSamplerContract {
    @Override
    protected LeafSampler leafSampler() {
        return new DpLeafSampler();
    }

    @ParameterizedTest
    @CsvSource({"62, 1, 62", "62, 3, 100"})
    void equalWeightsGiveBinomials(int items, int weight, int limit) {
        Binomials.assertTable(leafSampler(), items, weight, limit);
    }
}
