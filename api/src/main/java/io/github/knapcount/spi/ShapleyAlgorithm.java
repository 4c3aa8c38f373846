package io.github.knapcount.spi;

import java.util.function.Consumer;

/**
 * A way to find every voter's Shapley–Shubik value: the share of all orders in which that voter is the pivot. Its
 * {@linkplain #guarantee() guarantee} is exact or certified, and never probabilistic.
 *
 * @since 0.2.0
 */
public interface ShapleyAlgorithm extends Algorithm<OrderedVote> {
    /**
     * Finds the values, aiming at a {@linkplain Pivots#relativeHalfWidth() relative half-width} of ε. If that is out of
     * reach, wider intervals are better than none: they are the answer unless another algorithm does better.
     *
     * @param proved receives any intervals that are proved before the end. The user sees the narrowest if time runs
     *     out.
     * @throws io.github.knapcount.api.ResourceLimitException if there is no answer with the available time and memory
     */
    Pivots pivots(OrderedVote vote, Context context, Consumer<Pivots> proved);

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
