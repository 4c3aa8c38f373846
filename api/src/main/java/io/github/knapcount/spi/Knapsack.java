package io.github.knapcount.spi;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;

/**
 * An instance in the normal form that algorithms receive: every weight is a positive integer of at most the capacity,
 * the weights have no common divisor, and together they exceed the capacity. {@link Reduction} makes one.
 *
 * @since 0.1.0
 */
public final class Knapsack {
    private final Weights weights;
    private final BigInteger capacity;

    Knapsack(Weights weights, BigInteger capacity) {
        this.weights = weights;
        this.capacity = capacity;
    }

    /** Returns the number of items, which is at least 2. */
    public int size() {
        return weights.size();
    }

    /** Returns the items' weights. */
    public Weights weights() {
        return weights;
    }

    /** Returns the largest total weight that fits. */
    public BigInteger capacity() {
        return capacity;
    }

    @Override
    public String toString() {
        return "weights " + weights + ", capacity " + capacity;
    }
}
