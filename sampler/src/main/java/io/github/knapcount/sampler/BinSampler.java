package io.github.knapcount.sampler;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.Queries;
import java.util.random.RandomGenerator;

/** Rounds the items of one bin, and joins the leaf sampler built for them to the tree. */
final class BinSampler implements Node {
    private final int[] items;
    private final int[] rounded;
    private final KnapsackSampler leaf;
    private final String leafName;

    private BinSampler(int[] items, int[] rounded, KnapsackSampler leaf, String leafName) {
        this.items = items;
        this.rounded = rounded;
        this.leaf = leaf;
        this.leafName = leafName;
    }

    /** Builds the sampler for the subsets of {@code items} whose rounded weight is at most {@code limit} units. */
    static Subtree build(TreePlan plan, int[] items, long scale, long limit, RandomGenerator random, Context context) {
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
        return new Subtree(new BinSampler(items, rounded, leaf, plan.leaf.name()), table, scale, true);
    }

    @Override
    public void sample(int[] draws, int[] cells, Coins coins, Picks picks) {
        int[] weights = new int[draws.length];
        leaf.sample(new Queries() {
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
                int weight = 0;
                for (long rest = mask; rest != 0; rest &= rest - 1) {
                    weight += rounded[firstItem + Long.numberOfTrailingZeros(rest)];
                }
                weights[query] += weight;
                picks.include(draws[query], items, firstItem, mask);
            }
        });
        for (int i = 0; i < cells.length; i++) {
            if (weights[i] > cells[i]) {
                throw new IllegalStateException("leaf '" + leafName + "' answered a query for capacity " + cells[i]
                        + " with a subset of weight " + weights[i]);
            }
            cells[i] = weights[i];
        }
    }
}
