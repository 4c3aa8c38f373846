package io.github.knapcount.spi;

/**
 * Builds the sampler for one bin of items, at the bottom of Feng and Jin's tree.
 *
 * @since 0.1.0
 */
public interface LeafSampler extends Plugin {
    /**
     * Returns the most items that one bin should hold, at least 1.
     *
     * @param items the number of items in the weight class that is being split into bins
     * @param mostThatFit the most of those items that one solution can contain, at least 1
     */
    int binSize(int items, int mostThatFit);

    /**
     * Returns a sampler for all subsets of {@code weights} that weigh at most {@code limit}. Its table has
     * {@code limit + 1} cells, each within a relative 2^-40 of the true count, and its samples are exactly uniform.
     *
     * @param weights the rounded weights, which are not negative; some may be zero, or above the limit
     * @param limit the largest weight of interest, which is not negative
     */
    KnapsackSampler build(int[] weights, int limit, Context context);
}
