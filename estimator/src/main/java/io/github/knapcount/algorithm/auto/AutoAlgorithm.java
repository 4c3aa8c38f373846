package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/**
 * Counts exactly where that is cheap, else tries for a certified interval, else falls back on what is sure to finish.
 * It knows the other algorithms only by their guarantees and forecasts, so plugins take part like the built-in ones.
 */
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
        return new Selection(knapsack, context).count();
    }
}
