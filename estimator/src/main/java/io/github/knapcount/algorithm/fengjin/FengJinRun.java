package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.algorithm.montecarlo.ErrorBudget;
import io.github.knapcount.algorithm.montecarlo.GammaBernoulli;
import io.github.knapcount.api.Count;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.sampler.Coins;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One count by {@code subsec:mainthm}. If few samples fit, because the count jumps just above the capacity, the
 * attempt is given up for one with a finer scale. Each attempt has its own share of δ and its own coins, so by the
 * union bound it does not matter which of them is reported.
 */
final class FengJinRun {
    private static final double REFINEMENT = 4;
    private static final int MAX_ATTEMPTS = 12;

    private final Knapsack knapsack;
    private final Context context;
    private final Convolution convolution;
    private final Map<String, Object> seconds = new LinkedHashMap<>();
    private long phaseStart = System.nanoTime();
    private long drawnBefore;

    FengJinRun(Knapsack knapsack, Context context) {
        this.knapsack = knapsack;
        this.context = context;
        convolution = context.component(Convolution.class, "tilted-fft");
    }

    Count count() {
        double slack = 0;
        for (int attempt = 0; ; attempt++) {
            ErrorBudget budget = new ErrorBudget(context.accuracy(), attempt);
            Relaxation relaxation = new Relaxation(knapsack, budget, context);
            TreePlan plan = attempt == 0 ? relaxation.cheapestPlan() : relaxation.plan(slack / REFINEMENT);
            slack = plan.slack();
            endPhase("plan");
            Count count = attempt(attempt, budget, relaxation, plan);
            if (count != null) {
                return count;
            }
        }
    }

    /** Returns null if a finer scale promises to be quicker. */
    private @Nullable Count attempt(int attempt, ErrorBudget budget, Relaxation relaxation, TreePlan plan) {
        long seed = Coins.derive(context.seed(), attempt);
        SamplerTree tree = SamplerTree.build(plan, convolution, budget.tableError(), Coins.derive(seed, 1), context);
        endPhase("build");

        FitTrials trials = new FitTrials(tree, knapsack.weights(), knapsack.capacity(), Coins.derive(seed, 2));
        double expected = relaxation.expectedShare(plan);
        double likely = Math.max(tree.likelyShare(), expected / 2);
        GammaBernoulli sampling = new GammaBernoulli(trials, budget.fitsNeeded(), likely, context);
        TreePlan finer = relaxation.plan(plan.slack() / REFINEMENT);
        boolean mayRefine = attempt + 1 < MAX_ATTEMPTS && relaxation.fitsMemory(finer);
        do {
            sampling.runRound();
            if (mayRefine
                    && sampling.likelyShare() < expected / REFINEMENT
                    && sampling.trialsStillNeeded() * plan.drawSeconds() > 3 * relaxation.seconds(finer)) {
                drawnBefore += sampling.drawn();
                endPhase("sample");
                context.progress().explain("feng-jin: few samples fit, so the tables are rebuilt at a finer scale");
                return null;
            }
        } while (!sampling.isDone());
        double share = sampling.finish(new Coins(Coins.derive(seed, 3)));
        endPhase("sample");

        context.report("convolution", convolution.name());
        context.report("attempts", attempt + 1);
        context.report("budget", describe(budget, plan));
        context.report("tables", describe(relaxation.items(), plan, tree));
        context.report("samples", drawnBefore + sampling.drawn());
        context.report("fitShare", share);
        context.report("seconds", seconds);
        return budget.count(tree.size(), share, tree.drawError());
    }

    private static Map<String, Object> describe(ErrorBudget budget, TreePlan plan) {
        Map<String, Object> parts = budget.describe();
        parts.put("slack", plan.slack());
        parts.put("roundingDeviation", plan.deviation());
        parts.put("convolutionTolerance", SamplerTree.tolerance(plan, budget.tableError()));
        return parts;
    }

    private Map<String, Object> describe(ScaledItems items, TreePlan plan, SamplerTree tree) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("cells", tree.cells());
        parts.put("longest", tree.longestTable());
        parts.put("leaves", plan.leaves());
        parts.put("classes", plan.classCount());
        parts.put("popularClass", items.popularClass());
        parts.put("smallItems", plan.smallItemCount());
        parts.put("tinyItems", tree.tinyItems().length);
        parts.put("negligibleItems", knapsack.size() - items.size());
        return parts;
    }

    private void endPhase(String phase) {
        long now = System.nanoTime();
        seconds.merge(phase, (double) (now - phaseStart) / 1e9, (a, b) -> (Double) a + (Double) b);
        phaseStart = now;
    }
}
