package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;

/** Builds an attempt's tables with the chosen convolution. */
final class TreeFactory {
    private final Convolution convolution;
    private final ErrorBudget budget;
    private final long seed;
    private final Context context;

    @Inject
    TreeFactory(Convolution convolution, ErrorBudget budget, AttemptComponent.Goal goal, Context context) {
        this.convolution = convolution;
        this.budget = budget;
        this.context = context;
        seed = Coins.derive(goal.seed(context), "tables");
    }

    SamplerTree build(TreePlan plan) {
        return SamplerTree.build(plan, convolution, budget.tableError(), seed, context);
    }

    String convolutionName() {
        return convolution.name();
    }
}
