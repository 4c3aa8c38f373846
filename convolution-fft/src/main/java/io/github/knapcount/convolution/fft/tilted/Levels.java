package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.spi.CountTable;

/** The cells at which a table has doubled: from one level up to the next, it stays below twice the level's cell. */
final class Levels {
    private static final long DOUBLING = 1L << CountTable.FRACTION_BITS;

    final Operand cells;
    final int count;

    /** The index of each level, and after them the table's length. */
    final int[] starts;

    /** The binary logarithm of each level's cell, too low by less than 0.09. */
    final double[] logs;

    Levels(Operand cells) {
        this.cells = cells;
        int most = (int) Math.min(cells.length(), (cells.packed(cells.length()) - cells.packed(0)) / DOUBLING + 1);
        starts = new int[most + 1];
        logs = new double[most];
        int found = 0;
        for (int index = 0; index < cells.length(); found++) {
            long packed = cells.packed(index);
            starts[found] = index;
            logs[found] = log(packed);
            index = Operand.firstAtLeast(cells.table(), cells.offset() + index + 1, packed + DOUBLING) - cells.offset();
        }
        starts[found] = cells.length();
        count = found;
    }

    /** Reads a packed cell as a fixed-point logarithm: {@code 0 <= log2(m) - (m - 1) < 0.087} for m in [1, 2]. */
    static double log(long packed) {
        return (double) packed / DOUBLING - CountTable.EXPONENT_BIAS;
    }

    Hull hull() {
        return Hull.above(starts, logs, 0, count);
    }
}
