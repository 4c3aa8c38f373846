package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import java.util.OptionalDouble;

/**
 * A way to count the solutions of a knapsack.
 *
 * @since 0.1.0
 */
public interface CountingAlgorithm extends Algorithm<Knapsack> {
    /** Returns the weakest guarantee that a count of this algorithm has. */
    @Override
    Guarantee guarantee();

    /**
     * Counts the subsets that fit, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     */
    Count count(Knapsack knapsack, Context context);

    @Override
    default OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return OptionalDouble.empty();
    }
}
