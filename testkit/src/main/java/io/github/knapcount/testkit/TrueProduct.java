package io.github.knapcount.testkit;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;
import java.util.Arrays;

/** The defining sum of a convolution, within a relative 2^-49. */
final class TrueProduct {
    /** Every cell is a multiple of 2^-41. */
    private static final int SCALE = CountTable.FRACTION_BITS + 1;

    private static final int MOST_CELLS_IN_INTEGERS = 256;

    private TrueProduct() {}

    /** Returns the cells at these ascending indices. */
    static Magnitude[] at(int[] indices, CountTable f, CountTable g) {
        boolean isShort = indices[indices.length - 1] < MOST_CELLS_IN_INTEGERS;
        return Arrays.stream(indices)
                .mapToObj(k -> isShort ? inIntegers(f, g, k) : inDoubles(f, g, k))
                .toArray(Magnitude[]::new);
    }

    private static Magnitude inIntegers(CountTable f, CountTable g, int k) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i <= Math.min(k, f.length() - 1); i++) {
            long cell = g.packed(k - i);
            if (cell != 0 && f.packed(i) != f.packed(i - 1)) {
                BigInteger step = scaled(f.packed(i)).subtract(scaled(f.packed(i - 1)));
                sum = sum.add(step.multiply(significand(cell)).shiftLeft(lastPlace(cell) + SCALE));
            }
        }
        return Magnitude.of(sum).timesPowerOfTwo(-2 * SCALE);
    }

    /** No term is negative, the sum is compensated, and what underflows is below 2^-1000 of the largest product. */
    private static Magnitude inDoubles(CountTable f, CountTable g, int k) {
        int last = Math.min(k, f.length() - 1);
        int top = 0;
        for (int i = 0; i <= last; i++) {
            if (f.packed(i) != 0 && g.packed(k - i) != 0) {
                top = Math.max(top, CountTable.exponent(f.packed(i)) + CountTable.exponent(g.packed(k - i)));
            }
        }
        double sum = 0;
        double lost = 0;
        for (int i = 0; i <= last; i++) {
            if (f.packed(i) != f.packed(i - 1)) {
                int exponent = CountTable.exponent(f.packed(i));
                double step = CountTable.unpack(f.packed(i), exponent) - CountTable.unpack(f.packed(i - 1), exponent);
                double term = step * CountTable.unpack(g.packed(k - i), top - exponent) - lost;
                double next = sum + term;
                lost = next - sum - term;
                sum = next;
            }
        }
        return Magnitude.of(sum, top);
    }

    private static BigInteger scaled(long cell) {
        return significand(cell).shiftLeft(lastPlace(cell) + SCALE);
    }

    private static BigInteger significand(long cell) {
        return BigInteger.valueOf((long) CountTable.unpack(cell, lastPlace(cell)));
    }

    private static int lastPlace(long cell) {
        return CountTable.exponent(cell) - CountTable.FRACTION_BITS;
    }
}
