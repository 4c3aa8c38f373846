package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import java.util.ArrayList;
import java.util.List;

/**
 * A step function above f₁(y) · F₂(x - y), for every capacity x in one octave of the merged table H.
 *
 * <p>With {@code top} the octave's last cell, the range of y is cut into blocks, and F₂(top - y) is replaced by its
 * largest value in the block. That bounds F₂(x - y) for each x ≤ top. A block is one octave of F₂, or a run of octaves
 * too light to matter, so the envelope weighs under 2.25 H(top) and more than one trial in five is accepted.
 */
final class SplitEnvelope {
    private final CountTable left;
    private final CountTable right;
    private final Octaves octaves;
    private final int top;
    private final int reference;
    private final int lastOctave;
    private final int negligibleExponent;
    private final Block[] blocks;

    /** Chen and Asau's guide table: entry i is the first block that a uniform number from i/length on can hit. */
    private final int[] guide;

    private double total;

    /**
     * The {@code span} values of y from {@code first} on.
     *
     * @param below F₁(first - 1) times 2^-exponent
     * @param mass the sum of f₁ over the block, times 2^-exponent
     * @param bound the packed bound on F₂
     * @param cumulative the envelope's weight up to and with this block
     */
    record Block(int first, int span, double below, double mass, int exponent, long bound, double cumulative) {
        /** Returns a uniform point of F₁'s range, packed and rounded down: the same cells exceed it either way. */
        long packedTarget(double uniform) {
            long bits = Double.doubleToRawLongBits(below + uniform * mass) >>> (52 - CountTable.FRACTION_BITS);
            long shift = (long) (exponent + CountTable.EXPONENT_BIAS - Double.MAX_EXPONENT) << CountTable.FRACTION_BITS;
            return Math.max(0, bits + shift);
        }
    }

    /** Takes the binary exponent of H(top) as {@code reference}. */
    SplitEnvelope(CountTable left, CountTable right, Octaves rightOctaves, int top, int reference) {
        this.left = left;
        this.right = right;
        this.octaves = rightOctaves;
        this.top = top;
        this.reference = reference;
        lastOctave = octaves.containing(top);
        // There are fewer coarse blocks than octaves, so together they weigh less than H(top) / 4.
        negligibleExponent = reference - 4 - (Integer.SIZE - Integer.numberOfLeadingZeros(lastOctave));
        List<Block> found = new ArrayList<>();
        cover(0, lastOctave, found);
        if (found.isEmpty()) {
            throw inconsistentTables();
        }
        blocks = found.toArray(new Block[0]);
        guide = new int[Integer.highestOneBit(4 * blocks.length)];
        for (int i = 0, block = 0; i < guide.length; i++) {
            block = search(block, (double) i / guide.length);
            guide[i] = block;
        }
    }

    static IllegalStateException inconsistentTables() {
        return new IllegalStateException("a merged table is not the convolution of its parts");
    }

    /** Returns a block in proportion to its weight. */
    Block pick(double uniform) {
        return blocks[search(guide[(int) (uniform * guide.length)], uniform)];
    }

    private int search(int start, double uniform) {
        double target = uniform * total;
        int block = start;
        while (block < blocks.length - 1 && blocks[block].cumulative() <= target) {
            block++;
        }
        return block;
    }

    private void cover(int fromOctave, int toOctave, List<Block> found) {
        int first = toOctave == lastOctave ? 0 : top - octaves.last(toOctave);
        int last = top - octaves.first(fromOctave);
        long before = left.packed(first - 1);
        long upTo = left.packed(last);
        long bound = right.packed(top - first);
        if (upTo == before || bound == 0) {
            return;
        }
        int exponent = CountTable.exponent(upTo);
        if (fromOctave < toOctave && exponent + CountTable.exponent(bound) > negligibleExponent) {
            int middle = (fromOctave + toOctave) >>> 1;
            cover(fromOctave, middle, found);
            cover(middle + 1, toOctave, found);
            return;
        }
        double below = CountTable.unpack(before, exponent);
        double mass = CountTable.unpack(upTo, exponent) - below;
        total += mass * CountTable.unpack(bound, reference - exponent);
        found.add(new Block(first, last - first + 1, below, mass, exponent, bound, total));
    }
}
