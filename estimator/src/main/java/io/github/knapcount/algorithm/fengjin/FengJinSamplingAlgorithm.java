package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import java.util.OptionalDouble;

/** Almost uniform solutions from Feng and Jin's tables; {@link SolutionSampler} has the guarantee. */
public final class FengJinSamplingAlgorithm implements SamplingAlgorithm {
    /** Is that of the counting algorithm, whose options therefore apply. */
    @Override
    public String name() {
        return "feng-jin";
    }

    @Override
    public String description() {
        return "draws from the tables of the algorithm feng-jin, and takes its options";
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
