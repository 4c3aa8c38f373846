package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import java.util.Arrays;

/**
 * For each octave of the merged table H, a step function above f₁(y) · F₂(x - y) for every capacity x in it. Each is
 * made on first use, and serves one thread.
 *
 * <p>With {@code top} the octave's last cell, the range of y is cut into blocks, and F₂(top - y) is replaced by its
 * largest value in the block. That bounds F₂(x - y) for each x ≤ top. A block is one octave of F₂, or a run of octaves
 * too light to matter, so the envelope weighs under 2.25 H(top) and more than one trial in five is accepted.
 */
final class SplitEnvelopes {
    private final CountTable left;
    private final CountTable right;
    private final Octaves rightOctaves;
    private final Octaves mergedOctaves;

    /** For each octave, where its guide starts and the guide's length, which is 0 until first use. */
    private final int[] guideStarts;

    private final int[] guideLengths;

    /** Chen and Asau's guide tables: entry i is the first block that a uniform number from i/length on can hit. */
    private int[] guides = new int[1024];

    private int guidesUsed;

    /** The share of its envelope's weight up to and with each block. The last block of an envelope has exactly 1. */
    private double[] cumulative = new double[512];

    /** The first y of each block. */
    private int[] firsts = new int[cumulative.length];

    private int[] lasts = new int[cumulative.length];
    private int blocks;

    SplitEnvelopes(CountTable left, CountTable right, Octaves rightOctaves, Octaves mergedOctaves) {
        this.left = left;
        this.right = right;
        this.rightOctaves = rightOctaves;
        this.mergedOctaves = mergedOctaves;
        guideStarts = new int[mergedOctaves.count()];
        guideLengths = new int[mergedOctaves.count()];
    }

    static IllegalStateException inconsistentTables() {
        return new IllegalStateException("a merged table is not the convolution of its parts");
    }

    /** Makes the envelope for a capacity, if it is new, and returns its octave. */
    int prepare(int capacity) {
        int octave = mergedOctaves.containing(capacity);
        if (guideLengths[octave] == 0) {
            int firstBlock = blocks;
            double total = cover(mergedOctaves.last(octave), mergedOctaves.exponent(octave));
            if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
                throw inconsistentTables();
            }
            addGuide(octave, firstBlock, total);
        }
        return octave;
    }

    /** Returns a block of an envelope in proportion to its weight. */
    int pick(int octave, double uniform) {
        int block = guides[guideStarts[octave] + (int) (uniform * guideLengths[octave])];
        // The first step is often needed, so it takes no branch.
        block += 1 + (int) (Double.doubleToRawLongBits(uniform - cumulative[block]) >> 63);
        while (cumulative[block] <= uniform) {
            block++;
        }
        return block;
    }

    int first(int block) {
        return firsts[block];
    }

    int last(int block) {
        return lasts[block];
    }

    /** Adds the blocks, and returns their weight over 2^reference, where that is the binary exponent of H(top). */
    private double cover(int top, int reference) {
        int octaves = rightOctaves.containing(top) + 1;
        reserve(octaves);
        // There are fewer coarse blocks than octaves, so together they weigh less than H(top) / 4.
        int negligible = reference - 4 - (Integer.SIZE - Integer.numberOfLeadingZeros(octaves - 1));
        double total = 0;
        int last = top;
        long upTo = left.packed(last);
        for (int from = 0, stride = 1; from < octaves; ) {
            int to = Math.min(octaves, from + stride);
            int first = to == octaves ? 0 : top - rightOctaves.last(to - 1);
            int exponent = CountTable.exponent(upTo);
            boolean isLight = exponent + rightOctaves.exponent(to - 1) <= negligible;
            if (!isLight && stride > 1) {
                stride /= 2;
                continue;
            }
            long before = left.packed(first - 1);
            long bound = right.packed(top - first);
            if (upTo != before && bound != 0) {
                double mass = CountTable.unpack(upTo, exponent) - CountTable.unpack(before, exponent);
                total += mass * CountTable.unpack(bound, reference - exponent);
                cumulative[blocks] = total;
                firsts[blocks] = first;
                lasts[blocks++] = last;
            }
            from = to;
            last = first - 1;
            upTo = before;
            stride = isLight ? 2 * stride : 1;
        }
        return total;
    }

    private void addGuide(int octave, int firstBlock, double total) {
        int length = Integer.highestOneBit(2 * (blocks - firstBlock));
        if (guides.length <= guidesUsed + length) {
            guides = Arrays.copyOf(guides, 2 * (guidesUsed + length));
        }
        // Entry i counts the blocks that end by i/length. The length is a power of two, so the product is exact.
        for (int block = firstBlock; block < blocks; block++) {
            cumulative[block] /= total;
            guides[guidesUsed + (int) Math.ceil(cumulative[block] * length)]++;
        }
        for (int i = guidesUsed, block = firstBlock; i < guidesUsed + length; i++) {
            block += guides[i];
            guides[i] = block;
        }
        guideStarts[octave] = guidesUsed;
        guideLengths[octave] = length;
        guidesUsed += length + 1;
    }

    private void reserve(int more) {
        if (cumulative.length < blocks + more) {
            int length = 2 * (blocks + more);
            cumulative = Arrays.copyOf(cumulative, length);
            firsts = Arrays.copyOf(firsts, length);
            lasts = Arrays.copyOf(lasts, length);
        }
    }
}
