package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Almost uniform solutions from Feng and Jin's tables; {@link SolutionSampler} has the guarantee.
 *
 * <p>Source: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267.
 */
public final class FengJinSamplingAlgorithm implements SamplingAlgorithm {
    /** Returns the name of the counting algorithm, whose options therefore apply. */
    @Override
    public String name() {
        return "feng-jin";
    }

    @Override
    public String description() {
        return "draws from the tables of the algorithm feng-jin, and takes its options";
    }

    @Override
    public Set<Class<? extends Plugin>> componentKinds() {
        return Set.of(Convolution.class, LeafSampler.class);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public void sample(SampleRequest request, Context context) {
        FengJinComponent.of(this, request.knapsack(), context).sampler().sample(request);
    }

    @Override
    public OptionalDouble forecastSeconds(SampleRequest request, Context context) {
        return FengJinComponent.of(this, request.knapsack(), context).sampler().forecastSeconds(request);
    }
}
