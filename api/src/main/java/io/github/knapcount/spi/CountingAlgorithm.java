package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import java.util.OptionalDouble;

/** A way to count the solutions of a knapsack. */
public interface CountingAlgorithm extends Plugin {
    /** Returns the weakest guarantee that a count of this algorithm has. */
    Guarantee guarantee();

    /**
     * Counts the subsets that fit, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done with the time and memory at hand
     */
    Count count(Knapsack knapsack, Context context);

    /**
     * Predicts the time of {@link #count} on one core of a current machine, to a factor of a few, in a small fraction of
     * that time. Compute it from the instance and never from a clock or the number of threads, so that choices based on
     * it can be reproduced. An algorithm that makes no forecast is run only when asked for by name.
     */
    default OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return OptionalDouble.empty();
    }
}
