package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * {@link RejectionAlgorithm} with both the size and the weight tilted. Draws of the wrong size are rejected too, which
 * multiplies the number of draws by 2.5 times the standard deviation of the size.
 */
public final class RejectionSizedAlgorithm implements SizedAlgorithm {
    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public String description() {
        return "rejection sampling with exponential tilting of size and weight";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(SizedKnapsack knapsack, Context context) {
        return new RejectionRun(new SizedDraws(knapsack, context), context).mass();
    }

    @Override
    public boolean canSample() {
        return true;
    }

    @Override
    public void sample(SizedKnapsack knapsack, long samples, Consumer<BitSet> sink, Context context) {
        new RejectionRun(new SizedDraws(knapsack, context), context).sample(samples, chosen -> {
            BitSet items = new BitSet();
            for (int item = 0; item < chosen.length; item++) {
                items.set(item, chosen[item] > 0);
            }
            sink.accept(items);
        });
    }

    @Override
    public OptionalDouble forecastSeconds(SizedKnapsack knapsack, Context context) {
        SizedDraws draws = new SizedDraws(knapsack, context);
        return RejectionRun.forecastSeconds(draws.drawsPerSample() * draws.drawSeconds(), context);
    }
}
