package io.github.knapcount.api;

/**
 * The p-value of a {@link PermutationTest}. Only the library implements this interface.
 *
 * @since 0.1.0
 */
public interface PValue extends Probability {
    /**
     * Returns the count behind the p-value: the number of sign patterns in one tail, out of {@code 2^items()}. Its
     * items are the pairs that took part. For two samples, it counts the splits of the pooled values in one tail, or in
     * both under the rule {@code DISTANCE}.
     */
    @Override
    CountResult tail();
}
