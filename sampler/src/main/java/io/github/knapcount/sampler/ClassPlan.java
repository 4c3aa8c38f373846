package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Outward;

/**
 * The scales of one weight class's tree, with their variance and cost. Depth {@code shape.height + 1} stands for single
 * items.
 */
final class ClassPlan {
    private static final double CELL_SECONDS = 24e-9;

    /** An item's pass over a cell of its leaf: once to build, and once more on each thread that samples. */
    private static final double LEAF_CELL_SECONDS = 0.7e-9;

    private static final double MERGE_QUERY_SECONDS = 110e-9;
    private static final double ITEM_QUERY_SECONDS = 1.1e-9;

    final ClassShape shape;
    private final double[] relativeScales;
    private final long[] scales;

    ClassPlan(ClassShape shape, RoundingSchedule levels, double rootScale) {
        this(shape, levels.scales(shape), rootScale);
    }

    private ClassPlan(ClassShape shape, double[] relativeScales, double rootScale) {
        this.shape = shape;
        this.relativeScales = relativeScales;
        scales = new long[relativeScales.length];
        for (int depth = 0; depth < scales.length; depth++) {
            scales[depth] = Math.max(1, (long) (rootScale * relativeScales[depth]));
        }
    }

    /** Returns about how long the tables of one depth take if a cell is one unit. */
    static double secondsAtUnitScale(ClassShape shape, int depth) {
        double perCell = depth > shape.height
                ? shape.bins * CELL_SECONDS + shape.items.size() * LEAF_CELL_SECONDS
                : shape.nodes(depth) * CELL_SECONDS;
        return perCell * (shape.span(Math.min(depth, shape.height)) + 1);
    }

    ClassPlan withRootScale(double rootScale) {
        return new ClassPlan(shape, relativeScales, rootScale);
    }

    long scale(int depth) {
        return scales[depth];
    }

    long itemScale() {
        return scales[scales.length - 1];
    }

    /**
     * Returns the subgaussian parameter of a solution's rounding error: S²/4 for each rounding it meets
     * (Lemma 2.2, {@code lem-subg}). A part with no item weighs 0, which every rounding leaves alone.
     */
    double variance() {
        double variance = shape.occupied(shape.items.size()) * square(itemScale()) / 4;
        for (int depth = 0; depth <= shape.height; depth++) {
            variance += shape.occupied(roundingNodes(depth)) * square(scales[depth]) / 4;
        }
        return variance;
    }

    /**
     * Returns a bound on the rounded weight of a solution's part in a node, which holds unless the node overflows.
     * Each rounding at or below the node adds less than its scale.
     */
    double reach(int nodeItems, int nodeBins, int depth) {
        double roundedUp = shape.occupied(nodeItems) * (double) itemScale();
        for (int level = depth; level <= shape.height; level++) {
            int nodes = Math.min(Math.min(1 << (level - depth), nodeBins), roundingNodes(level));
            roundedUp += shape.occupied(nodes) * (double) scales[level];
        }
        // The cap's exponent is convex and 0 at the mean, so a millionth more cap gives at least a millionth more
        // exponent. That covers the exponent's rounding, a few units for each of the node's items, and the mean's.
        return Outward.above(shape.cap(nodeItems) + roundedUp);
    }

    /** Returns about how many cells the stored tables hold. */
    double cells() {
        double cells = shape.bins * length(shape.height, itemScale());
        for (int depth = 0; depth <= shape.height; depth++) {
            cells += shape.nodes(depth) * length(depth, scales[depth]);
        }
        return cells;
    }

    double longestTable() {
        // Without weight classes, one item may outweigh an average bin.
        double longest =
                Math.max(length(shape.height, itemScale()), (double) shape.items.heaviest() / (double) itemScale());
        for (int depth = 0; depth < shape.height; depth++) {
            longest = Math.max(longest, length(depth, scales[depth + 1]));
        }
        return longest;
    }

    double buildSeconds() {
        return cells() * CELL_SECONDS + shape.items.size() * length(shape.height, itemScale()) * LEAF_CELL_SECONDS;
    }

    double drawSeconds() {
        double merges = 0;
        for (int depth = 0; depth < shape.height; depth++) {
            merges += shape.occupied(shape.nodes(depth) - shape.binsAt(depth));
        }
        double itemsVisited = (double) shape.items.size() * shape.occupied(shape.bins) / shape.bins;
        return (merges + 1) * MERGE_QUERY_SECONDS + itemsVisited * ITEM_QUERY_SECONDS;
    }

    /** A node rounds if it is built at a finer scale than its own: a bin at the items', a merge at the next depth's. */
    private int roundingNodes(int depth) {
        int bins = shape.binsAt(depth);
        return (scales[depth] > itemScale() ? bins : 0)
                + (scales[depth] > scales[depth + 1] ? shape.nodes(depth) - bins : 0);
    }

    private double length(int depth, long scale) {
        return shape.span(depth) / (double) scale + 2;
    }

    private static double square(long value) {
        return (double) value * (double) value;
    }
}
