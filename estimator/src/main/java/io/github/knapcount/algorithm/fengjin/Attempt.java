package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.GammaBernoulli;
import io.github.knapcount.numerics.montecarlo.Trials;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** One tree, and the estimate of the share of it that fits. */
final class Attempt {
    /** Two phases take about this many times the partial samples that one does. */
    private static final double TWO_PHASE_SAMPLES = 10;

    private final Relaxation relaxation;
    private final TreePlan plan;
    private final int number;
    private final long seed;
    private final Context context;
    private final SamplerTree tree;
    private final PartialSamples samples;
    private Options.Tiny method = Options.Tiny.DIRECT;
    private long drawn;

    /** Builds the tables. */
    Attempt(Knapsack knapsack, Relaxation relaxation, TreePlan plan, int number, Context context) {
        this.relaxation = relaxation;
        this.plan = plan;
        this.number = number;
        seed = Coins.derive(context.seed(), number);
        this.context = context;
        tree = relaxation.build(plan, Coins.derive(seed, 1));
        samples = new PartialSamples(tree, knapsack.weights(), knapsack.capacity());
    }

    /** Returns p̂, or nothing if so few samples fit that starting again is quicker. */
    OptionalDouble estimateShare() {
        Options.Tiny wanted = relaxation.options().tiny();
        ErrorBudget budget = relaxation.budget();
        double trialSeconds = plan.drawSeconds();
        boolean mayPayOff = samples.completionSeconds() > TWO_PHASE_SAMPLES * plan.drawSeconds();
        if (wanted == Options.Tiny.TWO_PHASE || (wanted == Options.Tiny.CHEAPER && mayPayOff)) {
            Pilot pilot = Pilot.run(samples, Coins.derive(seed, 4), context);
            trialSeconds += pilot.undecided() * samples.completionSeconds();
            double seconds = SecondPhase.seconds(budget, pilot, samples.tiny().size(), plan.drawSeconds(), context);
            if (wanted == Options.Tiny.TWO_PHASE || seconds < pilot.directSeconds(budget, trialSeconds)) {
                return relaxation.shouldRestart(number, plan, pilot.share(), seconds)
                        ? OptionalDouble.empty()
                        : twoPhase(pilot);
            }
        }
        double likely = relaxation.likelyShare(plan, tree);
        Trials trials = new FitTrials(samples, Coins.derive(seed, 2));
        GammaBernoulli sampling = new GammaBernoulli(trials, budget.fitsNeeded(), likely, context);
        while (!sampling.isDone()) {
            sampling.runRound();
            drawn = sampling.drawn();
            double secondsLeft = sampling.trialsStillNeeded() * trialSeconds;
            if (relaxation.shouldRestart(number, plan, sampling.likelyShare(), secondsLeft)) {
                return OptionalDouble.empty();
            }
            // The final check would come too late to save the time; this one errs on the side of going on.
            budget.requirePrecise(4 * sampling.likelyShare(), tree.drawError());
        }
        return OptionalDouble.of(sampling.finish(new Coins(Coins.derive(seed, 3))));
    }

    long drawn() {
        return drawn;
    }

    /** Reports this attempt's constants and sizes, and returns its count. */
    Count conclude(double share) {
        ErrorBudget budget = relaxation.budget();
        Map<String, Object> constants = budget.describe();
        constants.put("slack", plan.slack());
        constants.put("roundingDeviation", plan.deviation());
        constants.put("convolutionTolerance", SamplerTree.tolerance(plan, budget.tableError()));

        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("cells", tree.cells());
        tables.put("longest", tree.longestTable());
        tables.put("leaves", plan.leaves());
        tables.put("classes", plan.classCount());
        tables.put("popularClass", relaxation.popularClass());
        tables.put("smallItems", plan.smallItemCount());
        tables.put("tinyItems", samples.tiny().size());
        tables.put("negligibleItems", relaxation.negligibleItems());

        context.report("convolution", relaxation.convolution().name());
        context.report("leaf", relaxation.leaf().name());
        context.report("tiny", Options.spelling(method));
        context.report("budget", constants);
        context.report("tables", tables);
        context.report("fitShare", share);
        return budget.count(tree.size(), share, tree.drawError());
    }

    private OptionalDouble twoPhase(Pilot pilot) {
        method = Options.Tiny.TWO_PHASE;
        SecondPhase phase = new SecondPhase(samples, relaxation.convolution(), relaxation.options(), context);
        double share = phase.estimate(relaxation.budget(), pilot.share(), Coins.derive(seed, 5));
        drawn = phase.drawn();
        return OptionalDouble.of(share);
    }
}
