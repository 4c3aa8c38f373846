package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import java.util.Optional;

/** A way to count the solutions of a knapsack. */
public interface CountingAlgorithm extends Plugin {
    /**
     * Counts the subsets that fit, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done with the time and memory at hand
     */
    Count count(Knapsack knapsack, Context context);

    /**
     * Predicts what {@link #count} would cost, in a small fraction of that time. An algorithm that makes no forecast is
     * run only when asked for by name.
     */
    default Optional<Forecast> forecast(Knapsack knapsack, Context context) {
        return Optional.empty();
    }
}
