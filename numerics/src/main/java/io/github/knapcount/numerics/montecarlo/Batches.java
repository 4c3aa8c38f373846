package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.spi.Context;

/** Shares draws among threads. A batch has a fixed cost, such as recomputing the leaves, so batches are few and large. */
public final class Batches {
    /** The most draws whose outcomes are held at once. */
    public static final int ROUND = 1 << 22;

    /** Keeps the arrays that a batch holds at every level of a tree within a few tens of megabytes. */
    private static final int LARGEST = 1 << 16;

    private static final int SMALLEST = 64;

    private Batches() {}

    /** Covers draws 0 to {@code count - 1}. */
    public static void forEach(int count, Context context, Work work) {
        int rounds = (count - 1) / LARGEST / context.threads() + 1;
        int batches = Math.max(1, Math.min(rounds * context.threads(), count / SMALLEST));
        context.forEach(batches, batch -> {
            int from = (int) ((long) count * batch / batches);
            work.run(from, (int) ((long) count * (batch + 1) / batches) - from);
        });
    }

    /** What is done with one batch. */
    public interface Work {
        void run(int from, int size);
    }
}
