package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.algorithm.montecarlo.ErrorBudget;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Forecast;
import io.github.knapcount.spi.Knapsack;
import java.util.Map;
import java.util.Optional;

/**
 * Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time" ({@code thm-main}). It
 * counts a slightly relaxed set Ω' with a tree of randomly rounded tables, and samples Ω' to find the share that fits.
 *
 * <p>The interval holds the count with probability at least 1 - δ; {@link ErrorBudget} has the derivation. The time is
 * Õ(n^1.5/ε²).
 */
public final class FengJinAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "feng-jin";
    }

    @Override
    public String description() {
        return "Feng and Jin's randomised scheme: any instance, in about n^1.5 time";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("tiny", "how tiny items are handled: direct", "scale", "where the slack comes from: tilted");
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        requireValue(context, "tiny", "direct");
        requireValue(context, "scale", "tilted");
        return new FengJinRun(knapsack, context).count();
    }

    private void requireValue(Context context, String key, String known) {
        String value = context.option(this, key).orElse(known);
        if (!value.equals(known)) {
            throw new IllegalArgumentException("feng-jin." + key + " cannot be '" + value + "'; choose " + known);
        }
    }

    @Override
    public Optional<Forecast> forecast(Knapsack knapsack, Context context) {
        try {
            Relaxation relaxation = new Relaxation(knapsack, new ErrorBudget(context.accuracy(), 0), context);
            return Optional.of(new Forecast(Guarantee.PROBABILISTIC, relaxation.seconds(relaxation.cheapestPlan())));
        } catch (ResourceLimitException unaffordable) {
            return Optional.empty();
        }
    }
}
