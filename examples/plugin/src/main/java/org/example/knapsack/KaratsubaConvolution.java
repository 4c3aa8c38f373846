package org.example.knapsack;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;

/**
 * Multiplies two tables as polynomials by Karatsuba's method, in about length^1.585 products of integers.
 *
 * <p>The method subtracts, which in floating point would lose the digits of small cells. On integers the only error is
 * that of packing the result, which is below every tolerance.
 */
public final class KaratsubaConvolution implements Convolution {
    /** A cell is zero or at least 1/2, so this power of two makes it an integer. */
    private static final int SCALE = CountTable.FRACTION_BITS + 1;

    @Override
    public String name() {
        return "karatsuba";
    }

    @Override
    public String description() {
        return "Karatsuba's method on exact integers";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("cutoff", "multiply up to this many cells term by term (default 16)");
    }

    @Override
    public void checkOption(String key, String value) {
        if (!value.matches("[1-9][0-9]{0,3}")) {
            throw new IllegalArgumentException("it must be a whole number from 1 to 9999");
        }
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        int cutoff = Integer.parseInt(context.option(this, "cutoff").orElse("16"));
        int size = Math.min(length, Math.max(f.length(), g.length()));
        BigInteger[] product = multiply(steps(f, size), steps(g, size), cutoff, context);
        CountTable.Builder table = CountTable.builder(length);
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < length; k++) {
            sum = sum.add(product[k]);
            table.set(k, Magnitude.of(sum).timesPowerOfTwo(-2 * SCALE));
        }
        return table.build();
    }

    /** A table holds prefix sums; their differences are the polynomial's coefficients. */
    private static BigInteger[] steps(CountTable table, int size) {
        BigInteger[] steps = new BigInteger[size];
        Arrays.setAll(steps, i -> scaled(table.packed(i)).subtract(scaled(table.packed(i - 1))));
        return steps;
    }

    private static BigInteger scaled(long cell) {
        int lastPlace = CountTable.exponent(cell) - CountTable.FRACTION_BITS;
        return BigInteger.valueOf((long) CountTable.unpack(cell, lastPlace)).shiftLeft(lastPlace + SCALE);
    }

    /** Returns the product of two polynomials of n coefficients each, padded to 2n. */
    private static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int cutoff, Context context) {
        int n = a.length;
        BigInteger[] product = new BigInteger[2 * n];
        Arrays.fill(product, BigInteger.ZERO);
        if (n <= cutoff) {
            for (int i = 0; i < n; i++) {
                context.checkpoint();
                for (int j = 0; j < n; j++) {
                    product[i + j] = product[i + j].add(a[i].multiply(b[j]));
                }
            }
            return product;
        }
        int half = (n + 1) / 2;
        BigInteger[] low = multiply(Arrays.copyOf(a, half), Arrays.copyOf(b, half), cutoff, context);
        BigInteger[] high = multiply(Arrays.copyOfRange(a, half, n), Arrays.copyOfRange(b, half, n), cutoff, context);
        BigInteger[] both = multiply(sumOfHalves(a, half), sumOfHalves(b, half), cutoff, context);
        System.arraycopy(low, 0, product, 0, low.length);
        System.arraycopy(high, 0, product, low.length, high.length);
        for (int i = 0; i < n; i++) {
            product[half + i] = product[half + i].add(both[i]).subtract(low[i]).subtract(at(high, i));
        }
        return product;
    }

    private static BigInteger[] sumOfHalves(BigInteger[] a, int half) {
        BigInteger[] sum = new BigInteger[half];
        Arrays.setAll(sum, i -> a[i].add(at(a, half + i)));
        return sum;
    }

    private static BigInteger at(BigInteger[] a, int index) {
        return index < a.length ? a[index] : BigInteger.ZERO;
    }
}
