package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.sampler.TypicalSolutions;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.LeafSampler;
import jakarta.inject.Inject;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Chooses how far Ω' reaches above the capacity. The estimate is right for any slack: a small one makes long tables,
 * and a large one makes few samples fit.
 */
@AttemptComponent.PerAttempt
final class Relaxation {
    /** The range of slacks tried, in units of the capacity that multiplies the count by e. */
    private static final double FINEST = 1.0 / 64;

    private static final double COARSEST = 6;
    private static final double STEP = 1.15;
    private static final double LEAST_STEP = 1.015;

    /**
     * The paper's slack as a share of T/ℓ. A subset that is T/ℓ too heavy must then round down by about 10σ to enter
     * Ω', which is as rare as Lemma 5.10 ({@code claim:Omega'}) needs for up to a billion items.
     */
    private static final double PAPER_SLACK = 1.0 / 3;

    /** The factor by which the next attempt's slack is smaller. */
    private static final double REFINEMENT = 4;

    /** The search ends at a plan that takes this many times as long as the best. */
    private static final double HOPELESS = 1.25;

    private static final int MAX_ATTEMPTS = 12;

    private final Options options;
    private final int attempt;

    /** How many solutions are to be drawn, if that is the goal. */
    private final OptionalLong solutions;

    private final ErrorBudget budget;

    private final Context context;
    private final double growthLength;
    private final long popularClass;
    private final int items;
    private final int negligibleItems;

    private final TreePlan.Planner planner;

    @Inject
    Relaxation(
            ScaledItems all,
            Tilt tilt,
            LeafSampler leaf,
            Options options,
            ErrorBudget budget,
            AttemptComponent.Goal goal,
            Context context) {
        attempt = goal.number();
        solutions = goal.solutions();
        this.budget = budget;
        this.options = options;

        this.context = context;

        growthLength = tilt.growthLength();
        ScaledItems scaled = all;
        popularClass = scaled.popularClass();
        TypicalSolutions kept = TypicalSolutions.ALL;
        if (options.scale() == Options.Scale.TILTED) {
            // Solutions of probability P under the coins number at most P times the upper bound.
            // Half of the share goes to the heavy items and half to the classes.
            double exponent =
                    Math.ceil(tilt.logUpperBound() - tilt.logLowerBound() - StrictMath.log(budget.rareShare() / 2));
            kept = new TypicalSolutions(tilt.theta(), exponent);
            scaled = withoutNegligibleItems(scaled, kept);
        }
        items = scaled.size();
        negligibleItems = all.size() - items;
        planner = new TreePlan.Planner(scaled, leaf, options.ideas(), kept, budget.lossProbability());
    }

    long popularClass() {
        return popularClass;
    }

    int negligibleItems() {
        return negligibleItems;
    }

    TreePlan firstPlan() {
        return switch (options.scale()) {
            case TILTED -> cheapestPlan();
            case PAPER -> planner.plan(PAPER_SLACK / (double) popularClass);
            case DYER -> planner.plan(PAPER_SLACK / items);
        };
    }

    OptionalDouble forecastSeconds() {
        TreePlan plan = firstPlan();
        return plan.fitsMemory(context) ? OptionalDouble.of(seconds(plan)) : OptionalDouble.empty();
    }

    TreePlan finerPlan(TreePlan plan) {
        return planner.plan(plan.slack() / REFINEMENT);
    }

    /**
     * Tells whether so few samples fit that an attempt at a finer scale is predicted to be quicker. It may not help, so
     * it must cost a fraction of going on: then restarts take a bounded share of the run.
     */
    boolean shouldRestart(TreePlan plan, double share, double secondsLeft) {
        if (options.scale() != Options.Scale.TILTED
                || attempt + 1 == MAX_ATTEMPTS
                || share >= expectedShare(plan) / REFINEMENT) {
            return false;
        }
        TreePlan finer = finerPlan(plan);
        return finer.fitsMemory(context) && secondsLeft > 3 * seconds(finer);
    }

    /** Guesses the share of a built tree that fits. The floor keeps the first round small if the count jumps. */
    double likelyShare(TreePlan plan, SamplerTree tree) {
        return Math.max(tree.likelyShare(), expectedShare(plan) / 2);
    }

    /** Guesses the share of Ω' that fits, as it is when the count grows smoothly. */
    private double expectedShare(TreePlan plan) {
        return StrictMath.exp(-Math.min(COARSEST, plan.slack() / growthLength));
    }

    double seconds(TreePlan plan) {
        // The second phase takes draws in proportion to 1/p, as the gamma scheme does.
        Estimation estimation = options.tiny() == Options.Tiny.TWO_PHASE ? Estimation.GAMMA : options.estimation();
        double draws = solutions.isPresent()
                ? (double) solutions.getAsLong() / expectedShare(plan)
                : estimation.predictedDraws(budget, expectedShare(plan));
        return plan.buildSeconds() + draws * plan.drawSeconds();
    }

    /** Returns the plan that has the least predicted time among those that fit the memory, or else the smallest. */
    private TreePlan cheapestPlan() {
        TreePlan best = planner.plan(COARSEST * growthLength);
        double bestSeconds = seconds(best);
        double step = STEP;
        for (double slack = COARSEST; slack / step >= FINEST && step >= LEAST_STEP; ) {
            TreePlan plan = planner.plan(slack / step * growthLength);
            if (!plan.fitsMemory(context)) {
                // The draws grow exponentially with the slack, so it is worth coming close to the memory limit.
                step = Math.sqrt(step);
                continue;
            }
            double seconds = seconds(plan);
            if (seconds > HOPELESS * bestSeconds) {
                break;
            }
            if (seconds < bestSeconds) {
                best = plan;
                bestSeconds = seconds;
            }
            slack /= step;
        }
        return best;
    }

    /**
     * The coins take an item of weight W with probability below e^(-θW). Items for which that is negligible are left
     * out: their tables would be the longest, and would never be sampled.
     */
    private static ScaledItems withoutNegligibleItems(ScaledItems items, TypicalSolutions kept) {
        return items.withoutItemsAbove(Outward.above((kept.exponent() + StrictMath.log(items.size())) / kept.theta()));
    }
}
