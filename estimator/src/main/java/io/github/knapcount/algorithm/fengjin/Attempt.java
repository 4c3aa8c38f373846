package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Count;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.EnumOptions;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.RelaxedSet;
import io.github.knapcount.numerics.montecarlo.ShareEstimator;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.LeafSampler;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** One tree, and the estimate of the share of it that fits. */
final class Attempt {
    /** Two phases take about this many times the partial samples that one does. */
    private static final double TWO_PHASE_SAMPLES = 10;

    private final TreePlan plan;
    private final Relaxation relaxation;
    private final Options options;
    private final ErrorBudget budget;
    private final Provider<SecondPhase> secondPhase;
    private final long seed;
    private final Context context;
    private final SamplerTree tree;
    private final PartialSamples samples;
    private Options.Tiny method = Options.Tiny.DIRECT;
    private long drawn;

    @Inject
    Attempt(
            TreePlan plan,
            SamplerTree tree,
            PartialSamples samples,
            Relaxation relaxation,
            Convolution convolution,
            LeafSampler leaf,
            Options options,
            ErrorBudget budget,
            Provider<SecondPhase> secondPhase,
            AttemptComponent.Goal goal,
            Context context) {
        this.plan = plan;
        this.relaxation = relaxation;
        this.options = options;
        this.budget = budget;
        this.secondPhase = secondPhase;
        this.context = context;
        seed = goal.seed(context);
        context.report("convolution", convolution.name());
        context.report("leaf", leaf.name());
        this.tree = tree;
        this.samples = samples;
    }

    /** Returns p̂, or nothing if so few samples fit that starting again is quicker. */
    OptionalDouble estimateShare() {
        Options.Tiny wanted = options.tiny();
        double trialSeconds = plan.drawSeconds();
        boolean mayPayOff = samples.completionSeconds() > TWO_PHASE_SAMPLES * plan.drawSeconds();
        if (wanted == Options.Tiny.TWO_PHASE || (wanted == Options.Tiny.CHEAPER && mayPayOff)) {
            Pilot pilot = Pilot.run(samples, Coins.derive(seed, "pilot"), context);
            trialSeconds += pilot.undecided() * samples.completionSeconds();
            double seconds = SecondPhase.seconds(budget, pilot, samples.tiny().size(), plan.drawSeconds(), context);
            if (wanted == Options.Tiny.TWO_PHASE
                    || seconds < options.estimation().predictedDraws(budget, pilot.share()) * trialSeconds) {
                return relaxation.shouldRestart(plan, pilot.share(), seconds)
                        ? OptionalDouble.empty()
                        : twoPhase(pilot);
            }
        }
        double likely = relaxation.likelyShare(plan, tree);
        RelaxedSet set = new FitTrials(samples, Coins.derive(seed, "draws"));
        ShareEstimator sampling =
                options.estimation().start(set, budget, likely, Coins.derive(seed, "estimator"), context);
        while (!sampling.isDone()) {
            sampling.runRound();
            drawn = sampling.drawn();
            if (!sampling.isDone()
                    && relaxation.shouldRestart(
                            plan, sampling.likelyShare(), sampling.drawsStillNeeded() * trialSeconds)) {
                return OptionalDouble.empty();
            }
        }
        context.report("estimator", EnumOptions.spelling(options.estimation()));
        return OptionalDouble.of(sampling.finish());
    }

    long drawn() {
        return drawn;
    }

    /** Reports this attempt's constants and sizes, and returns its count. */
    Count conclude(double share) {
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

        context.report("tiny", EnumOptions.spelling(method));
        context.report("budget", constants);
        context.report("tables", tables);
        context.report("fitShare", share);
        return budget.count(tree.size(), share);
    }

    private OptionalDouble twoPhase(Pilot pilot) {
        method = Options.Tiny.TWO_PHASE;
        SecondPhase phase = secondPhase.get();
        double share = phase.estimate(pilot.share(), Coins.derive(seed, "second phase"));
        drawn = phase.drawn();
        budget.requirePrecise(share, tree.drawError());
        return OptionalDouble.of(share);
    }
}
