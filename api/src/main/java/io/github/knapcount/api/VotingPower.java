package io.github.knapcount.api;

/**
 * Every voter's Banzhaf value in a weighted vote. A voter <em>swings</em> a coalition of the others that loses alone and
 * wins with that voter. Only the library implements this interface.
 *
 * @since 0.1.0
 */
public interface VotingPower {
    /**
     * Returns {@code EXACT}, or {@code CERTIFIED} if the values come as intervals, all of which always contain the true
     * value.
     */
    Guarantee guarantee();

    /** Returns the number of voters. They are numbered from 0, in the instance's order. */
    int voters();

    /**
     * Returns how many coalitions a voter swings.
     *
     * @throws IndexOutOfBoundsException if there is no such voter
     */
    Count swings(int voter);

    /**
     * Returns the swings divided by {@code 2^(voters - 1)}: the probability that the voter decides the outcome, if all
     * others vote by tossing fair coins.
     *
     * @throws IndexOutOfBoundsException if there is no such voter
     */
    double banzhaf(int voter);

    /**
     * Returns a lower bound on the Banzhaf value.
     *
     * @throws IndexOutOfBoundsException if there is no such voter
     */
    double banzhafLower(int voter);

    /**
     * Returns an upper bound on the Banzhaf value.
     *
     * @throws IndexOutOfBoundsException if there is no such voter
     */
    double banzhafUpper(int voter);

    /**
     * Returns a voter's share of all the estimated swings, or 0 if nobody swings.
     *
     * @throws IndexOutOfBoundsException if there is no such voter
     */
    double normalized(int voter);

    /**
     * Returns the half-width of the widest interval, divided by the largest value. It is 0 for exact values, and at
     * most ε unless that could not be reached.
     */
    double relativeHalfWidth();
}
