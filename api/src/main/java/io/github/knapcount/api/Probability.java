package io.github.knapcount.api;

/**
 * A probability with its interval. Its {@code toString()} is the estimate in decimals, with ten digits if it is exact, and
 * never rounded to 0. Only the library implements this interface.
 *
 * @since 0.2.0
 */
public interface Probability {
    /** Returns whether the probability is exact, certified or probabilistic. */
    Guarantee guarantee();

    /** Returns the probability, which may be far below the range of a double. */
    Magnitude estimate();

    /** Returns the lower end of the interval. */
    Magnitude lower();

    /** Returns the upper end of the interval. */
    Magnitude upper();

    /** Returns the decimal logarithm of the lower bound, rounded down. */
    double log10Lower();

    /** Returns the decimal logarithm of the upper bound, rounded up. */
    double log10Upper();

    /** Returns the count or mass behind the probability, with the record of how it was reached. */
    CountResult tail();
}
