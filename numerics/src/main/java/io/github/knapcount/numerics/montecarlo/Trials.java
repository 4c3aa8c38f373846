package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.spi.Context;

/** Numbered, independent random trials that all succeed with one probability. */
public interface Trials {
    /** Runs {@code count} trials from number {@code first} on. An outcome depends only on the trial's number. */
    boolean[] run(long first, int count);

    /** Runs trials like {@link #run}, sharing them evenly among the run's threads. */
    default boolean[] runInParallel(long first, int count, Context context) {
        boolean[] outcomes = new boolean[count];
        Batches.forEach(
                count, context, (from, size) -> System.arraycopy(run(first + from, size), 0, outcomes, from, size));
        return outcomes;
    }
}
