package io.github.knapcount.algorithm.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One limb of every cell of a table, in blocks that fit the first-level cache. A missing block is all zeros. */
final class Plane {
    static final int BLOCK = 1024;

    private final long[] @Nullable [] blocks;
    private final int blockLength;

    Plane(int cells) {
        blocks = new long[(cells + BLOCK - 1) / BLOCK][];
        blockLength = Math.min(BLOCK, cells);
    }

    long @Nullable [] block(int index) {
        return blocks[index];
    }

    long[] writableBlock(int index) {
        long[] block = blocks[index];
        if (block == null) {
            block = new long[blockLength];
            blocks[index] = block;
        }
        return block;
    }

    long[] newBuffer() {
        return new long[blockLength];
    }

    boolean isEmpty() {
        for (int b = blocks.length - 1; b >= 0; b--) {
            if (blocks[b] != null) {
                return false;
            }
        }
        return true;
    }

    long get(int cell) {
        long[] block = blocks[cell / BLOCK];
        return block == null ? 0 : block[cell % BLOCK];
    }

    /** Copies {@code length} cells, at most a block, to a buffer; negative cells are zero. False means all are zero. */
    boolean read(int from, int length, long[] buffer) {
        int index = Math.floorDiv(from, BLOCK);
        int offset = from - index * BLOCK;
        int head = Math.min(length, BLOCK - offset);
        long[] first = index < 0 ? null : blocks[index];
        long[] second = head == length || index < -1 ? null : blocks[index + 1];
        if (first == null && second == null) {
            return false;
        }
        copy(first, offset, buffer, 0, head);
        copy(second, 0, buffer, head, length - head);
        return true;
    }

    /** Multiplies cells 0 to {@code last} by {@code 1 + x^weight}, from the top down so that it reads old values. */
    void addItem(int weight, int last, long[] buffer) {
        for (int b = last / BLOCK; b >= weight / BLOCK; b--) {
            int length = Math.min(BLOCK, last + 1 - b * BLOCK);
            if (read(b * BLOCK - weight, length, buffer)) {
                CellLimbs.add(writableBlock(b), buffer, length);
            }
        }
    }

    /** Sets each cell {@code s} above {@code known} and up to {@code last} to cell {@code total - s}. */
    void mirror(long total, int known, int last) {
        for (int cell = (int) Math.min(last, total); cell > known; cell--) {
            long limb = get((int) (total - cell));
            if (limb != 0) {
                writableBlock(cell / BLOCK)[cell % BLOCK] = limb;
            }
        }
    }

    /** Replaces the limbs by their running sums, and adds what overflows to the same cells of {@code above}. */
    void accumulate(Plane above) {
        long low = 0;
        long high = 0;
        long[] overflow = newBuffer();
        for (int b = 0; b < blocks.length; b++) {
            if (blocks[b] != null || low != 0 || high != 0) {
                long[] block = writableBlock(b);
                for (int i = 0; i < block.length; i++) {
                    low += block[i];
                    block[i] = low & CellLimbs.MASK;
                    overflow[i] = high + (low >>> CellLimbs.BITS);
                }
                high += low >>> CellLimbs.BITS;
                low &= CellLimbs.MASK;
                if (high != 0) {
                    CellLimbs.add(above.writableBlock(b), overflow, blockLength);
                }
            }
        }
    }

    private static void copy(long @Nullable [] block, int offset, long[] buffer, int at, int length) {
        if (block == null) {
            Arrays.fill(buffer, at, at + length, 0);
        } else {
            System.arraycopy(block, offset, buffer, at, length);
        }
    }
}
