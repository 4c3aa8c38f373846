package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import java.math.BigInteger;
import java.util.List;

/**
 * The Shapley–Shubik values of an {@link OrderedVote}, as fractions with one denominator.
 *
 * @param numerators one for each item, followed by that of one winner if the vote has any
 * @param denominator any positive number, such as the number of orders for exact values, or 1 for intervals
 * @since 0.2.0
 */
public record Pivots(List<Count> numerators, BigInteger denominator) {
    /**
     * Copies the list.
     *
     * @throws IllegalArgumentException unless the denominator is positive
     */
    public Pivots {
        if (denominator.signum() <= 0) {
            throw new IllegalArgumentException("the denominator must be positive, but is " + denominator);
        }
        numerators = List.copyOf(numerators);
    }

    /** Returns the largest half-width of any voter's interval, divided by a lower bound on the largest value. */
    public double relativeHalfWidth() {
        return Swings.relativeHalfWidth(numerators);
    }
}
