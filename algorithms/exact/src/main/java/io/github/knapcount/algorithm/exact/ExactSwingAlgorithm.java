package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Every voter's swings to the last digit, by the cheapest method of {@link ExactSwings}. */
public final class ExactSwingAlgorithm implements SwingAlgorithm {
    @Override
    public String name() {
        return "exact-swings";
    }

    @Override
    public String description() {
        return "exact counts, for small or repeated weights or up to about 50 voters";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    public Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
        ExactSwings swings = new ExactSwings(vote.knapsack(), context);
        if (swings.seconds() > ExactAlgorithm.MAX_SECONDS) {
            throw new ResourceLimitException("exact-swings cannot afford these "
                    + vote.knapsack().size() + " voters; choose the algorithm auto for proven intervals");
        }
        return swings.compute();
    }

    @Override
    public OptionalDouble forecastSeconds(Vote vote, Context context) {
        double seconds = new ExactSwings(vote.knapsack(), context).seconds();
        return seconds <= ExactAlgorithm.MAX_SECONDS ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
}
