package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Forecast;
import io.github.knapcount.spi.Knapsack;

/** Runs an exact algorithm where that is cheap, and otherwise the one that forecasts the least time. */
public final class AutoAlgorithm implements CountingAlgorithm {
    private static final double CHEAP_SECONDS = 1;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "exact where that is cheap, else the fastest";
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        CountingAlgorithm best = null;
        double bestSeconds = Double.POSITIVE_INFINITY;
        for (CountingAlgorithm algorithm : context.components(CountingAlgorithm.class)) {
            Forecast forecast = algorithm.forecast(knapsack, context).orElse(null);
            if (forecast != null && forecast.guarantee() == Guarantee.EXACT && forecast.seconds() <= CHEAP_SECONDS) {
                best = algorithm;
                break;
            }
            if (forecast != null && forecast.seconds() < bestSeconds) {
                best = algorithm;
                bestSeconds = forecast.seconds();
            }
        }
        if (best == null) {
            throw new ResourceLimitException("no algorithm can afford this instance; raise epsilon or the heap size");
        }
        context.report("algorithm", best.name());
        return best.count(knapsack, context);
    }
}
