package io.github.knapcount.sampler;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.Context;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The construction stage of Lemma 5.7 ({@code lem:AKS-group}) and Lemma 5.9 ({@code lem:AKS-all}), on all of the run's
 * threads.
 */
final class TreeBuilder {
    private final TreePlan plan;
    private final Convolution convolution;
    private final double tolerance;
    private final Context context;
    private final double plannedCells;
    private final AtomicLong cells = new AtomicLong();
    private final AtomicInteger longest = new AtomicInteger();
    private int[] tinyItems = {};

    TreeBuilder(TreePlan plan, Convolution convolution, double tolerance, Context context) {
        this.plan = plan;
        this.convolution = convolution;
        this.tolerance = tolerance;
        this.context = context;
        plannedCells = plan.cells();
    }

    SamplerTree build(long seed) {
        ApproximateKnapsackSampler root = Objects.requireNonNull(joinClasses(plan.classes.size(), seed));
        if (plan.items.hasAlternatives()) {
            ApproximateKnapsackSampler choice = stored(
                    ChoiceSampler.build(plan.items, root.scale(), new Coins(Coins.derive(seed, "alternatives"))));
            root = MergingSampler.merge(choice, stored(root), plan.threshold(), convolution, tolerance, context);
        }
        int threshold = (int) Math.min(root.table().length() - 1, plan.threshold() / root.scale());
        return new SamplerTree(
                root,
                threshold,
                (double) plan.items.capacity() / (double) root.scale(),
                tinyItems,
                cells.get(),
                longest.get());
    }

    /** Merges the small items and the first {@code count} classes, one by one. Returns null if that is nothing. */
    private @Nullable ApproximateKnapsackSampler joinClasses(int count, long seed) {
        if (count == 0) {
            return plan.smallItems == 0 ? null : buildSmallItems(new Coins(seed));
        }
        ClassPlan last = plan.classes.get(count - 1);
        @Nullable ApproximateKnapsackSampler[] parts = new ApproximateKnapsackSampler[2];
        context.forEach(2, side -> {
            long partSeed = Coins.derive(seed, side == 0 ? "class" : "lighter classes");
            parts[side] = side == 0 ? buildClass(last, partSeed) : joinClasses(count - 1, partSeed);
        });
        ApproximateKnapsackSampler own = Objects.requireNonNull(parts[0]);
        ApproximateKnapsackSampler earlier = parts[1];
        if (earlier == null) {
            return own;
        }
        ApproximateKnapsackSampler rounded = rounded(earlier, own.scale(), new Coins(seed));
        long limit = count == plan.classes.size() ? plan.threshold() : plan.ceiling(last);
        return MergingSampler.merge(own, rounded, limit, convolution, tolerance, context);
    }

    private ApproximateKnapsackSampler buildSmallItems(Coins random) {
        IntArrayList tiny = new IntArrayList();
        IntArrayList oneCell = new IntArrayList();
        for (int item : plan.items.itemsAt(0, plan.smallItems)) {
            (RoundingSampler.round(plan.items.weight(item), plan.smallScale, random) == 0 ? tiny : oneCell).add(item);
        }
        tinyItems = tiny.toIntArray();
        return stored(new SmallItemSampler(oneCell.toIntArray(), plan.smallScale));
    }

    /** Balls into bins: a uniform shuffle, cut into bins of equal size. */
    private ApproximateKnapsackSampler buildClass(ClassPlan weightClass, long seed) {
        int[] items = plan.items.itemsAt(weightClass.shape.items.fromRank(), weightClass.shape.items.toRank());
        Coins random = new Coins(seed);
        for (int i = items.length - 1; i > 0; i--) {
            IntArrays.swap(items, i, random.nextInt(i + 1));
        }
        return buildBins(weightClass, items, 0, weightClass.shape.bins, 0, random.nextLong());
    }

    private ApproximateKnapsackSampler buildBins(
            ClassPlan weightClass, int[] items, int fromBin, int toBin, int depth, long seed) {
        int from = (int) ((long) items.length * fromBin / weightClass.shape.bins);
        int to = (int) ((long) items.length * toBin / weightClass.shape.bins);
        long limit = Math.min(plan.ceiling(weightClass), (long) weightClass.reach(to - from, toBin - fromBin, depth));
        Coins random = new Coins(seed);
        ApproximateKnapsackSampler fine;
        if (toBin - fromBin == 1) {
            int[] bin = Arrays.copyOfRange(items, from, to);
            fine = BinSampler.build(plan, bin, weightClass.itemScale(), limit, random, context);
            // A leaf holds as much as its table, apart from the table that the tree keeps.
            stored(fine);
        } else {
            int[] cuts = {fromBin, (fromBin + toBin) >>> 1, toBin};
            ApproximateKnapsackSampler[] halves = new ApproximateKnapsackSampler[2];
            context.forEach(
                    2,
                    side -> halves[side] = buildBins(
                            weightClass,
                            items,
                            cuts[side],
                            cuts[side + 1],
                            depth + 1,
                            Coins.derive(seed, side == 0 ? "left" : "right")));
            fine = MergingSampler.merge(halves[0], halves[1], limit, convolution, tolerance, context);
        }
        return rounded(fine, weightClass.scale(depth), random);
    }

    private ApproximateKnapsackSampler rounded(ApproximateKnapsackSampler fine, long scale, Coins random) {
        ApproximateKnapsackSampler coarse = RoundingSampler.round(fine, scale, random);
        if (scale != fine.scale()) {
            fine.dropTable();
        }
        return stored(coarse);
    }

    private ApproximateKnapsackSampler stored(ApproximateKnapsackSampler sampler) {
        longest.accumulateAndGet(sampler.table().length(), Math::max);
        double done = (double) cells.addAndGet(sampler.table().length());
        context.progress().update("building tables", Math.min(1, done / plannedCells));
        return sampler;
    }
}
