package io.github.knapcount.sized;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sized.Choices;
import io.github.knapcount.numerics.sized.SizeReduction;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;

/**
 * The count of the subsets of one size.
 *
 * @param weakest the weakest guarantee that will do
 * @param cheapSeconds the time up to which an exact count is never traded for a faster interval
 */
public record SizedQuestion(Guarantee weakest, double cheapSeconds)
        implements Question<SizedAlgorithm, SizedKnapsack, Count> {
    /** A capacity this many standard deviations above the mean is better answered by the subsets that do not fit. */
    private static final double FAR_ABOVE = 3;

    /** Gives an exact count the time that it has for any other question. */
    public SizedQuestion(Guarantee weakest) {
        this(weakest, CountQuestion.ANY.cheapSeconds());
    }

    @Override
    public Class<SizedAlgorithm> kind() {
        return SizedAlgorithm.class;
    }

    @Override
    public Count ask(SizedAlgorithm algorithm, SizedKnapsack knapsack, Context context) {
        Count count = algorithm.count(knapsack, context);
        if (count == null
                || !count.isWithin(context.accuracy().epsilon())
                || count.guarantee().compareTo(weakest) > 0) {
            throw new PluginException(
                    "sized '" + algorithm.name() + "' returned no interval with the required width and guarantee",
                    null);
        }
        return count;
    }

    @Override
    public boolean admits(SizedAlgorithm algorithm) {
        return algorithm.guarantee().compareTo(weakest) <= 0;
    }

    /** Counts any knapsack with sizes, by at most one algorithm, to about the dispatcher's ε. */
    public Count count(SizedKnapsack knapsack, Dispatcher dispatcher, Context context) {
        if (!knapsack.hasUnitSizes() && knapsack.items() > 0) {
            return SizedKnapsacks.noneFit(knapsack) ? Intervals.ZERO : dispatcher.solve(this, knapsack);
        }
        SizeReduction reduction = new SizeReduction(knapsack.weights(), knapsack.capacity(), knapsack.totalSize());
        SizedKnapsack core = reduction.core().orElse(null);
        if (core == null) {
            return reduction.isFeasible() ? all(reduction) : Intervals.ZERO;
        }
        return isFarAbove(core, context)
                ? Intervals.minus(all(reduction), count(SizedKnapsacks.opposite(core), dispatcher, context))
                : dispatcher.solve(this, core);
    }

    /** Tells whether few subsets of the size miss. By Cantelli's inequality, about a tenth at most do. */
    public static boolean isFarAbove(SizedKnapsack knapsack, Context context) {
        return SizedTilt.deviationsAboveMean(knapsack, context) > FAR_ABOVE;
    }

    private Count all(SizeReduction reduction) {
        return weakest == Guarantee.EXACT
                ? Count.exactly(Choices.exactly(reduction.open(), reduction.chosen()))
                : Choices.of(reduction.open(), reduction.chosen());
    }
}
