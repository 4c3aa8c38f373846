package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Counts to the last digit, by whichever method is estimated to be the cheapest: {@link Pairs}, {@link MeetInTheMiddle}, or a
 * {@link SparseTable} of the heavy items joined to a {@link DenseTable} or a {@link Recurrence} of the light ones. The
 * problem is #P-hard, so most large instances are refused, before any work is done.
 */
public final class ExactAlgorithm implements CountingAlgorithm {
    static final double MAX_SECONDS = 600;

    // Until its loops are compiled, a run is several times slower than its plan.
    private static final double WARM_UP_SECONDS = 0.05;
    private static final double WARM_UP_SLOWDOWN = 3;

    /** Up to this many items, planning would take longer than meeting in the middle does. */
    private static final int FEW_ITEMS = 24;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "exact counts, for small or repeated weights or up to about 60 items";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        ExactMethod plan = cheapest(knapsack, context.memoryBudget());
        if (plan == null) {
            throw refusal("", knapsack, context, "choose the algorithm auto for an estimate with a guarantee");
        }
        context.report("method", plan.method());
        return Count.exactly(plan.count(context));
    }

    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        ExactMethod plan = cheapest(knapsack, context.memoryBudget());
        if (plan == null) {
            return OptionalDouble.empty();
        }
        double warmUp = Math.min(WARM_UP_SECONDS, WARM_UP_SLOWDOWN * plan.seconds());
        return OptionalDouble.of(plan.seconds() + warmUp);
    }

    static @Nullable ExactMethod cheapest(Knapsack knapsack, long bytes) {
        if (knapsack.size() > FEW_ITEMS && Pairs.suffice(knapsack)) {
            ExactMethod pairs = new Pairs(knapsack);
            if (pairs.bytes() <= bytes) {
                return pairs;
            }
        }
        GroupedItems items = GroupedItems.of(knapsack);
        if (items == null) {
            return null;
        }
        ExactMethod middle = MeetInTheMiddle.plan(items, MAX_SECONDS, bytes);
        if (middle != null && items.size() <= FEW_ITEMS) {
            return middle;
        }
        ExactMethod best = improve(middle, items, bytes);
        // Shrinking the weights shortens a dense table, but narrows the gaps by which a sparse one is pruned. So both
        // forms are planned.
        GroupedItems shrunk = Lattice.shrink(items);
        return shrunk.capacity().equals(items.capacity()) ? best : improve(best, shrunk, bytes);
    }

    private static @Nullable ExactMethod improve(@Nullable ExactMethod best, GroupedItems items, long bytes) {
        ExactMethod split = new SplitPlanner(items).cheapest(best == null ? MAX_SECONDS : best.seconds(), bytes);
        return split == null ? best : split;
    }

    /** Explains why no method fits. The caller supplies the start of the message and one more remedy. */
    static ResourceLimitException refusal(String preface, Knapsack knapsack, Context context, String remedy) {
        ExactMethod larger = cheapest(knapsack, Long.MAX_VALUE);
        String reason = larger == null
                ? "too many for the meet-in-the-middle method, with too many distinct sums to list in ten minutes;"
                : String.format(
                        Locale.ROOT,
                        "its fastest method (%s) needs about %.0f MB and has %d MB; raise the heap size (-Xmx), or",
                        larger.method(),
                        Math.ceil(larger.bytes() / (1 << 20)),
                        context.memoryBudget() >> 20);
        String message = preface + "exact cannot afford these " + knapsack.size() + " items: " + reason + " " + remedy;
        return larger == null ? new ResourceLimitException(message) : ResourceLimitException.memory(message);
    }
}
