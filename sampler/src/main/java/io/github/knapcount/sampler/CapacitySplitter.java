package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Step 1 of {@code lemma:mergingsampler} for a batch: draws y in proportion to f₁(y) · F₂(x - y) for each capacity x,
 * by rejection from a {@link SplitEnvelope}.
 *
 * <p>A trial ends in a binary search of a table that is rarely in the cache. Trials therefore advance in step, a chunk
 * at a time, so that their memory accesses overlap. Each query still uses its own coins in its own order.
 */
final class CapacitySplitter {
    private static final int CHUNK = 256;

    /** With true tables a query fails this often with probability under 1e-900; with wrong ones it might for ever. */
    private static final int MAX_ROUNDS = 10_000;

    private final CountTable left;
    private final CountTable right;
    private final Octaves rightOctaves;
    private final Octaves mergedOctaves;
    private final @Nullable SplitEnvelope[] envelopes;
    private final int[] cells;
    private final int[] spans;
    private final long[] targets;
    private final long[] bounds;

    CapacitySplitter(CountTable left, CountTable right, Octaves rightOctaves, Octaves mergedOctaves, int queries) {
        this.left = left;
        this.right = right;
        this.rightOctaves = rightOctaves;
        this.mergedOctaves = mergedOctaves;
        envelopes = new SplitEnvelope[mergedOctaves.count()];
        cells = new int[Math.min(CHUNK, queries)];
        spans = new int[cells.length];
        targets = new long[cells.length];
        bounds = new long[cells.length];
    }

    /** Returns x - y for each capacity x. */
    int[] split(int[] draws, int[] capacities, Coins coins) {
        int[] shares = new int[capacities.length];
        int[] pending = new int[capacities.length];
        Arrays.setAll(pending, query -> query);
        int open = pending.length;
        for (int round = 0; open > 0; round++) {
            if (round == MAX_ROUNDS) {
                throw SplitEnvelope.inconsistentTables();
            }
            int rejected = 0;
            for (int from = 0; from < open; from += CHUNK) {
                int size = Math.min(CHUNK, open - from);
                int widest = 1;
                for (int i = 0; i < size; i++) {
                    int query = pending[from + i];
                    propose(i, capacities[query], coins.of(draws[query]));
                    widest = Math.max(widest, spans[i]);
                }
                for (; widest > 1; widest -= widest >>> 1) {
                    halveSearches(size);
                }
                for (int i = 0; i < size; i++) {
                    int query = pending[from + i];
                    shares[query] = capacities[query] - cells[i];
                    targets[i] = right.packed(shares[query]);
                }
                for (int i = 0; i < size; i++) {
                    int query = pending[from + i];
                    pending[rejected] = query;
                    rejected += rejects(i, coins.of(draws[query]));
                }
            }
            open = rejected;
        }
        return shares;
    }

    private void propose(int slot, int capacity, Coins coins) {
        SplitEnvelope.Block block = envelope(mergedOctaves.containing(capacity)).pick(coins.nextDouble());
        cells[slot] = block.first();
        spans[slot] = block.span();
        targets[slot] = block.packedTarget(coins.nextDouble());
        bounds[slot] = block.bound();
    }

    /** One step of each search for the first cell of F₁ above its target. */
    private void halveSearches(int size) {
        for (int i = 0; i < size; i++) {
            int half = spans[i] >>> 1;
            cells[i] += half & (int) ((left.packed(cells[i] + half - 1) - targets[i] - 1) >> 63);
            spans[i] -= half;
        }
    }

    /** Returns 0 with probability F₂(x - y) over the envelope's bound, and 1 otherwise, without a branch. */
    private int rejects(int slot, Coins coins) {
        int exponent = CountTable.exponent(bounds[slot]);
        double margin = coins.nextDouble() * CountTable.unpack(bounds[slot], exponent)
                - CountTable.unpack(targets[slot], exponent);
        return 1 - (int) (Double.doubleToRawLongBits(margin) >>> 63);
    }

    private SplitEnvelope envelope(int octave) {
        SplitEnvelope envelope = envelopes[octave];
        if (envelope == null) {
            envelope = new SplitEnvelope(
                    left, right, rightOctaves, mergedOctaves.last(octave), mergedOctaves.exponent(octave));
            envelopes[octave] = envelope;
        }
        return envelope;
    }
}
