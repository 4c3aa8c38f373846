package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.MaskSums;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.Queries;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Rounds the items of one bin, and joins the leaf sampler built for them to the tree. */
final class BinSampler extends ApproximateKnapsackSampler {
    private static final int LARGE_BATCH = 256;

    private final int[] items;
    private final int[] rounded;
    private final KnapsackSampler leaf;
    private final String leafName;

    BinSampler(int[] items, int[] rounded, KnapsackSampler leaf, String leafName, CountTable table, long scale) {
        super(table, scale, true);
        this.items = items;
        this.rounded = rounded;
        this.leaf = leaf;
        this.leafName = leafName;
    }

    /** Builds the sampler for the subsets of {@code items} whose rounded weight is at most {@code limit} units. */
    static ApproximateKnapsackSampler build(
            TreePlan plan, int[] items, long scale, long limit, RandomGenerator random, Context context) {
        int[] rounded = new int[items.length];
        long total = 0;
        for (int i = 0; i < items.length; i++) {
            rounded[i] = Math.toIntExact(RoundingSampler.round(plan.items.weight(items[i]), scale, random));
            total += rounded[i];
        }
        int last = Math.toIntExact(Math.min(total, limit / scale));
        KnapsackSampler leaf = plan.leaf.build(rounded.clone(), last, context);
        CountTable table = leaf.table();
        if (table.length() != last + 1) {
            throw new IllegalStateException(
                    "leaf '" + plan.leaf.name() + "' returned " + table.length() + " cells instead of " + (last + 1));
        }
        return new BinSampler(items, rounded, leaf, plan.leaf.name(), table, scale);
    }

    @Override
    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
        Answers answers = new Answers(draws, cells, coins, picks);
        leaf.sample(answers);
        int[] weights = answers.finish();
        for (int i = 0; i < cells.length; i++) {
            if (weights[i] > cells[i]) {
                throw new IllegalStateException("leaf '" + leafName + "' answered a query for capacity " + cells[i]
                        + " with a subset of weight " + weights[i]);
            }
            cells[i] = weights[i];
        }
    }

    /** Passes a leaf's answers on. A large batch from a small bin is held back, to be weighed a byte at a time. */
    private final class Answers implements Queries {
        private final int[] draws;
        private final int[] cells;
        private final Coins coins;
        private final Picks picks;
        private final int[] weights;
        private final long @Nullable [] masks;

        Answers(int[] draws, int[] cells, Coins coins, Picks picks) {
            this.draws = draws;
            this.cells = cells;
            this.coins = coins;
            this.picks = picks;
            weights = new int[draws.length];
            masks = items.length <= Long.SIZE && draws.length >= LARGE_BATCH ? new long[draws.length] : null;
        }

        @Override
        public int size() {
            return draws.length;
        }

        @Override
        public int capacity(int query) {
            return cells[query];
        }

        @Override
        public RandomGenerator random(int query) {
            return coins.of(draws[query]);
        }

        @Override
        public void include(int query, int firstItem, long mask) {
            if (mask != 0
                    && (firstItem < 0 || firstItem > items.length - Long.SIZE + Long.numberOfLeadingZeros(mask))) {
                throw new IllegalStateException("leaf '" + leafName + "' answered with an item that is not in its bin");
            }
            if (masks != null) {
                masks[query] |= mask << firstItem;
                return;
            }
            for (long rest = mask; rest != 0; rest &= rest - 1) {
                weights[query] += rounded[firstItem + Long.numberOfTrailingZeros(rest)];
            }
            picks.include(draws[query], items, firstItem, mask);
        }

        /** Returns the rounded weight of each answer. */
        int[] finish() {
            if (masks != null) {
                MaskSums weigher = new MaskSums(items.length, bit -> rounded[bit]);
                for (int i = 0; i < masks.length; i++) {
                    weights[i] = Math.toIntExact(weigher.of(masks[i]));
                }
                picks.includeAll(draws, items, masks);
            }
            return weights;
        }
    }
}
