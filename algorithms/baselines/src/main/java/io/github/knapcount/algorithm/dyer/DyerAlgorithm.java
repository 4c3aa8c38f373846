package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.EnumOptions;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.util.Map;
import java.util.Optional;

/**
 * Dyer's randomised scheme, as Feng and Jin describe it in Section 1.2.1 ({@code sec:overdyer}). It
 * counts a relaxed set Ω' with one table of randomly rounded weights, and samples Ω' to find the share that fits.
 *
 * <p>The interval contains the count with probability at least 1 - δ, by {@link ErrorBudget}. The table takes Õ(n^2.5)
 * time, and a sample O(n).
 *
 * <p>Source: Martin Dyer, "Approximate Counting by Dynamic Programming", STOC 2003, doi:10.1145/780542.780643.
 */
public final class DyerAlgorithm implements CountingAlgorithm {
    private static final String ESTIMATOR = "estimator";

    @Override
    public String name() {
        return "dyer";
    }

    @Override
    public String description() {
        return "Dyer's randomised scheme, a baseline: about n^2.5 time";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(ESTIMATOR, Estimation.HELP);
    }

    @Override
    public void checkOption(String key, String value) {
        EnumOptions.choose(this, key, Optional.of(value), Estimation.values());
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return DyerRun.count(
                knapsack,
                EnumOptions.choose(this, ESTIMATOR, context.option(this, ESTIMATOR), Estimation.values()),
                context);
    }
}
