package io.github.knapcount.spi;

import java.util.random.RandomGenerator;

/**
 * A batch of requests for random subsets, numbered from 0, and the place for the answers.
 *
 * @since 0.1.0
 */
public interface Queries {
    /** Returns the number of queries. */
    int size();

    /** Returns the most that the answer to {@code query} may weigh. It is an index into the sampler's table. */
    int capacity(int query);

    /**
     * Returns the only source of randomness for {@code query}, valid until this method is next called. An answer that
     * depends on nothing else is the same however queries are shared among batches and threads.
     */
    RandomGenerator random(int query);

    /** Adds item {@code firstItem + b} to the answer to {@code query}, for each bit {@code b} set in {@code mask}. */
    void include(int query, int firstItem, long mask);
}
