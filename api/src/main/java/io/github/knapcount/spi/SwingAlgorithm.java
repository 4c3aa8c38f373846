package io.github.knapcount.spi;

import java.util.function.Consumer;

/**
 * A way to count every voter's swings, from which Banzhaf values follow. Its {@linkplain #guarantee() guarantee} is
 * exact or certified, and never probabilistic.
 *
 * @since 0.2.0
 */
public interface SwingAlgorithm extends Algorithm<Vote> {
    /**
     * Counts the swings, aiming at a {@linkplain Swings#relativeHalfWidth(Vote) relative half-width} of ε. If that is
     * out of reach, wider intervals are better than none: they are the answer unless another algorithm does better.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if there is no answer with the available time and memory
     */
    Swings swings(Vote vote, Context context);

    /**
     * Counts the swings, and hands {@code proved} any intervals that it proves on the way. The user sees the narrowest if
     * time runs out. This is the method that the library calls.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if there is no answer with the available time and memory
     * @since 0.2.0
     */
    default Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
        return swings(vote, context);
    }

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
