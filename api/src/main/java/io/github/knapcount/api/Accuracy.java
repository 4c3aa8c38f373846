package io.github.knapcount.api;

/**
 * The accuracy asked of an answer: a relative error ε, and a probability δ of exceeding it.
 *
 * @param epsilon the relative error allowed, strictly between 0 and 1
 * @param delta the probability that a probabilistic interval misses the count, strictly between 0 and 1
 * @since 0.1.0
 */
public record Accuracy(double epsilon, double delta) {
    /** A relative error of 1%, with 99% confidence. */
    public static final Accuracy DEFAULT = new Accuracy(0.01, 0.01);

    /**
     * Creates an accuracy from ε and δ.
     *
     * @throws IllegalArgumentException unless both lie strictly between 0 and 1
     */
    public Accuracy {
        requireFraction("epsilon", epsilon);
        requireFraction("delta", delta);
    }

    private static void requireFraction(String name, double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException(name + " must lie strictly between 0 and 1, but is " + value);
        }
    }
}
