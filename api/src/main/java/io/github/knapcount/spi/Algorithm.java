package io.github.knapcount.spi;

import io.github.knapcount.api.Guarantee;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the algorithms for all questions share, and all that {@code auto} knows of them. Each question, on each model,
 * has an interface of its own that extends this one, so an algorithm never sees a problem that it was not written for.
 *
 * @param <P> the problem that the algorithm is given
 */
public interface Algorithm<P> extends Plugin {
    /** Returns the weakest guarantee that an answer of this algorithm has. */
    Guarantee guarantee();

    /**
     * Predicts the time of an answer on one core of a current machine, to a factor of a few, in a small fraction of
     * that time. Compute it from the problem and never from a clock or the number of threads, so that choices based on
     * it can be reproduced. An algorithm that makes no forecast is run only when asked for by name.
     */
    default OptionalDouble forecastSeconds(P problem, Context context) {
        return OptionalDouble.empty();
    }

    /**
     * Returns the kinds that this algorithm asks of {@link Context#component}. A user whose chosen component went unused
     * is pointed to the algorithms that name its kind here.
     */
    default Set<Class<? extends Plugin>> componentKinds() {
        return Set.of();
    }
}
