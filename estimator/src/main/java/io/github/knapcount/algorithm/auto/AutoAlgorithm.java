package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.selection.CountQuestion;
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
        return "chooses an algorithm: exact if that is fast, otherwise certified, otherwise probabilistic";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new Selection<>(CountQuestion.ANY, knapsack, context).answer();
    }
}
