package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.sized.SizedQuestion;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/** Takes the counts of one answer in turn. They share δ. */
public final class TailCounter {
    /** The rest of ε covers subtracting from the number of all arrangements, and dividing by it. */
    private static final double AIM = 0.97;

    /** A confidence interval takes dozens of counts, and shows the digits of none. */
    private static final double CHEAP_SECONDS_IN_SEARCH = 0.02;

    /** A coarser p-value would leave a confidence interval far too wide. */
    private static final double COARSEST_IN_SEARCH = 0.1;

    private final Dispatcher dispatcher;
    private final Context context;
    private final double epsilon;
    private final double cheapSeconds;
    private int parts;

    /** Takes the time up to which an exact count is never traded for a faster interval. */
    public TailCounter(Dispatcher dispatcher, Context context, double cheapSeconds) {
        this(dispatcher, context, context.accuracy().epsilon(), cheapSeconds);
    }

    private TailCounter(Dispatcher dispatcher, Context context, double epsilon, double cheapSeconds) {
        this.dispatcher = dispatcher;
        this.context = context;
        this.epsilon = epsilon;
        this.cheapSeconds = cheapSeconds;
    }

    /** Returns the counter for the rest of the answer, which is a confidence interval. */
    TailCounter forSearch() {
        TailCounter rest = new TailCounter(
                dispatcher,
                context,
                Math.min(epsilon, COARSEST_IN_SEARCH),
                Math.min(cheapSeconds, CHEAP_SECONDS_IN_SEARCH));
        rest.parts = parts;
        return rest;
    }

    double epsilon() {
        return epsilon;
    }

    Count subsets(Instance instance) {
        return CountQuestion.count(new AnyCount(cheapSeconds), instance, nextPart());
    }

    Count subsets(Instance instance, int size) {
        return new SizedQuestion(Guarantee.PROBABILISTIC, cheapSeconds)
                .count(
                        SizedKnapsacks.choosing(instance.integerWeights(), instance.integerCapacity(), size),
                        nextPart(),
                        context);
    }

    private Dispatcher nextPart() {
        context.checkpoint();
        return dispatcher.part(AIM * epsilon, parts++);
    }

    /** {@link CountQuestion#ANY} with its own limit for an exact count. */
    private record AnyCount(double cheapSeconds) implements Question<CountingAlgorithm, Knapsack, Count> {
        @Override
        public Class<CountingAlgorithm> kind() {
            return CountingAlgorithm.class;
        }

        @Override
        public Count ask(CountingAlgorithm algorithm, Knapsack knapsack, Context limits) {
            Count count = CountQuestion.ANY.ask(algorithm, knapsack, limits);
            if (!count.isWithin(limits.accuracy().epsilon())) {
                throw new PluginException(
                        "algorithm '" + algorithm.name() + "' returned an interval that is wider than epsilon allows",
                        null);
            }
            return count;
        }

        @Override
        public boolean admits(CountingAlgorithm algorithm) {
            return CountQuestion.ANY.admits(algorithm);
        }
    }
}
