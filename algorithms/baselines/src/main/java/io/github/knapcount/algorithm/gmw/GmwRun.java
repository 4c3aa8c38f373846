package io.github.knapcount.algorithm.gmw;

import io.github.knapcount.algorithm.stepfunction.Ledger;
import io.github.knapcount.algorithm.stepfunction.Positions;
import io.github.knapcount.algorithm.stepfunction.SortedItems;
import io.github.knapcount.algorithm.stepfunction.Steps;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One count by divide and conquer. A node holds a lower bound on the count of its items at every capacity. Factors by
 * which two nodes fall short multiply in their product, so the logarithmic losses of all thinnings add up.
 */
final class GmwRun {
    /** The halves cannot both be held if the count has more bits. */
    private static final int MOST_BITS = 2 * (Thinning.OFFSET_BITS + Double.MAX_EXPONENT + 1);

    /** A counted operation is a product and the sum that takes it in. */
    private static final double OPERATION_UNITS = 2;

    private final SortedItems items;
    private final Context context;
    private final Ledger ledger;
    private final AtomicInteger itemsDone = new AtomicInteger();

    /** Bounds the floating-point operations that any value has been through. */
    private final AtomicLong operations = new AtomicLong();

    GmwRun(Knapsack knapsack, Context context) {
        this.context = context;
        ledger = new Ledger("gmw", context);
        items = new SortedItems(knapsack);
        if (new Tilt(knapsack).logLowerBound() > MOST_BITS * SortedItems.LN_2) {
            throw Thinning.outOfRange();
        }
    }

    Count count() {
        return count(GmwPlan.quickest(items, ledger.allowedLoss()));
    }

    Count countAtDepth(int depth) {
        return count(GmwPlan.of(items, ledger.allowedLoss(), depth));
    }

    private Count count(GmwPlan plan) {
        admit(plan);
        Steps[] nodes = new Steps[1 << plan.depth()];
        context.forEach(nodes.length, leaf -> nodes[leaf] = leaf(plan, leaf));
        for (int level = plan.depth() - 1; level >= 1; level--) {
            context.progress().update("products", 1 - (double) level / plan.depth());
            int width = 1 << level;
            Thinning thinning = new Thinning(plan.nodeLoss(level));
            context.forEach(width, node -> {
                Steps a = nodes[node];
                Steps b = nodes[node + width];
                operations.addAndGet((long) a.size() * b.size() + 8);
                nodes[node] = new Product(a, b, items.capacity(), thinning, context).compute();
                ledger.addTable(nodes[node].size());
            });
        }
        Magnitude count = atCapacity(nodes[0], nodes[1]);
        double operationCount = (double) operations.get() + 8.0 * items.size() + nodes[0].size();
        context.report("depth", plan.depth());
        return ledger.conclude(count, ledger.allowedLoss(), Outward.error(OPERATION_UNITS * operationCount));
    }

    private void admit(GmwPlan plan) {
        double n = items.size();
        int leaves = 1 << plan.depth();
        double longest = items.mostSteps(Math.ceil(n / leaves), plan.itemLoss());
        double working = 2 * longest * Math.min(leaves, context.threads());
        double kept = 0;
        for (int level = 1; plan.depth() > 1 && level <= plan.depth(); level++) {
            // A product grows by the full factor at least every second step.
            double steps = 2 * items.mostSteps(Math.ceil(n / (1 << level)), plan.nodeLoss(level));
            kept += steps * (1 << level);
            longest = Math.max(longest, steps);
            if (level > 1) {
                working =
                        Math.max(working, Product.WINDOW_PAIRS * steps * Math.min(1 << (level - 1), context.threads()));
            }
        }
        ledger.admit(items, longest, working + kept);
    }

    private Steps leaf(GmwPlan plan, int leaf) {
        Steps steps =
                items.count(leaf, 1 << plan.depth(), Thinning.ONE, new Thinning(plan.itemLoss()), this::onRow, context);
        return plan.depth() == 1 ? steps : new Thinning(plan.nodeLoss(plan.depth())).thin(steps, items.capacity());
    }

    private void onRow(int steps) {
        ledger.addTable(steps);
        context.progress().update("tables", (double) itemsDone.incrementAndGet() / items.size());
    }

    /** The root is needed at one capacity only, which takes one pass over the halves. */
    private Magnitude atCapacity(Steps a, Steps b) {
        Positions capacity = Positions.upTo(items.capacity());
        capacity.add(items.capacity());
        Magnitude sum = Magnitude.ZERO;
        int j = b.size() - 1;
        for (int i = 0; i < a.size(); i++) {
            while (capacity.compareToSum(0, a.positions, i, b.positions, j) < 0) {
                j--;
            }
            sum = sum.plus(Magnitude.of(a.rise(i)).times(b.value(j)));
        }
        return sum.timesPowerOfTwo(2L * Thinning.OFFSET_BITS);
    }
}
