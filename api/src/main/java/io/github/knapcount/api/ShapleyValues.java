package io.github.knapcount.api;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Every voter's Shapley–Shubik value in a weighted vote. If the voters join in a random order, it is the probability of
 * being the one who makes the coalition win. The values add up to 1, unless the vote decides nothing. Only the library
 * implements this interface.
 *
 * @since 0.2.0
 */
public interface ShapleyValues {
    /**
     * Returns {@code EXACT}, or {@code CERTIFIED} if the values come as intervals, all of which always contain the true
     * value.
     */
    Guarantee guarantee();

    /** Returns the number of voters. They are numbered from 0, in the instance's order. */
    int voters();

    /** Returns the best single estimate of a voter's value. */
    double shapley(int voter);

    /** Returns a lower bound on the value. */
    double shapleyLower(int voter);

    /** Returns an upper bound on the value. */
    double shapleyUpper(int voter);

    /** Returns the value times the {@link #denominator()}, if that is known exactly. */
    Optional<BigInteger> numerator(int voter);

    /** Returns a common denominator of the exact values. If all are exact, it is the least one. */
    BigInteger denominator();

    /**
     * Returns the half-width of the widest interval, divided by the largest value. It is 0 for exact values, and at
     * most ε unless that could not be reached.
     */
    double relativeHalfWidth();
}
