package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/** {@link RejectionAlgorithm} on plain items, for comparisons. It makes no forecast, so it runs only when it is named. */
public final class RejectionCountingAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public String description() {
        return "rejection sampling with exponential tilting, a baseline: about n^1.5 time on smooth instances";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new RejectionAlgorithm().mass(SumReduction.ofItems(knapsack), context);
    }
}
