package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.CountTable;

/**
 * Step 1 of Lemma 4.7 ({@code lemma:mergingsampler}) for a batch: draws y in proportion to f₁(y) · F₂(x - y) for each
 * capacity x, by rejection from {@link SplitEnvelopes}.
 *
 * <p>A trial reads tables that are rarely in the cache. Trials therefore advance in step, a chunk at a time and almost
 * without branches, so that their memory accesses overlap. Each query still uses its own coins in its own order.
 */
final class CapacitySplitter {
    private static final int CHUNK = 256;
    private static final long ONE_OCTAVE = 1L << CountTable.FRACTION_BITS;

    /** The bits of a double's fraction that a packed cell lacks. */
    private static final int WIDENING = 52 - CountTable.FRACTION_BITS;

    /** With true tables a query fails this often with probability under 1e-900; with wrong ones it might for ever. */
    private static final int MAX_ROUNDS = 10_000;

    private final CountTable left;
    private final CountTable right;
    private final Octaves mergedOctaves;
    private final SplitEnvelopes envelopes;
    private final int[] draws;
    private final int[] capacities;
    private final Coins coins;
    private final int[] octaves;
    private final int[] pending;
    private final int[] shares;

    /** For each trial of a chunk: its y so far and its block's last, and a random height in F₁ and in F₂. */
    private final int[] cells;

    private final int[] lasts;
    private final long[] leftHeights;
    private final long[] rightHeights;

    CapacitySplitter(
            CountTable left,
            CountTable right,
            Octaves rightOctaves,
            Octaves mergedOctaves,
            int[] draws,
            int[] capacities,
            Coins coins) {
        this.left = left;
        this.right = right;
        this.mergedOctaves = mergedOctaves;
        this.draws = draws;
        this.capacities = capacities;
        this.coins = coins;
        envelopes = new SplitEnvelopes(left, right, rightOctaves, mergedOctaves);
        octaves = new int[draws.length];
        pending = new int[draws.length];
        shares = new int[draws.length];
        cells = new int[Math.min(CHUNK, draws.length)];
        lasts = new int[cells.length];
        leftHeights = new long[cells.length];
        rightHeights = new long[cells.length];
    }

    /** Returns x - y for each capacity x. */
    int[] split() {
        prepareEnvelopes();
        for (int round = 0, open = pending.length; open > 0; round++) {
            if (round == MAX_ROUNDS) {
                throw SplitEnvelopes.inconsistentTables();
            }
            int rejected = 0;
            for (int from = 0; from < open; from += CHUNK) {
                int size = Math.min(CHUNK, open - from);
                int commonBits = pickBlocks(from, size);
                pickHeights(from, size);
                narrowWideBlocks(size, commonBits);
                for (int bits = commonBits - 1; bits >= 0; bits--) {
                    advanceAll(size, 1 << bits);
                }
                rejected = judge(from, size, rejected);
            }
            open = rejected;
        }
        return shares;
    }

    private void prepareEnvelopes() {
        for (int query = 0; query < pending.length; query++) {
            pending[query] = query;
            octaves[query] = envelopes.prepare(capacities[query]);
        }
    }

    /** Returns a number of bits that holds the width of most of the blocks. */
    private int pickBlocks(int from, int size) {
        int bits = 0;
        for (int i = 0; i < size; i++) {
            int query = pending[from + i];
            int block = envelopes.pick(octaves[query], coins.of(draws[query]).nextDouble());
            cells[i] = envelopes.first(block);
            lasts[i] = envelopes.last(block);
            bits += widthBits(i);
        }
        return (bits + size / 2) / size;
    }

    private void pickHeights(int from, int size) {
        for (int i = 0; i < size; i++) {
            int query = pending[from + i];
            Coins random = coins.of(draws[query]);
            leftHeights[i] = between(left.packed(cells[i] - 1), left.packed(lasts[i]), random.nextDouble());
            long bound = right.packed(mergedOctaves.last(octaves[query]) - cells[i]);
            rightHeights[i] = between(0, bound, random.nextDouble());
        }
    }

    /**
     * Returns a uniform point between two packed cells, packed and rounded down: the same cells exceed it either way.
     */
    static long between(long low, long high, double uniform) {
        // Less the shift, a cell is the leading bits of a double, and `high` is one from 1 to 2.
        long shift = (high & -ONE_OCTAVE) - Double.MAX_EXPONENT * ONE_OCTAVE;
        double start = low == 0 || low - shift < ONE_OCTAVE ? 0 : Double.longBitsToDouble((low - shift) << WIDENING);
        double point = start + uniform * (Double.longBitsToDouble((high - shift) << WIDENING) - start);
        long packed = (Double.doubleToRawLongBits(point) >>> WIDENING) + shift;
        return Math.max(low, Math.min(high - 1, packed));
    }

    private void narrowWideBlocks(int size, int commonBits) {
        for (int i = 0; i < size; i++) {
            for (int bits = widthBits(i) - 1; bits >= commonBits; bits--) {
                advance(i, 1 << bits);
            }
        }
    }

    private int widthBits(int trial) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(lasts[trial] - cells[trial]);
    }

    private void advanceAll(int size, int step) {
        for (int i = 0; i < size; i++) {
            advance(i, step);
        }
    }

    /** One step of the search for the first cell of F₁ above a trial's height, which lies in the trial's block. */
    private void advance(int trial, int step) {
        cells[trial] += step & (int) ((left.packed(cells[trial] + step - 1) - leftHeights[trial] - 1) >> 63);
    }

    /** Accepts a trial if F₂(x - y) exceeds its height, and appends the others to the {@code rejected} so far. */
    private int judge(int from, int size, int rejected) {
        int open = rejected;
        for (int i = 0; i < size; i++) {
            int query = pending[from + i];
            shares[query] = capacities[query] - cells[i];
            pending[open] = query;
            open += (int) ((right.packed(shares[query]) - rightHeights[i] - 1) >>> 63);
        }
        return open;
    }
}
