package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Feng and Jin's randomised scheme (Theorem 1.1, {@code thm-main}). It counts a slightly relaxed set Ω' with a tree of
 * randomly rounded tables, and samples Ω' to find the share that fits.
 *
 * <p>The interval contains the count with probability at least 1 - δ; {@link ErrorBudget} has the derivation. The
 * paper's time is Õ(n^1.5/ε²); docs/theory/paper.md says which settings keep that worst-case bound.
 *
 * <p>Source: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267.
 */
public final class FengJinAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "feng-jin";
    }

    @Override
    public String description() {
        return "Feng and Jin's randomised scheme: about n^1.5 time; it refuses if so few samples fit that "
                + "double precision cannot reach epsilon";
    }

    @Override
    public Map<String, String> options() {
        return Options.help();
    }

    @Override
    public void checkOption(String key, String value) {
        Options.check(this, key, value);
    }

    @Override
    public Set<Class<? extends Plugin>> componentKinds() {
        return Set.of(Convolution.class, LeafSampler.class);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return FengJinComponent.of(this, knapsack, context).counter().count();
    }

    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return FengJinComponent.of(this, knapsack, context).counter().forecastSeconds();
    }
}
