package io.github.knapcount.sampler;

/**
 * The shape of one weight class's tree ({@code lem:AKS-group}): random bins of equal size, halved recursively, with a
 * scale for each depth. Depth 0 is the class's root, and depth {@code height() + 1} stands for single items.
 */
final class ClassPlan {
    /**
     * Rounding single items takes this factor squared times the variance of one level, because the leaves' dynamic
     * programs pay for a fine scale once an item. It affects time only.
     */
    private static final double ITEM_SCALE_FACTOR = 2.5;

    private static final double CELL_SECONDS = 20e-9;
    private static final double LEAF_CELL_SECONDS = 0.3e-9;
    private static final double MERGE_QUERY_SECONDS = 150e-9;
    private static final double ITEM_QUERY_SECONDS = 3.5e-9;

    final WeightClass items;
    final int bins;
    private final long capacity;
    private final double overflowExponent;
    private final TreeIdeas ideas;
    private final long[] scales;

    /**
     * Plans a class whose root has the given scale.
     *
     * @param overflowExponent minus the logarithm of the probability that a given node may overflow its cap
     */
    ClassPlan(WeightClass items, int bins, long capacity, double overflowExponent, TreeIdeas ideas, double rootScale) {
        this.ideas = ideas;
        this.items = items;
        this.bins = bins;
        this.capacity = capacity;
        this.overflowExponent = overflowExponent;
        int height = Integer.SIZE - Integer.numberOfLeadingZeros(bins - 1);
        double itemShare = ideas.levels() ? Math.min(1, ITEM_SCALE_FACTOR / Math.sqrt(items.mostThatFit())) : 1;
        scales = new long[height + 2];
        for (int depth = 0; depth < scales.length; depth++) {
            double share = depth > height ? itemShare : Math.max(itemShare, Math.sqrt(Math.scalb(1.0, -depth)));
            scales[depth] = Math.max(1, (long) (rootScale * share));
        }
    }

    ClassPlan withRootScale(double rootScale) {
        return new ClassPlan(items, bins, capacity, overflowExponent, ideas, rootScale);
    }

    int height() {
        return scales.length - 2;
    }

    long scale(int depth) {
        return scales[depth];
    }

    long itemScale() {
        return scales[scales.length - 1];
    }

    /**
     * Returns the subgaussian parameter of any solution's rounding error: S²/4 for each rounding it meets
     * ({@code lem-subg}). A part with no item weighs 0, which every rounding leaves alone.
     */
    double variance() {
        double variance = items.mostThatFit() * square(itemScale()) / 4;
        for (int depth = 0; depth <= height(); depth++) {
            if (scales[depth] > itemScale()) {
                variance += Math.min(nodes(depth), items.mostThatFit()) * square(scales[depth]) / 4;
            }
        }
        return variance;
    }

    /**
     * Returns a bound on the rounded weight of a solution's part in a node, which holds unless the node overflows.
     * Each rounding at or below the node adds less than its scale.
     */
    double reach(int nodeItems, int nodeBins, int depth) {
        double roundedUp = Math.min(nodeItems, items.mostThatFit()) * (double) itemScale();
        for (int level = depth; level <= height(); level++) {
            double nodes = Math.min(Math.scalb(1.0, level - depth), nodeBins);
            roundedUp +=
                    scales[level] > itemScale() ? Math.min(nodes, items.mostThatFit()) * (double) scales[level] : 0;
        }
        return (Math.min((double) capacity, cap(nodeItems)) + roundedUp) * (1 + 0x1p-20);
    }

    /** Returns about how many cells the stored tables hold. */
    double cells() {
        double cells = bins * typicalLength(bins, height(), itemScale());
        for (int depth = 0; depth <= height(); depth++) {
            cells += nodes(depth) * typicalLength(Math.min(1 << depth, bins), depth, scales[depth]);
        }
        return cells;
    }

    double longestTable() {
        return Math.max(typicalLength(1, 0, scale(1)), typicalLength(bins, height(), itemScale()));
    }

    double buildSeconds() {
        double leafLength = typicalLength(bins, height(), itemScale());
        return cells() * CELL_SECONDS + items.size() * leafLength * LEAF_CELL_SECONDS;
    }

    double drawSeconds() {
        double merges = 0;
        for (int depth = 0; depth < height(); depth++) {
            merges += Math.min(Math.min(1 << depth, bins - (1 << depth)), items.mostThatFit());
        }
        double itemsVisited = items.size() * Math.min(1, (double) items.mostThatFit() / bins);
        return (merges + 1) * MERGE_QUERY_SECONDS + itemsVisited * ITEM_QUERY_SECONDS;
    }

    /**
     * The balls-into-bins bound. A node holds a uniformly random set of the class's items, so a solution's weight in
     * it, over the heaviest item's, is a sum of terms in [0, 1] drawn without replacement. Chernoff's bound holds for
     * such sums (Hoeffding 1963, theorem 4): with mean at most μ, it reaches a with probability e^(a-μ) (μ/a)^a.
     */
    private double cap(int nodeItems) {
        double heaviest = (double) Math.max(1, items.heaviest());
        double mean = Math.max(1, Math.min((double) capacity, items.total())) / heaviest * nodeItems / items.size();
        double low = mean;
        double high = nodeItems;
        for (int step = 0; ideas.caps() && step < 30 && low < high; step++) {
            double middle = (low + high) / 2;
            if (middle * StrictMath.log(middle / mean) - middle + mean >= overflowExponent) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high * heaviest;
    }

    private double typicalLength(int parts, int depth, long scale) {
        int nodeItems = (items.size() + parts - 1) / parts;
        double reach = reach(nodeItems, (bins + parts - 1) / parts, depth);
        return Math.min(reach, items.total() / parts) / (double) scale + 2;
    }

    private int nodes(int depth) {
        return depth < height() || depth == 0 ? 1 << depth : 2 * bins - (1 << depth);
    }

    private static double square(long value) {
        return (double) value * (double) value;
    }
}
