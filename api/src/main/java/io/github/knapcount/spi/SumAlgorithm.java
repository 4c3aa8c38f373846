package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import java.util.function.Consumer;

/**
 * A way to find the lower tail of a sum of independent variables. An algorithm whose {@linkplain #guarantee() guarantee}
 * is exact may return a certified interval, as narrow as doubles allow, where the masses are not whole numbers.
 *
 * @since 0.2.0
 */
public interface SumAlgorithm extends Algorithm<SumProblem> {
    /**
     * Returns the total mass of the choices whose sum is at most the threshold, to the context's accuracy.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     */
    Count mass(SumProblem problem, Context context);

    /** Tells whether this algorithm overrides {@link #sample}. */
    default boolean canSample() {
        return false;
    }

    /**
     * Draws {@code samples} independent choices that fit, in proportion to their masses, as a {@link SamplingAlgorithm}
     * draws subsets. It hands {@code sink}, on the calling thread, the number of copies that chose each outcome. Unlike
     * in {@link #mass}, the largest sum need not exceed the threshold.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     * @throws UnsupportedOperationException unless {@link #canSample()}
     */
    default void sample(SumProblem problem, long samples, Consumer<long[]> sink, Context context) {
        throw new UnsupportedOperationException(name() + " draws no samples");
    }

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
