package io.github.knapcount.spi;

import java.util.BitSet;
import java.util.function.Consumer;

/**
 * A request for random solutions, and the place for them. Only the thread that was given it may use it.
 *
 * @since 0.2.0
 */
public final class SampleRequest {
    private final Knapsack knapsack;
    private final Consumer<BitSet> sink;
    private long remaining;

    /** Creates a request for {@code samples} solutions, which are passed to {@code sink}. */
    public SampleRequest(Knapsack knapsack, long samples, Consumer<BitSet> sink) {
        this.knapsack = knapsack;
        this.sink = sink;
        remaining = samples;
    }

    /** Returns the knapsack whose solutions are wanted. */
    public Knapsack knapsack() {
        return knapsack;
    }

    /** Returns how many solutions are still wanted. An algorithm that gave up may have delivered some. */
    public long remaining() {
        return remaining;
    }

    /**
     * Hands over the items of one solution. The set may be reused afterwards.
     *
     * @throws IllegalStateException if no more are wanted
     */
    public void deliver(BitSet items) {
        if (remaining <= 0) {
            throw new IllegalStateException("no more samples are wanted");
        }
        remaining--;
        sink.accept(items);
    }

    @Override
    public String toString() {
        return remaining + " samples of " + knapsack;
    }
}
