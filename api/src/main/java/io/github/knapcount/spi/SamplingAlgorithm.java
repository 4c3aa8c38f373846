package io.github.knapcount.spi;

/**
 * A way to draw random solutions of a knapsack. Its {@linkplain #guarantee() guarantee} says how close to uniform a
 * sample is: exactly so, always within ε/20 in total variation, or within that with probability at least 1 - δ.
 */
public interface SamplingAlgorithm extends Algorithm<SampleRequest> {
    /**
     * Delivers independent solutions until none {@linkplain SampleRequest#remaining() remains}.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done with the time and memory at hand
     */
    void sample(SampleRequest request, Context context);

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
