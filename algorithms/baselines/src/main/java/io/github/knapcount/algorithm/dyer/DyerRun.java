package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.EnumOptions;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.numerics.montecarlo.RelaxedSet;
import io.github.knapcount.numerics.montecarlo.ShareEstimator;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.LinkedHashMap;
import java.util.Map;

/** One count. It is a separate class so that discovering the plugin loads nothing else. */
final class DyerRun {
    /**
     * What one item adds, at most, to the total variation of a sample from drawing with 53-bit numbers: a unit each for
     * the sum of the two counts, its product with the random number, and that number's grid. The item also adds a unit
     * to the table's logarithmic error. This is over four times that, so checking this share of ε checks both.
     */
    private static final double ITEM_ERROR = 8 * Outward.UNIT;

    private DyerRun() {}

    static Count count(Knapsack knapsack, Estimation estimation, Context context) {
        PhaseClock clock = new PhaseClock();
        ErrorBudget budget = new ErrorBudget(context.accuracy(), 0);
        double drawError = ITEM_ERROR * knapsack.size();
        budget.requirePrecise(1, drawError);
        Rounding rounding =
                Rounding.of(knapsack, budget, estimation, new Coins(Coins.derive(context.seed(), "rounding")));
        clock.end("plan");

        DyerTable table = new DyerTable(rounding.items(), rounding.lowestLimit(), rounding.capacity(), context);
        clock.end("build");

        RelaxedSet set =
                new BackTrace(knapsack, rounding, table, drawError, Coins.derive(context.seed(), "draws"), context);
        ShareEstimator sampling = estimation.start(
                set, budget, rounding.likelyShare(), Coins.derive(context.seed(), "estimator"), context);
        double share = sampling.finish();
        clock.end("sample");

        Map<String, Object> constants = budget.describe();
        constants.put("slack", rounding.slack());
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("cells", table.cells());
        tables.put("longest", rounding.capacity() + 1);
        context.report("estimator", EnumOptions.spelling(estimation));
        context.report("budget", constants);
        context.report("tables", tables);
        context.report("fitShare", share);
        context.report("samples", sampling.drawn());
        clock.report(context);
        return budget.count(set.sizeUpTo(set.threshold()), share);
    }
}
