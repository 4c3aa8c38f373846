package io.github.knapcount.formats.variables;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of eight bytes an entry. It grows by blocks, so that millions of entries are never copied. */
final class LongColumn {
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private long[][] blocks = new long[1][];
    private int size;

    void add(long value) {
        int block = size >> BLOCK_BITS;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * block);
        }
        if (blocks[block] == null) {
            blocks[block] = new long[BLOCK];
        }
        blocks[block][size++ & (BLOCK - 1)] = value;
    }

    long get(int index) {
        return blocks[index >> BLOCK_BITS][index & (BLOCK - 1)];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    void remove(BitSet dropped) {
        int before = size;
        size = 0;
        for (int index = dropped.nextClearBit(0); index < before; index = dropped.nextClearBit(index + 1)) {
            add(get(index));
        }
    }
}
