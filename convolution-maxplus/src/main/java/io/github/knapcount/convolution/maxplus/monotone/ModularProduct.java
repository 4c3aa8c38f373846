package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;

/** Products of polynomials modulo an odd prime below 2^31, through the exact product. */
final class ModularProduct {
    /**
     * While the prime squared times the lengths' geometric mean is below this, the built-in product uses its floating-point FFT, which
     * is several times faster than its other path. It changes only the time.
     */
    private static final double FAST_NORM = 0x1p45;

    private final long prime;
    private final long reciprocal;
    private final ExactProduct exact;
    private final Context context;

    ModularProduct(int prime, Context context) {
        this.prime = prime;
        this.context = context;
        reciprocal = Long.divideUnsigned(-1, prime);
        exact = context.component(ExactProduct.class, ExactProduct.DEFAULT);
    }

    /** Returns the limit up to which a prime takes only one product on the fast path. */
    static int narrowPrimeLimit(int leftLength, int rightLength) {
        return (int) Math.sqrt(FAST_NORM / Math.sqrt((double) leftLength * rightLength));
    }

    /** Returns about the largest prime whose halved residues still take the fast path. */
    static int fastPrimeLimit(int terms) {
        return (int) Math.min(Integer.MAX_VALUE, FAST_NORM / 4 / terms);
    }

    /** Reduces a non-negative value by Barrett's method: the estimated quotient is at most 1 too small. */
    long reduce(long value) {
        long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
        return rest + ((rest >> 63) & prime);
    }

    /** Returns the first {@code length} coefficients of the product of two arrays of residues, and destroys those. */
    long[] multiply(long[] left, long[] right, int length) {
        // A coefficient is then below the prime squared times the shorter length, so at most FAST_NORM.
        if (prime <= narrowPrimeLimit(left.length, right.length)) {
            long[] product = exact.multiply(left, right, length, context);
            for (int k = 0; k < length; k++) {
                product[k] = reduce(product[k]);
            }
            return product;
        }
        // Karatsuba's step on the residues' halves. Two halves add up to under 2^17, so 2^29 terms fit a long.
        int half = (Long.SIZE + 1 - Long.numberOfLeadingZeros(prime)) / 2;
        long[] leftHigh = takeHighBits(left, half);
        long[] rightHigh = takeHighBits(right, half);
        long[] low = exact.multiply(left, right, length, context);
        long[] high = exact.multiply(leftHigh, rightHigh, length, context);
        long[] product = exact.multiply(addTo(left, leftHigh), addTo(right, rightHigh), length, context);
        for (int k = 0; k < length; k++) {
            long middle = product[k] - low[k] - high[k];
            product[k] = reduce((reduce((reduce(high[k]) << half) + middle) << half) + low[k]);
        }
        return product;
    }

    /** Leaves the lowest {@code bits} in each value, and returns the rest. */
    private static long[] takeHighBits(long[] values, int bits) {
        long[] high = new long[values.length];
        long mask = (1L << bits) - 1;
        for (int i = 0; i < values.length; i++) {
            high[i] = values[i] >>> bits;
            values[i] &= mask;
        }
        return high;
    }

    private static long[] addTo(long[] sums, long[] addends) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += addends[i];
        }
        return sums;
    }
}
