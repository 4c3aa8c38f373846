package io.github.knapcount.sampler.leaf;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Queries;

/**
 * Variant 1 of Lemma 5.1 ({@code lem:leaf}): a dynamic program over the items of a bin, in exact 64-bit counts.
 * Building costs items × limit; a batch of queries costs as much, plus one step an item for each query.
 *
 * <p>Source: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267.
 */
public final class DpLeafSampler implements LeafSampler {
    /** The counts of this many items fit a long, and a subset of them fits one mask. */
    private static final int MAX_ITEMS = 62;

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public String description() {
        return "dynamic programming over bins of up to " + MAX_ITEMS + " items";
    }

    @Override
    public int binSize(int items, int mostThatFit) {
        return MAX_ITEMS;
    }

    @Override
    public KnapsackSampler build(int[] weights, int limit, Context context) {
        if (weights.length > MAX_ITEMS) {
            throw new IllegalArgumentException("a bin holds at most " + MAX_ITEMS + " items, not " + weights.length);
        }
        return new Leaf(weights.clone(), PrefixRow.of(weights, limit));
    }

    /** Holds the last row of the dynamic program, from which both the table and the earlier rows follow. */
    private static final class Leaf implements KnapsackSampler {
        private final int[] weights;
        private final PrefixRow lastRow;

        Leaf(int[] weights, PrefixRow lastRow) {
            this.weights = weights;
            this.lastRow = lastRow;
        }

        @Override
        public CountTable table() {
            CountTable.Builder table = CountTable.builder(lastRow.limit() + 1);
            for (int x = 0; x <= lastRow.limit(); x++) {
                table.setPacked(x, CountTable.pack((double) lastRow.count(x), 0));
            }
            return table.build();
        }

        /** Gives each query one uniform rank among the subsets that fit. */
        @Override
        public void sample(Queries queries) {
            long[] rooms = new long[queries.size()];
            long[] ranks = new long[rooms.length];
            drawRanks(queries, rooms, ranks);
            answer(queries, new RankDecoder(rooms, ranks).decode(weights, lastRow));
        }

        private void drawRanks(Queries queries, long[] rooms, long[] ranks) {
            for (int q = 0; q < rooms.length; q++) {
                int capacity = queries.capacity(q);
                rooms[q] = capacity;
                ranks[q] = queries.random(q).nextLong(lastRow.count(capacity));
            }
        }

        private static void answer(Queries queries, long[] masks) {
            for (int q = 0; q < masks.length; q++) {
                queries.include(q, 0, masks[q]);
            }
        }
    }
}
