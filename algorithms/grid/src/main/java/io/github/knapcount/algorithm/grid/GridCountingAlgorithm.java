package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Plugin;
import java.util.Set;

/** {@link GridAlgorithm} on plain items, for comparisons. It makes no forecast, so it runs only when it is named. */
public final class GridCountingAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "rounded tables, by the chosen convolution: about n^2.5 time";
    }

    @Override
    public Set<Class<? extends Plugin>> componentKinds() {
        return Set.of(Convolution.class);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new GridAlgorithm().mass(SumReduction.ofItems(knapsack), context);
    }
}
