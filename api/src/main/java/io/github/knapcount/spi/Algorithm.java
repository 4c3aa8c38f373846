package io.github.knapcount.spi;

import io.github.knapcount.api.Guarantee;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The methods that all algorithms share, from which {@code auto} chooses among them. Each kind of problem has an
 * interface of its own that extends this one, so an algorithm never sees a problem that it was not written for.
 *
 * @param <P> the problem that the algorithm is given
 * @since 0.2.0
 */
public interface Algorithm<P> extends Plugin {
    /** Returns the weakest guarantee that an answer of this algorithm has. */
    Guarantee guarantee();

    /**
     * Predicts the time of an answer on one core of a current machine, to within a small factor, in a small fraction of
     * that time. Compute it from the problem and never from a clock or the number of threads, so that choices based on
     * it can be reproduced. An algorithm that makes no forecast is run only when asked for by name.
     */
    default OptionalDouble forecastSeconds(P problem, Context context) {
        return OptionalDouble.empty();
    }

    /**
     * Returns the kinds of plugin that this algorithm requests through {@link Context#component}. If a user chooses a
     * component that is then not used, the warning suggests the algorithms that list its kind here.
     */
    default Set<Class<? extends Plugin>> componentKinds() {
        return Set.of();
    }
}
