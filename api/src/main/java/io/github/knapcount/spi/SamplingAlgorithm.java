package io.github.knapcount.spi;

/**
 * A way to draw random solutions of a knapsack. Its {@linkplain #guarantee() guarantee} says how close to uniform a
 * sample is. {@code EXACT} means uniform, {@code CERTIFIED} means within ε/20 of uniform in total variation distance,
 * and {@code PROBABILISTIC} means within that distance with probability at least 1 - δ.
 *
 * @since 0.2.0
 */
public interface SamplingAlgorithm extends Algorithm<SampleRequest> {
    /**
     * Delivers independent solutions until none {@linkplain SampleRequest#remaining() remains}.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     */
    void sample(SampleRequest request, Context context);

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
