package io.github.knapcount.api;

/**
 * The outcome of a {@link PairedTest}. Only the library implements this interface.
 *
 * @since 0.1.0
 */
public interface PValue extends Probability {
    /**
     * Returns the count behind the p-value: the sign patterns in one tail, of {@code 2^items()}. Its items are the pairs
     * that took part.
     */
    @Override
    CountResult tail();
}
