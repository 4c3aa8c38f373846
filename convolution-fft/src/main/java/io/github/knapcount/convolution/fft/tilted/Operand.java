package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.spi.CountTable;
import java.util.Arrays;

/** An input table without its leading zeros, its constant end, and the cells that no output needs. */
record Operand(CountTable table, int offset, int length) {
    /** Returns the index of the first cell that is at least {@code packed}, or the table's length. */
    static int firstAtLeast(CountTable table, int from, long packed) {
        int low = from;
        int high = from;
        for (long stride = 1; high < table.length() && table.packed(high) < packed; stride *= 4) {
            low = high + 1;
            high = (int) Math.min(table.length(), high + stride);
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (table.packed(middle) < packed) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Takes at most {@code limit} cells from {@code offset} on, which is the first cell that is not zero. */
    static Operand of(CountTable table, int offset, int limit) {
        return new Operand(table, offset, firstAtLeast(table, offset, table.packed(offset + limit - 1)) - offset + 1);
    }

    long packed(int index) {
        return table.packed(offset + Math.min(index, length - 1));
    }

    /** Copies {@code count} cells, for any {@code from} of -1 or more, to the start of {@code target}. */
    void copy(int from, int count, long[] target) {
        int before = from < 0 ? 1 : 0;
        int stored = Math.max(before, Math.min(count, length - from));
        target[0] = 0;
        if (stored > before) {
            table.copyPacked(offset + from + before, target, before, stored - before);
        }
        Arrays.fill(target, stored, count, packed(length));
    }
}
