package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Cuts a table into the runs of cells that share a binary exponent. Within a run the count less than doubles. */
final class Octaves {
    private final int[] lasts;
    private final int[] exponents;

    /** The octave of every 2^guideShift-th cell, which leaves a search only a step or two. */
    private final int[] guide;

    private final int guideShift;

    Octaves(CountTable table) {
        IntArrayList ends = new IntArrayList();
        for (int first = 0; first < table.length(); first = ends.getInt(ends.size() - 1) + 1) {
            long bound = table.packed(first) | ((1L << CountTable.FRACTION_BITS) - 1);
            int stride = 1;
            while (stride < table.length() - first && table.packed(first + stride) <= bound) {
                stride *= 2;
            }
            ends.add(firstAbove(table, bound, first, Math.min(table.length(), first + stride)) - 1);
        }
        lasts = ends.toIntArray();
        exponents = new int[lasts.length];
        Arrays.setAll(exponents, octave -> CountTable.exponent(table.packed(lasts[octave])));
        guideShift = Integer.SIZE - Integer.numberOfLeadingZeros(table.length() / lasts.length / 4);
        guide = new int[((table.length() - 1) >> guideShift) + 2];
        for (int i = 0, octave = 0; i < guide.length; i++) {
            while (octave < lasts.length - 1 && lasts[octave] < (long) i << guideShift) {
                octave++;
            }
            guide[i] = octave;
        }
    }

    /** Returns the first cell in {@code [from, to)} above the packed {@code bound}, or else {@code to}. */
    private static int firstAbove(CountTable table, long bound, int from, int to) {
        int base = from;
        for (int size = to - from + 1; size > 1; size -= size >>> 1) {
            int half = size >>> 1;
            base += half & (int) ((table.packed(base + half - 1) - bound - 1) >> 63);
        }
        return base;
    }

    int count() {
        return lasts.length;
    }

    int last(int octave) {
        return lasts[octave];
    }

    int exponent(int octave) {
        return exponents[octave];
    }

    /** Returns the octave of a cell, or the last one for a cell past the table's end. */
    int containing(int cell) {
        int stride = Math.min(cell >> guideShift, guide.length - 2);
        int base = guide[stride];
        for (int size = guide[stride + 1] - base + 1; size > 1; size -= size >>> 1) {
            int half = size >>> 1;
            base += half & ((lasts[base + half - 1] - cell) >> 31);
        }
        return base;
    }
}
