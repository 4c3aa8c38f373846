package io.github.knapcount.sampler;

import java.util.Arrays;

/** At which depths a class's tree rounds, and how coarsely. The plan sums the variance that results, so this affects time only. */
public enum RoundingSchedule {
    /** The items are rounded once, and all tables have that scale. */
    ONE {
        @Override
        double[] scales(ClassShape shape) {
            double[] scales = new double[shape.height + 2];
            Arrays.fill(scales, 1);
            return scales;
        }
    },

    /** Lemma 5.7 ({@code lem:AKS-group}): every depth h rounds, to a scale in proportion to 2^(-h/2). */
    EVERY {
        /**
         * Items take this factor squared times the variance of one depth: a leaf's scale adds to the cost once per
         * item.
         */
        private static final double ITEM_FACTOR = 2.5;

        @Override
        double[] scales(ClassShape shape) {
            double[] scales = new double[shape.height + 2];
            double items = Math.min(1, ITEM_FACTOR / Math.sqrt(shape.occupied(shape.items.size())));
            for (int depth = 0; depth <= shape.height; depth++) {
                scales[depth] = Math.max(items, Math.sqrt(Math.scalb(1.0, -depth)));
            }
            scales[shape.height + 1] = items;
            return scales;
        }
    },

    /**
     * The depths and scales with the least cost for their variance. A run of depths that share the scale S costs c/S and
     * rounds k times, at its lowest depth. The best S is in proportion to ∛(c/k), and the best runs have the least sum
     * of ∛(c²k), which a dynamic program finds. In a tall tree, about every third depth rounds.
     */
    CHEAPEST {
        @Override
        double[] scales(ClassShape shape) {
            int depths = shape.height + 2;
            double[] least = new double[depths + 1];
            int[] runTop = new int[depths];
            double[] runScale = new double[depths];
            for (int lowest = 0; lowest < depths; lowest++) {
                int roundings =
                        shape.occupied(lowest > shape.height ? shape.items.size() : Math.min(1 << lowest, shape.bins));
                double cost = 0;
                least[lowest + 1] = Double.POSITIVE_INFINITY;
                for (int top = lowest; top >= 0; top--) {
                    cost += ClassPlan.secondsAtUnitScale(shape, top);
                    double scale = StrictMath.cbrt(cost / roundings);
                    if (least[top] + cost / scale < least[lowest + 1]) {
                        least[lowest + 1] = least[top] + cost / scale;
                        runTop[lowest] = top;
                        runScale[lowest] = scale;
                    }
                }
            }
            double[] scales = new double[depths];
            double coarsest = 0;
            for (int lowest = depths - 1; lowest >= 0; lowest = runTop[lowest] - 1) {
                coarsest = Math.max(coarsest, runScale[lowest]);
                Arrays.fill(scales, runTop[lowest], lowest + 1, coarsest);
            }
            for (int depth = 0; depth < depths; depth++) {
                scales[depth] /= coarsest;
            }
            return scales;
        }
    };

    /** Returns the scale of each depth and then that of single items, over the root's. They never rise. */
    abstract double[] scales(ClassShape shape);
}
