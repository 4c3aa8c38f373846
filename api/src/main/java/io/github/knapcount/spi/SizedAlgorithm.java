package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * A way to count the solutions of a knapsack that have a given size. Two-sample tests use it, and so does the algorithm
 * {@code lattice}.
 *
 * @since 0.2.0
 */
public interface SizedAlgorithm extends Algorithm<SizedKnapsack> {
    /**
     * Counts the subsets of the given size that fit, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     */
    Count count(SizedKnapsack knapsack, Context context);

    /** Tells whether this algorithm overrides {@link #sample}. */
    default boolean canSample() {
        return false;
    }

    /**
     * Draws {@code samples} independent solutions, as close to uniform as those of a {@link SamplingAlgorithm}, and
     * hands them to {@code sink} on the calling thread.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     * @throws UnsupportedOperationException unless {@link #canSample()}
     */
    default void sample(SizedKnapsack knapsack, long samples, Consumer<BitSet> sink, Context context) {
        throw new UnsupportedOperationException(name() + " draws no samples");
    }

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
