package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import java.util.BitSet;
import java.util.OptionalDouble;

/** Random subsets by {@link RejectionAlgorithm}. It needs no tables, so it suits few samples of many items. */
public final class RejectionSamplingAlgorithm implements SamplingAlgorithm {
    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public String description() {
        return "rejection sampling with exponential tilting, in linear memory";
    }

    /** Its samples are always close to uniform. But it is sure to finish only by chance, so it competes as a fallback. */
    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public void sample(SampleRequest request, Context context) {
        new RejectionRun(new TiltedDraws(SumReduction.ofItems(request.knapsack()), context), context)
                .sample(request.remaining(), chosen -> {
                    BitSet items = new BitSet();
                    for (int item = 0; item < chosen.length / 2; item++) {
                        items.set(item, chosen[2 * item + 1] > 0);
                    }
                    request.deliver(items);
                });
    }

    @Override
    public OptionalDouble forecastSeconds(SampleRequest request, Context context) {
        Tilt tilt = new Tilt(request.knapsack());
        double draws =
                (double) request.remaining() * Proposal.drawsPerSample(tilt.theta() * tilt.deviation(tilt.theta()));
        return OptionalDouble.of(draws
                * TiltedDraws.coinSeconds(
                        request.knapsack().size(), request.knapsack().capacity()));
    }
}
