package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.convolution.fft.kernel.RealFft;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Exact polynomial products by number-theoretic transforms modulo two primes and the Chinese remainder theorem, in
 * {@code O(N log N)} word operations for a result of {@code N} words. Small coefficients go through the faster
 * floating-point FFT instead, where its proven error is below 1/2 and rounding therefore gives the exact result.
 */
public final class NttProduct implements ExactProduct {
    private static final int MAX_POINTS = 1 << 30;

    @Override
    public String name() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "exact products by number-theoretic transforms";
    }

    @Override
    public BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length, Context context) {
        BigInteger[] product = new BigInteger[checkLength(length)];
        Arrays.fill(product, BigInteger.ZERO);
        int aCount = Math.min(a.length, length);
        int bCount = Math.min(b.length, length);
        int aBits = bitLength(a, aCount);
        int bBits = bitLength(b, bCount);
        if (aBits == 0 || bBits == 0) {
            return product;
        }
        Limbs limbs = Limbs.widest(aBits, bBits, Math.min(aCount, bCount));
        int size = affordableSize((aCount - 1L + bCount) * limbs.stride(), 4, context);
        long[] residues = new long[size];
        long[] quotients = new long[size];
        long[] other = new long[size];
        limbs.spread(a, aCount, residues, context);
        System.arraycopy(residues, 0, quotients, 0, size);
        limbs.spread(b, bCount, other, context);
        PrimeField.LARGER.multiply(residues, other, context);
        limbs.spread(b, bCount, other, context);
        PrimeField.SMALLER.multiply(quotients, other, context);
        toQuotients(residues, quotients);
        for (int k = 0; k < Math.min(length, aCount + bCount - 1); k++) {
            context.checkpoint();
            product[k] = limbs.gather(residues, quotients, k);
        }
        return product;
    }

    @Override
    public long[] multiply(long[] a, long[] b, int length, Context context) {
        int aCount = Math.min(a.length, checkLength(length));
        int bCount = Math.min(b.length, length);
        // By Cauchy and Schwarz, this bounds every coefficient.
        double norms = norm(a, aCount) * norm(b, bCount);
        if (norms == 0) {
            return new long[length];
        }
        long points = aCount - 1L + bCount;
        int count = (int) Math.min(length, points);
        int size = affordableSize(points, norms < PrimeField.LARGER.prime ? 2 : 3, context);
        if (norms * RealFft.errorFactor(size) < 0.5) {
            return RoundedProduct.multiply(a, aCount, b, bCount, length, context);
        }
        long[] residues = residues(a, aCount, size, PrimeField.LARGER);
        PrimeField.LARGER.multiply(residues, residues(b, bCount, size, PrimeField.LARGER), context);
        if (norms >= PrimeField.LARGER.prime) {
            long[] quotients = residues(a, aCount, size, PrimeField.SMALLER);
            PrimeField.SMALLER.multiply(quotients, residues(b, bCount, size, PrimeField.SMALLER), context);
            toQuotients(residues, quotients);
            for (int k = 0; k < count; k++) {
                residues[k] += quotients[k] * PrimeField.LARGER.prime;
            }
        }
        return Arrays.copyOf(residues, length);
    }

    /** Replaces each residue modulo the smaller prime by the number's quotient by the larger one (Garner's step). */
    private static void toQuotients(long[] larger, long[] smaller) {
        PrimeField field = PrimeField.SMALLER;
        long inverse =
                field.factor(BigInteger.valueOf(PrimeField.LARGER.prime).modInverse(BigInteger.valueOf(field.prime)));
        for (int i = 0; i < smaller.length; i++) {
            smaller[i] = field.times(smaller[i] - larger[i], inverse);
        }
    }

    private static int affordableSize(long points, int arrays, Context context) {
        if (points > MAX_POINTS) {
            throw new ResourceLimitException("an exact product of " + points
                    + " words is longer than an array can be; use a larger epsilon or the tilted-fft convolution");
        }
        int size = RealFft.sizeFor((int) points);
        // One more byte per point allows for the roots of unity.
        long bytes = (long) size * (arrays * Long.BYTES + 1);
        if (bytes > context.memoryBudget()) {
            throw ResourceLimitException.memory(
                    "an exact product needs " + (bytes >> 20) + " MB, but " + (context.memoryBudget() >> 20)
                            + " MB are available; raise the heap size (-Xmx) or use the tilted-fft convolution");
        }
        return size;
    }

    private static int checkLength(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("length must not be negative, but is " + length);
        }
        return length;
    }

    private static int bitLength(BigInteger[] coefficients, int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            if (coefficients[i].signum() < 0) {
                throw new IllegalArgumentException("coefficient " + i + " is negative: " + coefficients[i]);
            }
            bits = Math.max(bits, coefficients[i].bitLength());
        }
        return bits;
    }

    /** Returns an upper bound on the Euclidean norm. */
    private static double norm(long[] coefficients, int count) {
        // Two sums halve the wait for each addition.
        double even = 0;
        double odd = 0;
        long signs = 0;
        for (int i = 0; i < count; i += 2) {
            long next = i + 1 < count ? coefficients[i + 1] : 0;
            signs |= coefficients[i] | next;
            even += (double) coefficients[i] * coefficients[i];
            odd += (double) next * next;
        }
        for (int i = 0; signs < 0 && i < count; i++) {
            if (coefficients[i] < 0) {
                throw new IllegalArgumentException("coefficient " + i + " is negative: " + coefficients[i]);
            }
        }
        return Math.sqrt(even + odd) * (1 + 0x1p-20);
    }

    private static long[] residues(long[] coefficients, int count, int size, PrimeField field) {
        long one = field.factor(BigInteger.ONE);
        long[] residues = new long[size];
        for (int i = 0; i < count; i++) {
            residues[i] = field.times(coefficients[i], one);
        }
        return residues;
    }
}
