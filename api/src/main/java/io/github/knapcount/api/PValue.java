package io.github.knapcount.api;

/**
 * The outcome of a {@link PairedTest}. Its {@code toString()} is the p-value in decimals, with ten digits if it is
 * exact, and never rounded to 0. Only the library implements this interface.
 */
public interface PValue {
    Guarantee guarantee();

    /** Returns the p-value, which may be far below the range of a double. */
    Magnitude estimate();

    Magnitude lower();

    Magnitude upper();

    /** Returns the decimal logarithm of the lower bound, rounded down. */
    double log10Lower();

    /** Returns the decimal logarithm of the upper bound, rounded up. */
    double log10Upper();

    /**
     * Returns the count behind the p-value: the sign patterns in one tail, of {@code 2^items()}. Its items are the pairs
     * that took part.
     */
    CountResult tail();
}
