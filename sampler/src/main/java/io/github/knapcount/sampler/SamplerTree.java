package io.github.knapcount.sampler;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The sampler of {@code lem:AKS-all} for the relaxed set Ω': all subsets whose rounded weight is within the plan's
 * slack of the capacity. It counts Ω' and draws from it almost uniformly. It is safe for use by several threads.
 */
public final class SamplerTree {
    private final ApproximateKnapsackSampler root;
    private final int threshold;
    private final double capacityInCells;
    private final int[] tinyItems;
    private final long cells;
    private final int longestTable;

    SamplerTree(
            ApproximateKnapsackSampler root,
            int threshold,
            double capacityInCells,
            int[] tinyItems,
            long cells,
            int longestTable) {
        this.root = root;
        this.threshold = threshold;
        this.capacityInCells = capacityInCells;
        this.tinyItems = tinyItems;
        this.cells = cells + root.table().length();
        this.longestTable = Math.max(longestTable, root.table().length());
    }

    /**
     * Builds the tables.
     *
     * @param error a bound on the logarithm of the factor by which {@link #size()} times the probability of any one
     *     sample may differ from 1, and by which {@link #size()} itself may be off; at most 1/50
     * @throws ResourceLimitException if the tables do not fit the memory, or their cells are too coarse for that bound
     */
    public static SamplerTree build(TreePlan plan, Convolution convolution, double error, long seed, Context context) {
        if (!plan.fitsMemory(context)) {
            throw ResourceLimitException.memory(String.format(
                    Locale.ROOT,
                    "feng-jin needs about %,.0f MB for its tables and may use %,d MB; raise the heap size (-Xmx)",
                    Math.ceil(plan.bytes() / 0x1p20),
                    context.memoryBudget() >> 20));
        }
        return new TreeBuilder(plan, convolution, tolerance(plan, error), context).build(seed);
    }

    /**
     * Returns the tolerance for one convolution. Let Δ be the sum of the errors of all leaves and merges. The root's
     * table errs by Δ ({@code prop:apx}), and each level of merges skews a sample by 2Δ.
     */
    public static double tolerance(TreePlan plan, double error) {
        double allowed = error / (2 * plan.depth() + 1) / 1.01;
        double tolerance = (allowed - plan.smallItems * 0x1p-51) / plan.leaves() - 0x1p-40;
        if (tolerance < Convolution.MIN_TOLERANCE) {
            throw new ResourceLimitException("feng-jin's tables are not precise enough for this epsilon; raise it");
        }
        return Math.min(tolerance, 1e-6);
    }

    /** Returns |Ω'|, tiny items included. */
    public Magnitude size() {
        return root.table().prefix(threshold).timesPowerOfTwo(tinyItems.length);
    }

    /** Guesses the share of Ω' that fits, as if rounded weights were true ones. */
    public double likelyShare() {
        CountTable table = root.table();
        Magnitude fitting = table.prefix((int) Math.min(threshold, capacityInCells));
        return fitting.dividedBy(table.prefix(threshold)).doubleValue();
    }

    /** Returns the items I₀, which partial samples leave out. Each is in a full sample with probability 1/2. */
    public int[] tinyItems() {
        return tinyItems.clone();
    }

    public long cells() {
        return cells;
    }

    public int longestTable() {
        return longestTable;
    }

    /**
     * Returns a bound on the total variation that drawing with 53-bit numbers adds. A draw compares such a number with
     * at most one boundary a cell, each boundary is off by a few units in the last place, and rejection multiplies
     * that by under five.
     */
    public double drawError() {
        return (double) cells * 0x1p-47;
    }

    /** Draws one partial sample from each of {@code count} streams of {@code coins}. */
    public void drawPartial(int count, Coins coins, Picks picks) {
        int[] capacities = new int[count];
        Arrays.fill(capacities, threshold);
        root.sample(IntStream.range(0, count).toArray(), capacities, coins, picks);
    }

    /** Completes a partial sample with a uniform subset of the tiny items. */
    public void complete(int draw, Coins coins, Picks picks) {
        picks.includeEachWithEvenOdds(tinyItems, draw, coins);
    }
}
