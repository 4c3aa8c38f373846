package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.ExactWeights;
import io.github.knapcount.numerics.MaskSums;
import io.github.knapcount.numerics.montecarlo.RelaxedSet;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Draws batches from Ω' by walking the table from its last row to its first, and tells which samples truly fit. Rows
 * between checkpoints are recomputed by halving, and only as far as the batch's samples can reach.
 */
final class BackTrace implements RelaxedSet {
    private final Rounding rounding;
    private final DyerTable table;
    private final ExactWeights weights;
    private final long[] capacity;
    private final double drawError;
    private final long seed;
    private final Context context;

    BackTrace(Knapsack knapsack, Rounding rounding, DyerTable table, double drawError, long seed, Context context) {
        this.drawError = drawError;
        this.rounding = rounding;
        this.table = table;
        this.seed = seed;
        this.context = context;
        weights = new ExactWeights(knapsack.weights());
        capacity = weights.split(knapsack.capacity());
    }

    @Override
    public int threshold() {
        return rounding.capacity();
    }

    @Override
    public double capacity() {
        return rounding.trueCapacity();
    }

    @Override
    public Magnitude sizeUpTo(int cell) {
        return table.sizeUpTo(cell).timesPowerOfTwo(rounding.weightless().length);
    }

    @Override
    public double drawError() {
        return drawError;
    }

    @Override
    public boolean[] draw(long first, int[] cells) {
        int count = cells.length;
        Batch batch = new Batch(first, cells);
        int end = rounding.items().size();
        for (int i = table.checkpoints().size() - 1; i >= 0; i--) {
            DyerRow checkpoint = table.checkpoints().get(i);
            batch.traceFrom(checkpoint, checkpoint.index(), end, 0);
            end = checkpoint.index();
        }
        batch.addWeightless();
        boolean[] fits = new boolean[count];
        for (int draw = 0; draw < count; draw++) {
            fits[draw] = batch.sums.isAtMost(draw, capacity);
        }
        return fits;
    }

    private final class Batch {
        private final Coins coins;
        private final ExactWeights.Sums sums;
        private final int[] rooms;
        private final int[] roundedWeights;
        private final long[] masks;
        private final List<DyerRow> stack = new ArrayList<>();

        /**
         * Bounds on the remaining capacities, as they were before the last row whose index is a multiple of the stride.
         */
        private int low = rounding.lowestLimit();

        private int high = rounding.capacity();
        private int boundsRow = rounding.items().size();

        /** Takes the limits, and leaves the rounded weights in their place. */
        Batch(long first, int[] cells) {
            int count = cells.length;
            coins = new Coins(seed, first, count);
            sums = weights.sums(count);
            rooms = cells.clone();
            roundedWeights = cells;
            masks = new long[count];
            Arrays.fill(roundedWeights, 0);
        }

        /** Computes row {@code start} from {@code source}, and decides items {@code end - 1} down to {@code start}. */
        void traceFrom(DyerRow source, int start, int end, int depth) {
            if (depth == stack.size()) {
                stack.add(new DyerRow(rounding.items()));
            }
            DyerRow row = stack.get(depth);
            row.compute(source, start, rounding.items().reach(start, boundsRow, low), high, context);
            for (int left = end; left > start + 1; ) {
                int middle = (start + left) >>> 1;
                traceFrom(row, middle, left, depth + 1);
                left = middle;
            }
            row.choose(rooms, masks, coins);
            if (start % Long.SIZE == 0) {
                settle(start);
            }
        }

        void addWeightless() {
            for (int draw = 0; draw < rooms.length; draw++) {
                context.checkpoint();
                sums.includeEachWithEvenOdds(rounding.weightless(), draw, coins);
            }
        }

        /** Weighs the items in the masks, and recomputes the remaining capacities. */
        private void settle(int row) {
            low = Integer.MAX_VALUE;
            high = 0;
            boundsRow = row;
            RoundedItems items = rounding.items();
            MaskSums rounded = new MaskSums(Math.min(Long.SIZE, items.size() - row), bit -> items.weight(row + bit));
            for (int draw = 0; draw < rooms.length; draw++) {
                sums.include(draw, rounding.order(), row, masks[draw]);
                roundedWeights[draw] += (int) rounded.of(masks[draw]);
                masks[draw] = 0;
                low = Math.min(low, rooms[draw]);
                high = Math.max(high, rooms[draw]);
            }
        }
    }
}
