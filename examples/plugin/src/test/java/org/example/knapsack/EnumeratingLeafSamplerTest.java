package org.example.knapsack;

import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.LeafSamplerContract;

class EnumeratingLeafSamplerTest extends LeafSamplerContract {
    @Override
    protected LeafSampler leafSampler() {
        return new EnumeratingLeafSampler();
    }
}
