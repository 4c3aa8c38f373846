package io.github.knapcount.sampler;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;

/**
 * Lemma 4.7 ({@code lemma:mergingsampler}): the sampler for all unions of a subset from the left and one from the
 * right, whose table is the convolution of theirs. If their tables err by δ₁ and δ₂, it skews a union's probability by
 * at most (1 ± δ₁)²(1 ± δ₂)² on top of the skew of their own samples.
 */
final class MergingSampler extends ApproximateKnapsackSampler {
    private final ApproximateKnapsackSampler left;
    private final ApproximateKnapsackSampler right;
    private final Octaves rightOctaves;
    private final Octaves mergedOctaves;
    private final Context context;

    private MergingSampler(
            ApproximateKnapsackSampler left, ApproximateKnapsackSampler right, CountTable merged, Context context) {
        super(merged, left.scale(), left.holdsEmptySet() && right.holdsEmptySet());
        this.left = left;
        this.right = right;
        rightOctaves = new Octaves(right.table());
        mergedOctaves = new Octaves(merged);
        this.context = context;
    }

    /** Merges two samplers of one scale, keeping the unions that weigh at most {@code limit} units. */
    static ApproximateKnapsackSampler merge(
            ApproximateKnapsackSampler left,
            ApproximateKnapsackSampler right,
            long limit,
            Convolution convolution,
            double tolerance,
            Context context) {
        long natural = (long) left.table().length() + right.table().length() - 1;
        int length = Math.toIntExact(Math.min(natural, limit / left.scale() + 1));
        CountTable merged = convolution.convolve(left.table(), right.table(), length, tolerance, context);
        if (merged.length() != length) {
            throw new IllegalStateException("convolution '" + convolution.name() + "' returned " + merged.length()
                    + " cells instead of " + length);
        }
        return new MergingSampler(left, right, merged, context);
    }

    /** The lemma's four steps. Tables are accurate only as prefix sums, so y itself is not the left part's weight. */
    @Override
    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
        context.checkpoint();
        int[] rightCells = new CapacitySplitter(
                        left.table(), right.table(), rightOctaves, mergedOctaves, draws, cells, coins)
                .split();
        right.sample(draws, rightCells, coins, picks);
        for (int i = 0; i < cells.length; i++) {
            cells[i] -= rightCells[i];
        }
        left.sample(draws, cells, coins, picks);
        for (int i = 0; i < cells.length; i++) {
            cells[i] += rightCells[i];
        }
    }
}
