package io.github.knapcount.algorithm.grid;

import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
/** {@link GridAlgorithm} on plain items, for comparisons. It makes no forecast, so it runs only when it is named. */
public final class GridCountingAlgorithm implements CountingAlgorithm {
    @Override public String name() { return "grid"; }

    @Override public String description() { return "rounded tables, by the chosen convolution: about n^2.5 time"; }

    @Override public Guarantee guarantee() { return Guarantee.CERTIFIED; }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new GridAlgorithm().mass(SumReduction.ofItems(knapsack), context);
    }
}
