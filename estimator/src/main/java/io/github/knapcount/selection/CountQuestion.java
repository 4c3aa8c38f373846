package io.github.knapcount.selection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;

/** The count of a knapsack, by any algorithm but {@code auto} itself, with at least the given guarantee. */
public enum CountQuestion implements Question<CountingAlgorithm, Knapsack, Count> {
    ANY(Guarantee.PROBABILISTIC),
    PROVEN(Guarantee.CERTIFIED),
    EXACT(Guarantee.EXACT);

    private final Guarantee weakest;

    CountQuestion(Guarantee weakest) {
        this.weakest = weakest;
    }

    @Override
    public Class<CountingAlgorithm> kind() {
        return CountingAlgorithm.class;
    }

    @Override
    public Count ask(CountingAlgorithm algorithm, Knapsack knapsack, Context context) {
        Count count = algorithm.count(knapsack, context);
        if (count == null || count.guarantee().compareTo(weakest) > 0) {
            throw new PluginException(
                    "algorithm '" + algorithm.name() + "' returned "
                            + (count == null ? "null" : "a count that is only " + count.guarantee()),
                    null);
        }
        return count;
    }

    @Override
    public boolean admits(CountingAlgorithm algorithm) {
        return algorithm.guarantee().compareTo(weakest) <= 0
                && !algorithm.name().equals("auto");
    }

    /** Counts any instance. */
    public Count count(Instance instance, Dispatcher dispatcher) {
        return count(this, instance, dispatcher);
    }

    /** Counts any instance, by putting a question about its normal form with a capacity that subsets can reach. */
    public static Count count(
            Question<CountingAlgorithm, Knapsack, Count> question, Instance instance, Dispatcher dispatcher) {
        Reduction reduction = Reduction.of(instance);
        Knapsack core =
                reduction.core().map(HiddenLattice::withReachableCapacity).orElse(null);
        Count count = core != null
                ? dispatcher.solve(question, core)
                : Count.exactly(reduction.isFeasible() ? BigInteger.ONE : BigInteger.ZERO);
        return count.timesPowerOfTwo(reduction.freeCount());
    }
}
