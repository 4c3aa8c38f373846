package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Certified tails from tables of rounded sums, for few variables with many outcomes. See {@code docs/theory/sums.md}.
 *
 * <p>The sums of a few variables at a time are listed exactly, and rounded down to a step s. The chosen convolution
 * multiplies those tables. If the roundings can take off at most E together, the rounded sums up to T - E all fit and
 * those above T do not, so one table gives both bounds. They differ by about θE, and s shrinks until ε holds. With m
 * tables, each has about mθT/2ε cells.
 */
public final class GridAlgorithm implements SumAlgorithm {
    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "proven bounds from rounded tables, by the chosen convolution";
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
    public Count mass(SumProblem problem, Context context) {
        return new GridRun(problem, context).mass();
    }

    @Override
    public OptionalDouble forecastSeconds(SumProblem problem, Context context) {
        return GridPlan.forecastSeconds(problem, context);
    }
}
