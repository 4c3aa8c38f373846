package io.github.knapcount.algorithm.gkmsvv;

import io.github.knapcount.algorithm.stepfunction.Ledger;
import io.github.knapcount.algorithm.stepfunction.SortedItems;
import io.github.knapcount.algorithm.stepfunction.Steps;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;

/**
 * The table τ(i, j): the least capacity at which the first i items have at least Q^j solutions. A row is kept as the
 * step function from capacity to j, so the minimum over all splits of Q^j becomes one merge. Each row rounds down to a
 * power of Q once, and so loses less than a factor Q.
 */
final class GkmsvvRun implements Steps.Arithmetic {
    private static final int MOST_GAINS = 1 << 20;

    /**
     * Exceeds the relative error of a computed gain that is not zero. Its gap is below 40 in logarithm, so the power
     * has 42 units, and the logarithm, the quotient and the product add 4.
     */
    private static final double GAIN_ERROR = 256 * Outward.UNIT;

    private final SortedItems items;
    private final Context context;
    private final Ledger ledger;
    private final double logQ;

    /** From this gap between two levels on, the smaller adds less than a level. */
    private final double widestGap;

    private final float[] gains;
    private int rows;

    GkmsvvRun(Knapsack knapsack, Context context) {
        this.context = context;
        ledger = new Ledger("gkmsvv", context);
        items = new SortedItems(knapsack);
        logQ = ledger.allowedLoss() / items.size();
        if (items.size() / logQ > 0x1p50) {
            throw new ResourceLimitException("gkmsvv cannot reach this epsilon in double precision; raise it");
        }
        double steps = items.mostSteps(items.size(), logQ);
        ledger.admit(items, steps, 2 * steps);
        widestGap = 1 - StrictMath.log(logQ) / logQ;
        // A float holds every gain exactly if the largest, ln 2 / ln Q, is below 2^24.
        gains = new float[logQ < 0x1p-24 ? 0 : (int) Math.max(0, Math.min(Math.min(steps, MOST_GAINS), widestGap))];
        for (int gap = 0; gap < gains.length; gap++) {
            gains[gap] = (float) gain(gap);
        }
    }

    Count count() {
        double logCount = items.count(0, 1, 0, this, this::onRow, context).last() * logQ;
        double loss = items.size() * (logQ + 2 * GAIN_ERROR);
        // The logarithm is one product, whose unit is absolute in the power.
        double roundoff = Outward.error(logCount + Outward.MAGNITUDE_EXP_UNITS);
        return ledger.conclude(Magnitude.exp(logCount), loss, roundoff);
    }

    @Override
    public double sum(double larger, double smaller) {
        double gap = larger - smaller;
        return larger + (gap < gains.length ? gains[(int) gap] : gap < widestGap ? gain(gap) : 0);
    }

    @Override
    public double threshold(double level) {
        return level;
    }

    /** Returns the levels that Q^j gains by adding Q^(j - gap), never too many. */
    private double gain(double gap) {
        return Math.floor(StrictMath.log1p(StrictMath.exp(-gap * logQ)) / logQ * (1 - GAIN_ERROR));
    }

    private void onRow(int steps) {
        ledger.addTable(steps);
        context.progress().update("tables", (double) ++rows / items.size());
    }
}
