package io.github.knapcount.spi;

/**
 * Feng and Jin's Approximate Knapsack Sampler: a family of subsets with rounded weights, which can be counted and
 * sampled below any capacity. It is immutable, and several threads query it at once.
 *
 * <p>Source: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267.
 *
 * @since 0.1.0
 */
public interface KnapsackSampler {
    /** Returns the number of subsets up to each rounded weight. The tree asks once, so it need not be stored. */
    CountTable table();

    /**
     * Answers each query with a uniformly random subset of rounded weight at most its capacity. Queries come in
     * batches, so that large working tables can be computed once per batch instead of stored.
     */
    void sample(Queries queries);
}
