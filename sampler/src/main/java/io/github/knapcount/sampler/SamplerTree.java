package io.github.knapcount.sampler;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The sampler of Lemma 5.9 ({@code lem:AKS-all}) for the relaxed set Ω': all subsets whose rounded weight is within the
 * plan's slack of the capacity. It counts Ω' and draws from it almost uniformly. It is safe for use by several threads.
 */
public final class SamplerTree {
    /** A relative error t ≤ 1/100 is a logarithmic one of at most -ln(1 - t) &lt; 1.006 t; the rest is for rounding. */
    private static final double LOGARITHM_PER_ERROR = 1.01;

    /** What a leaf's table may err by: twice the rounding of a cell. */
    private static final double LEAF_ERROR = 2 * CountTable.PRECISION;

    /**
     * A small item adds a quotient, a product and a sum to the binomial table, and one unit covers their compounding.
     */
    private static final double SMALL_ITEM_ERROR = 4 * Outward.UNIT;

    /** A tighter tolerance is always valid. This one keeps merged tables close enough for the rates of rejection. */
    private static final double MAX_TOLERANCE = 1e-6;

    /**
     * The total variation that one cell adds to a draw. A merge at capacity x accepts a weight H(x) out of an envelope
     * under 4.5 H(x), so errors in the weights of its outcomes, summed and divided by H(x), bound its variation.
     *
     * <ul>
     *   <li>A block's share errs by 3 units, and there is at most one block for each cell on the right: 14 a cell.
     *   <li>A boundary between cells on the left errs by 4 units of F₁ at its block's end. That times the block's F₂ is
     *       under 4 H(x), and two cells share the boundary: 32 a cell.
     *   <li>The blocks' weights and the test for acceptance have 2 units each: 18 a merge, which has two cells or more.
     *   <li>Drawing the number of small items takes 10 a cell of their table.
     * </ul>
     *
     * <p>A table enters one merge, so no cell has more than 32 + 9 + 10. The leaves draw exact integers.
     */
    static final double CELL_DRAW_ERROR = 64 * Outward.UNIT;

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
     * table errs by Δ (Lemma 4.1, {@code prop:apx}), and each level of merges skews a sample by 2Δ.
     */
    public static double tolerance(TreePlan plan, double error) {
        double allowed = error / (2 * plan.depth() + 1) / LOGARITHM_PER_ERROR;
        double tolerance = (allowed - plan.smallItems * SMALL_ITEM_ERROR) / plan.leaves() - LEAF_ERROR;
        if (tolerance < Convolution.MIN_TOLERANCE) {
            throw new ResourceLimitException("feng-jin's tables are not precise enough for this epsilon; raise it");
        }
        return Math.min(tolerance, MAX_TOLERANCE);
    }

    /** Returns |Ω'|, tiny items included. */
    public Magnitude size() {
        return sizeUpTo(threshold);
    }

    /** Returns the number of members up to a rounded weight, tiny items included. */
    public Magnitude sizeUpTo(int cell) {
        return root.table().prefix(cell).timesPowerOfTwo(tinyItems.length);
    }

    /** Returns the largest rounded weight in Ω', in cells. */
    public int threshold() {
        return threshold;
    }

    public double capacityInCells() {
        return capacityInCells;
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

    /** Returns a bound on the total variation that drawing with 53-bit numbers adds. */
    public double drawError() {
        return (double) cells * CELL_DRAW_ERROR;
    }

    /** Returns the limits of the given number of draws from all of Ω'. */
    public int[] fullLimits(int count) {
        int[] cells = new int[count];
        Arrays.fill(cells, threshold);
        return cells;
    }

    /**
     * Draws one partial sample from each stream of {@code coins}.
     *
     * @param cells on entry the limit on each sample's rounded weight; on return that weight
     */
    public void drawPartial(int[] cells, Coins coins, Picks picks) {
        root.sample(IntStream.range(0, cells.length).toArray(), cells, coins, picks);
    }

    /** Completes a partial sample with a uniform subset of the tiny items. */
    public void complete(int draw, Coins coins, Picks picks) {
        picks.includeEachWithEvenOdds(tinyItems, draw, coins);
    }
}
