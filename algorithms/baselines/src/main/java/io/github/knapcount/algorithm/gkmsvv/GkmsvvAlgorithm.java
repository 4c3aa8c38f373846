package io.github.knapcount.algorithm.gkmsvv;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;

/**
 * The deterministic scheme of Gopalan et al.
 * The interval always contains the count, and the time is O(n³/ε).
 *
 * <p>Source: Gopalan, Klivans, Meka, Štefankovič, Vempala and Vigoda, "An FPTAS for #Knapsack and Related Counting
 * Problems", FOCS 2011, doi:10.1109/FOCS.2011.32.
 */
public final class GkmsvvAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "gkmsvv";
    }

    @Override
    public String description() {
        return "the deterministic scheme of Gopalan et al., a baseline: about n^3 time";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new GkmsvvRun(knapsack, context).count();
    }
}
