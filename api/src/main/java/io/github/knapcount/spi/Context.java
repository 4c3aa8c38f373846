package io.github.knapcount.spi;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The settings and services that a plugin can use during one run. It is safe for use by several threads. Only the
 * library and its testkit implement it.
 *
 * @since 0.1.0
 */
public interface Context {
    /**
     * Returns the accuracy that the answer must have. For a count, ε is up to 10^-12 below the user's, so an algorithm
     * may use all of ε and need not reserve any for rounding.
     */
    Accuracy accuracy();

    /**
     * Returns the run's seed. The result must depend on no other source of randomness, nor on the number of threads.
     */
    long seed();

    /** Returns what the user set for one of the keys in {@link Plugin#options()}. */
    Optional<String> option(Plugin plugin, String key);

    /**
     * Returns the plugin of this kind that the user chose, or else the one named {@code fallback}.
     *
     * @throws IllegalArgumentException if the user chose none, and no usable plugin has that name
     */
    <P extends Plugin> P component(Class<P> kind, String fallback);

    /** Returns every usable plugin of this kind. */
    <P extends Plugin> List<P> components(Class<P> kind);

    /** Returns how many tasks {@link #forEach} runs at once. */
    int threads();

    /** Runs tasks {@code 0} to {@code tasks - 1} on the run's threads, and waits for them. Calls may be nested. */
    void forEach(int tasks, IntConsumer task);

    /** Returns about how many bytes the run may allocate. */
    long memoryBudget();

    /**
     * Ends the run by an exception if it was interrupted or is out of time. It takes tens of nanoseconds: call it at
     * least every few milliseconds.
     *
     * @throws java.util.concurrent.CancellationException if the run was interrupted
     * @throws io.github.knapcount.api.ResourceLimitException if the run is out of time
     */
    void checkpoint();

    /**
     * Tells whether the algorithm may take about {@code seconds} in total, predicted as for
     * {@link Algorithm#forecastSeconds}. If not, another algorithm is likely to be quicker: give up by throwing a
     * {@link io.github.knapcount.api.ResourceLimitException}. An algorithm that calls this method is trusted to respect
     * the answer. One that never calls it may be stopped after a measured time, so its results cannot be reproduced.
     */
    default boolean allows(double seconds) {
        return true;
    }

    /** Records bounds that certainly contain the knapsack's count. The user sees the best ones if the run fails. */
    default void proved(Count bounds) {}

    /** Returns the listener for the run's progress. */
    Progress progress();

    /** Adds an entry to the result's details. The value is a string, number or boolean, or a list or map of those. */
    void report(String key, Object value);
}
