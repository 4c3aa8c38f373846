package io.github.knapcount.api;

import java.util.Map;

/**
 * A count, with the record of how it was reached. Only the library implements this interface.
 *
 * @since 0.1.0
 */
public interface CountResult {
    /** Returns the number of subsets that fit. */
    Count count();

    /** Returns the number of items in the instance. */
    int items();

    /** Returns the name of the algorithm that produced the count. */
    String algorithm();

    /** Returns the accuracy that was asked for. */
    Accuracy accuracy();

    /** Returns the seed that reproduces this result, given the same settings and heap size. */
    long seed();

    /**
     * Returns what the algorithm reported about its run, such as its error budget and the time of each phase. Values
     * are strings, numbers, booleans, or lists and maps of those.
     */
    Map<String, Object> details();
}
