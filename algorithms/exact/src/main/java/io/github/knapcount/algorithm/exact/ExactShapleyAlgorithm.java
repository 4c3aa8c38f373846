package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import io.github.knapcount.spi.ShapleyAlgorithm;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Every voter's Shapley–Shubik value as a fraction, by the cheapest method of {@link ExactPivots}. */
public final class ExactShapleyAlgorithm implements ShapleyAlgorithm {
    @Override
    public String name() {
        return "exact-swings";
    }

    @Override
    public String description() {
        return "exact fractions, for small or repeated weights or up to about 50 voters";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    public Pivots pivots(OrderedVote vote, Context context, Consumer<Pivots> proved) {
        ExactPivots pivots = new ExactPivots(vote, context);
        if (pivots.seconds() > ExactAlgorithm.MAX_SECONDS) {
            throw new ResourceLimitException("exact-swings cannot afford these "
                    + vote.knapsack().size() + " voters; choose the algorithm auto for proven intervals");
        }
        return pivots.compute();
    }

    @Override
    public OptionalDouble forecastSeconds(OrderedVote vote, Context context) {
        double seconds = new ExactPivots(vote, context).seconds();
        return seconds <= ExactAlgorithm.MAX_SECONDS ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
}
