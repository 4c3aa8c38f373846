package io.github.knapcount.sampler.leaf;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import java.util.Arrays;

/** Power series of up to {@code length} terms modulo a prime, with {@code length < prime < 2^31}. */
final class ModularSeries {
    private final int prime;
    private final int length;
    private final Context context;
    private final ExactProduct product;

    ModularSeries(int prime, int length, Context context) {
        this.prime = prime;
        this.length = length;
        this.context = context;
        product = context.component(ExactProduct.class, ExactProduct.DEFAULT);
    }

    /**
     * Returns {@code f = exp(A)}, given {@code slope = u·A'}, by Newton's iteration in a constant number of products
     * of the full length. If {@code f} is right to {@code m} terms, then {@code f·(1 + A - log f)} is right to
     * {@code 2m}, and {@code u·(A - log f)' = (f·slope - u·f')/f}, whose numerator has no term below {@code m}.
     */
    long[] exponential(long[] slope) {
        long[] reciprocals = reciprocals();
        long[] series = {1};
        long[] inverse = {1};
        for (int halvings = bitLength(length - 1) - 1; halvings >= 0; halvings--) {
            int known = series.length;
            int next = ((length - 1) >> halvings) + 1;
            inverse = extendInverse(inverse, series);
            long[] numerator = Arrays.copyOfRange(multiply(series, slope, next), known, next);
            long[] correction = multiply(numerator, inverse, next - known);
            for (int k = 0; k < correction.length; k++) {
                correction[k] = correction[k] * reciprocals[known + k] % prime;
            }
            series = concatenate(series, multiply(series, correction, next - known));
        }
        return series;
    }

    /** Extends {@code 1/series} to the length of the series, which is at most twice its own. */
    private long[] extendInverse(long[] inverse, long[] series) {
        if (inverse.length == series.length) {
            return inverse;
        }
        long[] excess = Arrays.copyOfRange(multiply(series, inverse, series.length), inverse.length, series.length);
        long[] upper = multiply(inverse, excess, excess.length);
        for (int k = 0; k < upper.length; k++) {
            upper[k] = upper[k] == 0 ? 0 : prime - upper[k];
        }
        return concatenate(inverse, upper);
    }

    /** Cuts {@code b} into digits so narrow that every coefficient of an integer product is below 2^63. */
    private long[] multiply(long[] a, long[] b, int terms) {
        int digitBits = Long.SIZE - 1 - bitLength(Math.min(a.length, terms)) - bitLength(prime);
        long[] result = new long[terms];
        long[] digits = new long[Math.min(b.length, terms)];
        for (int shift = 0; shift < bitLength(prime); shift += digitBits) {
            context.checkpoint();
            for (int k = 0; k < digits.length; k++) {
                digits[k] = (b[k] >> shift) & ((1L << digitBits) - 1);
            }
            long[] part = product.multiply(a, digits, terms, context);
            for (int k = 0; k < terms; k++) {
                result[k] = shift == 0 ? part[k] % prime : (result[k] + ((part[k] % prime) << shift)) % prime;
            }
        }
        return result;
    }

    private long[] reciprocals() {
        long[] reciprocals = new long[length + 1];
        reciprocals[1] = 1;
        for (int k = 2; k < length; k++) {
            reciprocals[k] = (prime - prime / k) * reciprocals[prime % k] % prime;
        }
        return reciprocals;
    }

    static int bitLength(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    private static long[] concatenate(long[] lower, long[] upper) {
        long[] both = Arrays.copyOf(lower, lower.length + upper.length);
        System.arraycopy(upper, 0, both, lower.length, upper.length);
        return both;
    }
}
