package io.github.knapcount.convolution.maxplus;

import java.math.BigInteger;

/**
 * A (max,+) convolution with its weighted witness counts. It is immutable.
 *
 * @since 0.1.0
 */
public final class Witnesses {
    private final int[] maxima;
    private final BigInteger[] counts;

    Witnesses(int[] maxima, BigInteger[] counts) {
        this.maxima = maxima;
        this.counts = counts;
    }

    /** Returns a new array whose entry {@code k} is the largest {@code a[i] + b[k-i]}. */
    public int[] maxima() {
        return maxima.clone();
    }

    /** Returns a new array whose entry {@code k} sums {@code u[i]·v[k-i]} over the {@code i} that attain that maximum. */
    public BigInteger[] counts() {
        return counts.clone();
    }

    @Override
    public String toString() {
        return "(max,+) convolution of " + maxima.length + " entries, with witness counts";
    }
}
