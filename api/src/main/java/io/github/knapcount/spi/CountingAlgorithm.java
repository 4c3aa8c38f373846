package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import java.util.OptionalDouble;

/** A way to count the solutions of a knapsack. */
public interface CountingAlgorithm extends Algorithm<Knapsack> {
    /** Returns the weakest guarantee that a count of this algorithm has. */
    @Override
    Guarantee guarantee();

    /**
     * Counts the subsets that fit, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done with the time and memory at hand
     */
    Count count(Knapsack knapsack, Context context);

    @Override
    default OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return OptionalDouble.empty();
    }
}
