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
     * @param proved takes any intervals that are proved on the way. The user sees the narrowest if time runs out.
     * @throws io.github.knapcount.api.ResourceLimitException if there is no answer with the available time and memory
     */
    Swings swings(Vote vote, Context context, Consumer<Swings> proved);

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
