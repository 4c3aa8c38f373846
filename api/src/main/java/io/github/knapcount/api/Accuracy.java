package io.github.knapcount.api;

/**
 * How close a count must be, and how sure.
 *
 * @param epsilon the relative error allowed, strictly between 0 and 1
 * @param delta the probability that a probabilistic interval misses the count, strictly between 0 and 1
 */
public record Accuracy(double epsilon, double delta) {
    /** One percent, with 99% confidence. */
    public static final Accuracy DEFAULT = new Accuracy(0.01, 0.01);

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
