package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Counts the subsets that weigh exactly {@code T}: those of at most {@code T} less those of at most {@code T - 1}, both
 * to the last digit. It costs two runs of {@link ExactAlgorithm}.
 */
public final class ExactEqualityAlgorithm implements EqualityAlgorithm {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "the difference of two exact counts";
    }

    /** Plans both counts before running either, so that a refusal comes before the work. */
    @Override
    public BigInteger countEqual(Knapsack knapsack, Context context) {
        Supplier<BigInteger> atMost = plan(Reduction.of(knapsack.weights(), knapsack.capacity()), context);
        Supplier<BigInteger> below =
                plan(Reduction.of(knapsack.weights(), knapsack.capacity().subtract(BigInteger.ONE)), context);
        return atMost.get().subtract(below.get());
    }

    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        OptionalDouble one = new ExactAlgorithm().forecastSeconds(knapsack, context);
        return one.isPresent() ? OptionalDouble.of(2 * one.getAsDouble()) : one;
    }

    private static Supplier<BigInteger> plan(Reduction feasible, Context context) {
        Knapsack core = feasible.core().orElse(null);
        if (core == null) {
            return () -> BigInteger.ONE.shiftLeft(feasible.freeCount());
        }
        ExactMethod method = ExactAlgorithm.cheapest(core, context.memoryBudget());
        if (method == null) {
            throw ExactAlgorithm.refusal(
                    "an equality is counted exactly or not at all, and ",
                    core,
                    context,
                    "ask for an inequality, which can be estimated");
        }
        return () -> method.count(context).shiftLeft(feasible.freeCount());
    }
}
