package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Forecast;
import io.github.knapcount.spi.Knapsack;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts to the last digit, by whichever method is estimated to be the cheapest: {@link MeetInTheMiddle}, or a
 * {@link SparseTable} of the heavy items joined to a {@link DenseTable} or a {@link Recurrence} of the light ones. The
 * problem is #P-hard, so most large instances are refused, before any work is done.
 */
public final class ExactAlgorithm implements CountingAlgorithm {
    private static final double MAX_SECONDS = 600;

    /** Up to this many items, planning would take longer than meeting in the middle does. */
    private static final int FEW_ITEMS = 24;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "every digit, for small or repeated weights or up to about 60 items";
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        Items items = Items.of(knapsack);
        if (items == null) {
            throw refusal(knapsack, "it has too many distinct weights for any table");
        }
        Plan plan = cheapest(items, context.memoryBudget());
        if (plan == null) {
            Plan larger = cheapest(items, Long.MAX_VALUE);
            throw refusal(
                    knapsack,
                    larger == null
                            ? "it has too many items to meet in the middle, and a table of their sums would take"
                                    + " over ten minutes"
                            : String.format(
                                    Locale.ROOT,
                                    "the fastest method (%s) needs about %.0f MB of memory and %d MB are at hand",
                                    larger.method(),
                                    Math.ceil(larger.bytes() / (1 << 20)),
                                    context.memoryBudget() >> 20),
                    larger == null ? "" : "raise the heap size (-Xmx), or ");
        }
        context.report("method", plan.method());
        context.report("complement", items.isComplement());
        return Count.exactly(items.originalCount(plan.count(context)));
    }

    @Override
    public Optional<Forecast> forecast(Knapsack knapsack, Context context) {
        Items items = Items.of(knapsack);
        Plan plan = items == null ? null : cheapest(items, context.memoryBudget());
        return plan == null ? Optional.empty() : Optional.of(new Forecast(Guarantee.EXACT, plan.seconds()));
    }

    private static @Nullable Plan cheapest(Items items, long bytes) {
        Plan middle = MeetInTheMiddle.plan(items, MAX_SECONDS, bytes);
        if (middle != null && items.size() <= FEW_ITEMS) {
            return middle;
        }
        Plan split = new SplitPlanner(items).cheapest(middle == null ? MAX_SECONDS : middle.seconds(), bytes);
        return split == null ? middle : split;
    }

    private static ResourceLimitException refusal(Knapsack knapsack, String reason) {
        return refusal(knapsack, reason, "");
    }

    private static ResourceLimitException refusal(Knapsack knapsack, String reason, String otherRemedy) {
        return new ResourceLimitException("exact cannot afford this instance of " + knapsack.size() + " items: "
                + reason + "; " + otherRemedy + "choose the algorithm auto for an estimate with a guarantee");
    }
}
