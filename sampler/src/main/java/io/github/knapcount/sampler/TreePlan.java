package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.LeafSampler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Every scale and cap of a tree, fixed before any table is built, so that its cost and its error are known in advance.
 *
 * <p>The guarantee: a given {@linkplain TypicalSolutions typical solution} is missing from the tree's relaxed set Ω'
 * with probability at most {@code loss}. Either a node overflows its cap, or the solution's rounding error, which is
 * σ²-subgaussian, exceeds the slack.
 */
public final class TreePlan {
    /** The share of the loss that overflowing caps may cause. */
    private static final double OVERFLOW_SHARE = 0.1;

    /** The share of σ that rounding the small items may take. It affects time only. */
    private static final double SMALL_ITEM_DEVIATION = 0.25;

    private static final double SMALL_ITEM_QUERY_SECONDS = 4e-9;

    /** A convolution's buffers, in bytes for each cell of the longest table. */
    private static final int WORKSPACE_BYTES = 80;

    private static final double MAX_TABLE = 1 << 27;

    final ScaledItems items;
    final LeafSampler leaf;

    /** The classes in the order they are merged: finest root scale first. */
    final List<ClassPlan> classes;

    /** The lightest items, which Lemma 5.6 ({@code lem:bottomsamplertiny}) rounds to 0 or {@link #smallScale}. */
    final int smallItems;

    final long smallScale;
    private final double smallTotal;
    private final double deviation;
    private final double slack;

    private TreePlan(Planner planner, double wantedSlack) {
        items = planner.items;
        leaf = planner.leaf;
        double deviations = Math.sqrt(-2 * StrictMath.log(planner.loss * (1 - OVERFLOW_SHARE)));
        // At most T/4, which keeps every rounded weight below 2^62.
        double wanted = Math.min(wantedSlack, 0.25) * (double) items.capacity() / deviations;

        // The heaviest class always gets a tree, so that there is one.
        int small = 0;
        double lightTotal = 0;
        while (planner.ideas.partialSamples() && small < planner.classes.size() - 1) {
            WeightClass next = planner.classes.get(small);
            if ((double) next.heaviest() > smallScale(wanted, next.toRank())) {
                break;
            }
            lightTotal += next.total();
            small++;
        }
        smallItems = planner.classes.get(small).fromRank();
        smallScale = smallItems == 0 ? 1 : smallScale(wanted, smallItems);
        smallTotal = lightTotal;
        double smallVariance = smallItems * (double) smallScale * (double) smallScale / 4;

        List<WeightClass> inTrees = planner.ideas.weightClasses()
                ? planner.classes.subList(small, planner.classes.size())
                : List.of(WeightClass.of(items, smallItems, items.size(), planner.kept));
        classes = shareVariance(planner, inTrees, wanted * wanted - smallVariance);
        double variance = smallVariance;
        for (ClassPlan plan : classes) {
            variance += varianceWithJoin(plan);
        }
        double rootScale = (double) classes.get(classes.size() - 1).scale(0);
        variance += items.hasAlternatives() ? rootScale * rootScale / 4 : 0;
        deviation = Math.sqrt(variance);
        // The variance is a sum of positive terms, one for each level of each class.
        slack = Outward.above(deviations * deviation);
    }

    /** Returns how far Ω' reaches above the capacity, as a share of the capacity. */
    public double slack() {
        return slack / (double) items.capacity();
    }

    /** Returns σ, as a share of the capacity. */
    public double deviation() {
        return deviation / (double) items.capacity();
    }

    public int classCount() {
        return classes.size();
    }

    public int smallItemCount() {
        return smallItems;
    }

    /** Returns the number of leaves, which is one more than the number of merges. */
    public int leaves() {
        return classes.stream().mapToInt(plan -> plan.shape.bins).sum()
                + (smallItems > 0 ? 1 : 0)
                + (items.hasAlternatives() ? 1 : 0);
    }

    /** Returns a bound on the number of merges above any leaf. */
    public int depth() {
        return classes.stream().mapToInt(plan -> plan.shape.height).max().orElse(0) + classes.size() + 1;
    }

    /** Returns about how many cells the stored tables will hold. */
    double cells() {
        double cells = 2 * longestTable() + smallItems;
        double earlier = smallTotal;
        for (ClassPlan plan : classes) {
            // Each join keeps a table of all that was merged before it.
            cells += plan.cells() + joinedLength(earlier, plan);
            earlier += plan.shape.items.total();
        }
        return cells;
    }

    public boolean fitsMemory(Context context) {
        return longestTable() <= MAX_TABLE && bytes() <= (double) context.memoryBudget();
    }

    double bytes() {
        return Long.BYTES * cells() + WORKSPACE_BYTES * longestTable();
    }

    double longestTable() {
        double longest = 0;
        double total = smallTotal;
        for (ClassPlan plan : classes) {
            total += plan.shape.items.total();
            longest = Math.max(longest, Math.max(joinedLength(total, plan), plan.longestTable()));
        }
        return longest;
    }

    private double joinedLength(double weight, ClassPlan plan) {
        return Math.min(weight, (double) threshold()) / (double) plan.scale(0);
    }

    /** Returns about how long building takes on one core with the default components. */
    public double buildSeconds() {
        return classes.stream().mapToDouble(ClassPlan::buildSeconds).sum();
    }

    /** Returns about how long one partial sample takes. */
    public double drawSeconds() {
        return classes.stream().mapToDouble(ClassPlan::drawSeconds).sum()
                + smallTotal / (double) smallScale * SMALL_ITEM_QUERY_SECONDS;
    }

    /** Returns the largest rounded weight in Ω'. */
    long threshold() {
        return items.capacity() + (long) Math.ceil(slack);
    }

    /** Returns a weight above which no part of a subset is in Ω': a rounding takes off less than its scale. */
    long ceiling(ClassPlan plan) {
        long ceiling = threshold();
        for (int depth = 0; depth <= plan.shape.height; depth++) {
            ceiling += plan.scale(depth);
        }
        for (ClassPlan joined : classes) {
            ceiling += joined.scale(0);
        }
        return ceiling;
    }

    private static long smallScale(double deviation, int count) {
        return Math.max(1, (long) (2 * SMALL_ITEM_DEVIATION * deviation / Math.sqrt(count)));
    }

    /**
     * A class with root scale S costs c/S and adds variance v·S², so the total cost is least with S proportional to the
     * cube root of c/v.
     */
    private static List<ClassPlan> shareVariance(Planner planner, List<WeightClass> classes, double variance) {
        int[] bins = new int[classes.size()];
        double nodes = 0;
        for (int i = 0; i < bins.length; i++) {
            WeightClass weightClass = classes.get(i);
            int binSize = Math.max(1, planner.leaf.binSize(weightClass.size(), weightClass.mostThatFit()));
            bins[i] = (weightClass.size() - 1) / binSize + 1;
            nodes += 2.0 * bins[i];
        }
        double overflowExponent = StrictMath.log(nodes / (planner.loss * OVERFLOW_SHARE));
        double trialScale = Math.sqrt(variance / bins.length);
        List<ClassPlan> plans = new ArrayList<>();
        double[] factors = new double[bins.length];
        double trialVariance = 0;
        for (int i = 0; i < bins.length; i++) {
            ClassShape shape = new ClassShape(
                    classes.get(i), bins[i], planner.items.capacity(), overflowExponent, planner.ideas.caps());
            ClassPlan trial = new ClassPlan(shape, planner.ideas.levels(), trialScale);
            plans.add(trial);
            factors[i] = planner.ideas.levels() == RoundingSchedule.ONE
                    ? 1
                    : StrictMath.cbrt(trial.buildSeconds() / varianceWithJoin(trial));
            trialVariance += varianceWithJoin(trial) * factors[i] * factors[i];
        }
        for (int i = 0; i < bins.length; i++) {
            plans.set(i, plans.get(i).withRootScale(trialScale * factors[i] * Math.sqrt(variance / trialVariance)));
        }
        plans.sort(Comparator.comparingLong(plan -> plan.scale(0)));
        return List.copyOf(plans);
    }

    /** Includes rounding all that is merged before this class to its root scale. */
    private static double varianceWithJoin(ClassPlan plan) {
        return plan.variance() + (double) plan.scale(0) * (double) plan.scale(0) / 4;
    }

    /** Does the work that all plans for the same items share, so that trying several slacks is cheap. */
    public static final class Planner {
        private final ScaledItems items;
        private final LeafSampler leaf;
        private final TreeIdeas ideas;
        private final TypicalSolutions kept;
        private final double loss;
        private final List<WeightClass> classes;

        /** Takes {@code loss}, the probability with which a typical solution may be missing from Ω', at most 1/20. */
        public Planner(ScaledItems items, LeafSampler leaf, TreeIdeas ideas, TypicalSolutions kept, double loss) {
            this.kept = kept;
            this.ideas = ideas;
            this.items = items;
            this.leaf = leaf;
            this.loss = loss;
            classes = WeightClass.partition(items, kept);
        }

        /** Plans a tree whose Ω' reaches about {@code slack} times the capacity above the capacity. */
        public TreePlan plan(double slack) {
            return new TreePlan(this, slack);
        }
    }
}
