package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Draws y in proportion to f₁(y) · F₂(x - y) by rejection, for every capacity x in one octave of the merged table H.
 *
 * <p>With {@code top} the octave's last cell, the range of y is cut into blocks, and F₂(top - y) is replaced by its
 * largest value in the block. That bounds F₂(x - y) for each x ≤ top. A block is one octave of F₂, or a run of octaves
 * too light to matter, so the envelope weighs under 2.25 H(top) and more than one trial in five is accepted.
 */
final class SplitEnvelope {
    /** A run of wrong tables could make every trial fail; an honest one fails this often with probability 1e-900. */
    private static final int MAX_TRIALS = 10_000;

    private final CountTable left;
    private final CountTable right;
    private final int top;
    private final double[] cumulative;

    /** Block b holds the y from {@code firsts[b]} to {@code lasts[b]}. */
    private final int[] firsts;

    private final int[] lasts;

    /** Chen and Asau's guide table: entry i is the first block that a uniform number from i/length on can hit. */
    private final int[] guide;

    /** Takes the binary exponent of H(top) as {@code reference}. */
    SplitEnvelope(CountTable left, CountTable right, Octaves rightOctaves, int top, int reference) {
        this.left = left;
        this.right = right;
        this.top = top;
        Blocks blocks = new Blocks(rightOctaves, reference);
        blocks.cover(0, blocks.lastOctave);
        cumulative = blocks.cumulative.toDoubleArray();
        firsts = blocks.firsts.toIntArray();
        lasts = blocks.lasts.toIntArray();
        guide = new int[Integer.highestOneBit(4 * cumulative.length)];
        for (int i = 0, block = 0; i < guide.length; i++) {
            block = blockFrom(block, (double) i / guide.length);
            guide[i] = block;
        }
    }

    int draw(int capacity, Coins coins) {
        for (int trial = 0; trial < MAX_TRIALS && cumulative.length > 0; trial++) {
            double uniform = coins.nextDouble();
            int block = blockFrom(guide[(int) (uniform * guide.length)], uniform);
            int y = pickCell(firsts[block], lasts[block], coins.nextDouble());
            long bound = right.packed(top - firsts[block]);
            int exponent = CountTable.exponent(bound);
            if (coins.nextDouble() * CountTable.unpack(bound, exponent)
                    < CountTable.unpack(right.packed(capacity - y), exponent)) {
                return y;
            }
        }
        throw new IllegalStateException("a merged table is not the convolution of its parts");
    }

    private int blockFrom(int start, double uniform) {
        int last = cumulative.length - 1;
        double target = uniform * cumulative[last];
        int block = start;
        while (block < last && cumulative[block] <= target) {
            block++;
        }
        return block;
    }

    /** Draws y in proportion to f₁(y), by inverting F₁. */
    private int pickCell(int first, int last, double uniform) {
        int exponent = CountTable.exponent(left.packed(last));
        double below = CountTable.unpack(left.packed(first - 1), exponent);
        double target = below + uniform * (CountTable.unpack(left.packed(last), exponent) - below);
        // Packs the target, rounding down: a cell exceeds the target exactly when it exceeds that.
        long shift = (long) (exponent + CountTable.EXPONENT_BIAS - Double.MAX_EXPONENT) << CountTable.FRACTION_BITS;
        long packed = (Double.doubleToRawLongBits(target) >>> (52 - CountTable.FRACTION_BITS)) + shift;
        return Octaves.firstAbove(left, Math.max(0, packed), first, last);
    }

    /** Collects the blocks of positive weight. */
    private final class Blocks {
        final DoubleArrayList cumulative = new DoubleArrayList();
        final IntArrayList firsts = new IntArrayList();
        final IntArrayList lasts = new IntArrayList();
        final int lastOctave;
        private final Octaves octaves;
        private final int reference;
        private final int negligibleExponent;
        private double total;

        Blocks(Octaves octaves, int reference) {
            this.octaves = octaves;
            this.reference = reference;
            lastOctave = octaves.containing(top);
            // There are fewer coarse blocks than octaves, so together they weigh less than H(top) / 4.
            negligibleExponent = reference - 4 - (Integer.SIZE - Integer.numberOfLeadingZeros(lastOctave));
        }

        void cover(int fromOctave, int toOctave) {
            int first = toOctave == lastOctave ? 0 : top - octaves.last(toOctave);
            int last = top - octaves.first(fromOctave);
            long below = left.packed(first - 1);
            long upTo = left.packed(last);
            long bound = right.packed(top - first);
            if (upTo == below || bound == 0) {
                return;
            }
            int exponent = CountTable.exponent(upTo);
            if (fromOctave < toOctave && exponent + CountTable.exponent(bound) > negligibleExponent) {
                int middle = (fromOctave + toOctave) >>> 1;
                cover(fromOctave, middle);
                cover(middle + 1, toOctave);
                return;
            }
            double mass = CountTable.unpack(upTo, exponent) - CountTable.unpack(below, exponent);
            total += mass * CountTable.unpack(bound, reference - exponent);
            cumulative.add(total);
            firsts.add(first);
            lasts.add(last);
        }
    }
}
