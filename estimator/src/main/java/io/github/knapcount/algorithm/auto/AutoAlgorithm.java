package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.selection.Question;
import io.github.knapcount.selection.Selection;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/** Counts by the algorithm that {@link Selection} chooses among the others. */
public final class AutoAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "exact where that is cheap, else certified, else probabilistic";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new Selection<>(new Counting(), knapsack, context).answer();
    }

    private static final class Counting implements Question<CountingAlgorithm, Knapsack, Count> {
        @Override
        public Class<CountingAlgorithm> kind() {
            return CountingAlgorithm.class;
        }

        @Override
        public Count ask(CountingAlgorithm algorithm, Knapsack knapsack, Context context) {
            Count count = algorithm.count(knapsack, context);
            if (count == null) {
                throw new PluginException("algorithm '" + algorithm.name() + "' returned null", null);
            }
            return count;
        }

        @Override
        public boolean admits(CountingAlgorithm algorithm) {
            return !(algorithm instanceof AutoAlgorithm);
        }
    }
}
