package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.Context;
import java.util.Arrays;

/**
 * A stretch of row i of the table: cell x holds the number of subsets of the first i items that weigh at most x.
 *
 * <p>Cells are plain doubles in blocks that share an exponent. Every {@link #STRIDE} rows, a block's last cell is scaled
 * to about 2^RANGE_BITS. Its cells then stay between 1 and 2^966, so a factor that underflows drops less than 2^-56 of a
 * sum, and a row adds a relative error below 2^-52. Scaling is exact, so a cell's value does not depend on the stretch
 * in which it is computed. Cells of the lowest block that lie below the stretch are too small, and reach no cell in it.
 */
final class DyerRow {
    static final int RANGE_BITS = 900;
    static final int STRIDE = 64;

    private static final double[] UNUSED = {};

    private final RoundedItems items;
    private final int bits;
    private final int length;
    private double[][] blocks = {};
    private int[] exponents = {};
    private double[] shifted = UNUSED;
    private int index;

    /** The number of the block in {@code blocks[0]}, and of the last one held. */
    private int first;

    private int last = -1;

    /** Makes row 0. Cells above those held are past the total weight, and hold 2^i. */
    DyerRow(RoundedItems items) {
        this.items = items;
        bits = items.blockBits();
        length = 1 << bits;
    }

    int index() {
        return index;
    }

    /** Becomes cells {@code low} to {@code high} of row {@code target}, computed from an earlier row. */
    void compute(DyerRow source, int target, int low, int high, Context context) {
        index = source.index;
        first = items.reach(index, target, low) >> bits;
        last = first - 1;
        while (last < Math.min(source.last, high >> bits)) {
            int slot = grow();
            System.arraycopy(source.blocks[last - source.first], 0, blocks[slot], 0, length);
            exponents[slot] = source.exponents[last - source.first];
        }
        if (shifted.length == 0) {
            shifted = new double[length];
        }
        for (; index < target; index++) {
            context.checkpoint();
            extendTo((int) Math.min(high, items.before(index + 1)));
            if (index % STRIDE == 0) {
                rescale(items.reach(index, target, low) >> bits);
            }
            addItem(items.weight(index), items.reach(index + 1, target, low) >> bits);
        }
        extendTo((int) Math.min(high, items.before(index)));
    }

    /** Makes an unfilled stretch of a row, for {@link #take}. */
    static DyerRow blank(RoundedItems items, int index, int low, int high) {
        DyerRow row = new DyerRow(items);
        row.index = index;
        row.first = low >> row.bits;
        row.last = high >> row.bits;
        row.blocks = new double[row.last - row.first + 1][];
        row.exponents = new int[row.blocks.length];
        return row;
    }

    /** Swaps in the blocks of {@code part} that hold these cells. Threads may take different blocks at once. */
    void take(DyerRow part, int low, int high) {
        for (int block = low >> bits; block <= high >> bits; block++) {
            blocks[block - first] = part.blocks[block - part.first];
            exponents[block - first] = part.exponents[block - part.first];
            part.blocks[block - part.first] = UNUSED;
        }
    }

    Magnitude get(int cell) {
        int slot = (cell >> bits) - first;
        return Magnitude.of(blocks[slot][cell & (length - 1)], exponents[slot]);
    }

    /**
     * Decides for each sample whether it holds the item that follows this row, and shifts that bit into its mask.
     *
     * @param rooms the capacity each sample has left, at most the weight of the items up to this one
     */
    void choose(int[] rooms, long[] masks, Coins coins) {
        int weight = items.weight(index);
        int total = (int) Math.min(Integer.MAX_VALUE, items.before(index));
        for (int draw = 0; draw < rooms.length; draw++) {
            int without = Math.min(rooms[draw], total);
            int with = rooms[draw] - weight;
            long taken = 0;
            if (with >= 0) {
                int withSlot = (with >> bits) - first;
                int withoutSlot = (without >> bits) - first;
                double yes = blocks[withSlot][with & (length - 1)]
                        * powerOfTwo(exponents[withSlot] - exponents[withoutSlot]);
                double no = blocks[withoutSlot][without & (length - 1)];
                // The sign bit, because a branch on a coin cannot be predicted.
                taken = Double.doubleToRawLongBits(coins.of(draw).nextDouble() * (yes + no) - yes) >>> 63;
            }
            rooms[draw] = without + ((with - without) & (int) -taken);
            masks[draw] = masks[draw] << 1 | taken;
        }
    }

    private int grow() {
        int slot = ++last - first;
        if (slot == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * slot + 1);
            exponents = Arrays.copyOf(exponents, blocks.length);
            Arrays.fill(blocks, slot, blocks.length, UNUSED);
        }
        if (blocks[slot].length == 0) {
            blocks[slot] = new double[length];
        }
        return slot;
    }

    private void extendTo(int cell) {
        while (last < cell >> bits) {
            int slot = grow();
            Arrays.fill(blocks[slot], powerOfTwo(RANGE_BITS));
            exponents[slot] = index - RANGE_BITS;
        }
    }

    private void rescale(int lowest) {
        for (int slot = lowest - first; slot <= last - first; slot++) {
            double[] block = blocks[slot];
            int excess = Math.getExponent(block[length - 1]) - RANGE_BITS;
            double factor = powerOfTwo(-excess);
            for (int i = 0; i < block.length; i++) {
                block[i] *= factor;
            }
            exponents[slot] += excess;
        }
    }

    /** Works in place from the top. The compiler vectorises only loops with one index, so the source is copied first. */
    private void addItem(int weight, int lowest) {
        int back = weight >> bits;
        int split = weight & (length - 1);
        for (int slot = last - first; slot >= Math.max(lowest - first, back); slot--) {
            int source = slot - back;
            System.arraycopy(blocks[source], 0, shifted, split, length - split);
            add(blocks[slot], shifted, powerOfTwo(exponents[source] - exponents[slot]), split, length);
            if (source > 0) {
                System.arraycopy(blocks[source - 1], length - split, shifted, 0, split);
                add(blocks[slot], shifted, powerOfTwo(exponents[source - 1] - exponents[slot]), 0, split);
            }
        }
    }

    private static void add(double[] sums, double[] terms, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += factor * terms[i];
        }
    }

    /** Returns zero below the range of normal doubles. */
    private static double powerOfTwo(int power) {
        return Double.longBitsToDouble((long) Math.max(0, power + Double.MAX_EXPONENT) << 52);
    }
}
