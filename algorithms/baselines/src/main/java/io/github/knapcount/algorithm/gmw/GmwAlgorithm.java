package io.github.knapcount.algorithm.gmw;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/**
 * The deterministic scheme of Gawrychowski, Markin and Weimann. The interval always contains the count, and the
 * time is Õ(n^2.5/ε^1.5).
 *
 * <p>Source: Gawrychowski, Markin and Weimann, "A Faster FPTAS for #Knapsack", ICALP 2018,
 * doi:10.4230/LIPIcs.ICALP.2018.64.
 */
public final class GmwAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "gmw";
    }

    @Override
    public String description() {
        return "the deterministic scheme of Gawrychowski, Markin and Weimann, a baseline: about n^2.5 time";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new GmwRun(knapsack, context).count();
    }
}
