package io.github.knapcount.algorithm.gmw;

import io.github.knapcount.algorithm.stepfunction.SortedItems;

/**
 * The depth of the tree, and the share of the loss that each of its levels may make. Level 1 holds the two halves, and
 * level {@code depth} the leaves, which are built an item at a time.
 */
final class GmwPlan {
    /** How many pairs of a product take as long as one step of a leaf's row. */
    private static final double PAIRS_PER_STEP = 5;

    /** The halves meet in linear time, so they are thinned little. */
    private static final double SHARE_OF_HALVES = 0.06;

    private final int depth;
    private final double itemLoss;
    private final double[] nodeLoss;
    private final double work;

    private GmwPlan(SortedItems items, double loss, int depth, double leafShare) {
        this.depth = depth;
        double n = items.size();
        itemLoss = loss * leafShare / n;
        nodeLoss = new double[depth + 1];
        // Level h makes 2^h (n / 2^h δ)² pairs and loses 2^h δ, so the best shares grow as 2^(h/3).
        double sum = 0;
        for (int level = 2; level <= depth; level++) {
            sum += StrictMath.cbrt(1 << level);
        }
        double total = PAIRS_PER_STEP * n * items.mostSteps(n / (1 << depth) / 2, itemLoss);
        for (int level = 2; level <= depth; level++) {
            double share = (1 - leafShare - SHARE_OF_HALVES) * StrictMath.cbrt(1 << level) / sum;
            nodeLoss[level] = loss * share / (1 << level);
            double steps = items.mostSteps(n / (1 << level), nodeLoss[level]);
            total += (1 << (level - 1)) * steps * steps;
        }
        nodeLoss[1] = depth == 1 ? 0 : loss * SHARE_OF_HALVES / 2;
        work = total;
    }

    static GmwPlan quickest(SortedItems items, double loss) {
        GmwPlan best = of(items, loss, 1);
        for (int depth = 2; 4L << depth <= items.size(); depth++) {
            GmwPlan plan = of(items, loss, depth);
            best = plan.work < best.work ? plan : best;
        }
        return best;
    }

    /** Returns the quickest plan of one depth. */
    static GmwPlan of(SortedItems items, double loss, int depth) {
        GmwPlan best = new GmwPlan(items, loss, depth, depth == 1 ? 1 : 0.05);
        for (int percent = 10; depth > 1 && percent <= 85; percent += 5) {
            GmwPlan plan = new GmwPlan(items, loss, depth, percent / 100.0);
            best = plan.work < best.work ? plan : best;
        }
        return best;
    }

    int depth() {
        return depth;
    }

    /** Returns the logarithmic loss of adding one item to a leaf. */
    double itemLoss() {
        return itemLoss;
    }

    /** Returns the logarithmic loss of thinning one node of a level. */
    double nodeLoss(int level) {
        return nodeLoss[level];
    }
}
