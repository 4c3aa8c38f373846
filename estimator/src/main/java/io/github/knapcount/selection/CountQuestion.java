package io.github.knapcount.selection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;

/** The count of a knapsack, by any algorithm but {@code auto} itself, or by an exact one. */
public enum CountQuestion implements Question<CountingAlgorithm, Knapsack, Count> {
    ANY,
    EXACT;

    @Override
    public Class<CountingAlgorithm> kind() {
        return CountingAlgorithm.class;
    }

    @Override
    public Count ask(CountingAlgorithm algorithm, Knapsack knapsack, Context context) {
        Count count = algorithm.count(knapsack, context);
        if (count == null || (this == EXACT && count.exact().isEmpty())) {
            throw new PluginException(
                    "algorithm '" + algorithm.name() + "' returned " + (count == null ? "null" : "no exact count"),
                    null);
        }
        return count;
    }

    @Override
    public boolean admits(CountingAlgorithm algorithm) {
        return this == EXACT
                ? algorithm.guarantee() == Guarantee.EXACT
                : !algorithm.name().equals("auto");
    }

    /** Counts any instance. */
    public Count count(Instance instance, Dispatcher dispatcher) {
        Reduction reduction = Reduction.of(instance);
        Knapsack core = reduction.core().orElse(null);
        Count count = core != null
                ? dispatcher.solve(this, core)
                : Count.exactly(reduction.isFeasible() ? BigInteger.ONE : BigInteger.ZERO);
        return count.timesPowerOfTwo(reduction.freeCount());
    }
}
