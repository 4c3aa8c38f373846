package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One count by {@code subsec:mainthm}. If few samples fit, because the count jumps just above the capacity, the
 * attempt is given up for one with a finer scale. Each attempt has its own share of δ and its own coins, so by the
 * union bound it does not matter which of them is reported.
 */
final class FengJinRun {
    private final Knapsack knapsack;
    private final Options options;
    private final Context context;
    private final PhaseClock clock = new PhaseClock();
    private long drawn;

    FengJinRun(Knapsack knapsack, Options options, Context context) {
        this.knapsack = knapsack;
        this.options = options;
        this.context = context;
    }

    Count count() {
        TreePlan plan = null;
        for (int number = 0; ; number++) {
            ErrorBudget budget = new ErrorBudget(context.accuracy(), number);
            Relaxation relaxation = new Relaxation(knapsack, options, budget, budget.fitsNeeded(), context);
            plan = plan == null ? relaxation.firstPlan() : relaxation.finerPlan(plan);
            clock.end("plan");
            Count count = attempt(number, relaxation, plan);
            if (count != null) {
                return count;
            }
            context.progress().explain("feng-jin: few samples fit, so the tables are rebuilt at a finer scale");
        }
    }

    private @Nullable Count attempt(int number, Relaxation relaxation, TreePlan plan) {
        Attempt attempt = new Attempt(knapsack, relaxation, plan, number, context);
        clock.end("build");
        OptionalDouble share = attempt.estimateShare();
        clock.end("sample");
        drawn += attempt.drawn();
        if (share.isEmpty()) {
            return null;
        }
        Count count = attempt.conclude(share.getAsDouble());
        context.report("samples", drawn);
        context.report("attempts", number + 1);
        clock.report(context);
        return count;
    }
}
