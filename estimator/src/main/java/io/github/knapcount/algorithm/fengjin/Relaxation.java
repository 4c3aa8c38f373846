package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.algorithm.montecarlo.ErrorBudget;
import io.github.knapcount.algorithm.tilt.Tilt;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.LeafSampler;
import java.util.Locale;

/**
 * Chooses how far Ω' reaches above the capacity. The estimate is right for any slack: a small one makes long tables,
 * and a large one makes few samples fit.
 */
final class Relaxation {
    /** The range of slacks tried, in units of the capacity that multiplies the count by e. */
    private static final double FINEST = 1.0 / 64;

    private static final double COARSEST = 6;
    private static final double STEP = 1.15;

    /** A convolution's buffers, in bytes for each cell of the longest table. */
    private static final int WORKSPACE_BYTES = 80;

    private static final double MAX_TABLE = 1 << 27;

    private final TreePlan.Planner planner;
    private final ScaledItems items;
    private final double growthLength;
    private final ErrorBudget budget;
    private final Context context;

    Relaxation(Knapsack knapsack, ErrorBudget budget, Context context) {
        this.budget = budget;
        this.context = context;
        Tilt tilt = new Tilt(knapsack);
        growthLength = tilt.growthLength();
        items = withoutNegligibleItems(ScaledItems.of(knapsack.weights(), knapsack.capacity()), tilt, budget);
        planner = new TreePlan.Planner(items, context.component(LeafSampler.class, "dp"), budget.lossProbability());
    }

    ScaledItems items() {
        return items;
    }

    /** Returns the plan that promises the least time among those that fit the memory. */
    TreePlan cheapestPlan() {
        TreePlan best = planner.plan(COARSEST * growthLength);
        requireMemory(best);
        for (double slack = COARSEST / STEP; slack >= FINEST; slack /= STEP) {
            TreePlan plan = planner.plan(slack * growthLength);
            if (!fitsMemory(plan) || seconds(plan) > 2 * seconds(best)) {
                break;
            }
            if (seconds(plan) < seconds(best)) {
                best = plan;
            }
        }
        return best;
    }

    TreePlan plan(double slack) {
        return planner.plan(slack);
    }

    /** Guesses the share of Ω' that fits, as it is when the count grows smoothly. */
    double expectedShare(TreePlan plan) {
        return StrictMath.exp(-Math.min(COARSEST, plan.slack() / growthLength));
    }

    double seconds(TreePlan plan) {
        return plan.buildSeconds() + (double) budget.fitsNeeded() / expectedShare(plan) * plan.drawSeconds();
    }

    boolean fitsMemory(TreePlan plan) {
        return plan.longestTable() <= MAX_TABLE && bytes(plan) <= (double) context.memoryBudget();
    }

    void requireMemory(TreePlan plan) {
        if (!fitsMemory(plan)) {
            throw new ResourceLimitException(String.format(
                    Locale.ROOT,
                    "feng-jin needs about %,.0f MB for its tables and may use %,d MB; raise the heap size (-Xmx)",
                    Math.ceil(bytes(plan) / 0x1p20),
                    context.memoryBudget() >> 20));
        }
    }

    private static double bytes(TreePlan plan) {
        return Long.BYTES * plan.cells() + WORKSPACE_BYTES * plan.longestTable();
    }

    /**
     * At most Z(θ)e^(θT) e^(-θW) solutions hold an item of weight W. Items for which that is a negligible part of the
     * count's lower bound are left out: their tables would be the longest, and would never be sampled.
     */
    private static ScaledItems withoutNegligibleItems(ScaledItems items, Tilt tilt, ErrorBudget budget) {
        double exponent = StrictMath.log(items.size() / budget.heavyItemShare());
        if (items.withoutItemsAbove(exponent / tilt.theta()).size() == items.size()) {
            return items;
        }
        exponent += tilt.logUpperBound() - tilt.logLowerBound();
        return items.withoutItemsAbove(exponent / tilt.theta() * (1 + 1e-9));
    }
}
