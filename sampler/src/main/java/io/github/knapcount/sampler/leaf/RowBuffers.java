package io.github.knapcount.sampler.leaf;

import java.lang.ref.WeakReference;

/** One thread's scratch rows. A batch visits every leaf, and allocating them each time would be most of its garbage. */
final class RowBuffers {
    /** The garbage collector may take idle buffers. */
    private static final ThreadLocal<WeakReference<RowBuffers>> IDLE = new ThreadLocal<>();

    final long[] row;
    final long[] shifted;

    private RowBuffers(int cells) {
        row = new long[cells];
        shifted = new long[cells];
    }

    /** Returns rows of at least the given number of cells, valid until this thread asks again. */
    static RowBuffers ofThread(int cells) {
        WeakReference<RowBuffers> reference = IDLE.get();
        RowBuffers buffers = reference == null ? null : reference.get();
        if (buffers == null || buffers.row.length < cells) {
            buffers = new RowBuffers(cells + cells / 4);
            IDLE.set(new WeakReference<>(buffers));
        }
        return buffers;
    }
}
