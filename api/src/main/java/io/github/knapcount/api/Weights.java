package io.github.knapcount.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of integers of any size and sign, held as {@code long}s where they all fit in 62 bits.
 *
 * @since 0.1.0
 */
public final class Weights {
    private static final long[] NO_LONGS = {};
    private static final long LONG_LIMIT = 1L << 62;
    private static final int LISTED = 8;

    private final long[] narrow;
    private final BigInteger @Nullable [] wide;
    private final BigInteger total;
    private final BigInteger min;
    private final BigInteger max;

    private Weights(long[] values) {
        long low = 0;
        long high = 0;
        long least = values.length == 0 ? 0 : values[0];
        long most = least;
        for (long value : values) {
            low += value & 0xffffffffL;
            high += value >> 32;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        narrow = values;
        wide = null;
        total = BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
        min = BigInteger.valueOf(least);
        max = BigInteger.valueOf(most);
    }

    private Weights(BigInteger[] values) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger least = values[0];
        BigInteger most = least;
        for (BigInteger value : values) {
            sum = sum.add(value);
            least = least.min(value);
            most = most.max(value);
        }
        narrow = NO_LONGS;
        wide = values;
        total = sum;
        min = least;
        max = most;
    }

    /** Returns a list of these values. The array is copied. */
    public static Weights of(long... values) {
        return adopt(values.clone());
    }

    /** Returns a list of these values. The array is copied. */
    public static Weights of(BigInteger... values) {
        return adopt(values.clone());
    }

    static Weights adopt(long[] values) {
        Weights weights = new Weights(values);
        if (weights.min.longValue() > -LONG_LIMIT && weights.max.longValue() < LONG_LIMIT) {
            return weights;
        }
        return new Weights(Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    static Weights adopt(BigInteger[] values) {
        long[] longs = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i].abs().bitLength() > 62) {
                return new Weights(values);
            }
            longs[i] = values[i].longValue();
        }
        return new Weights(longs);
    }

    /** Returns the number of weights. */
    public int size() {
        return wide == null ? narrow.length : wide.length;
    }

    /**
     * Returns a weight. Weights are numbered from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such weight
     */
    public BigInteger get(int index) {
        return wide == null ? BigInteger.valueOf(narrow[index]) : wide[index];
    }

    /** Tells whether every weight is below 2^62 in absolute value, so that {@link #getLong} may be used. */
    public boolean fitLongs() {
        return wide == null;
    }

    /**
     * Returns a weight without creating an object for it.
     *
     * @throws ArithmeticException if it does not fit a {@code long}
     * @throws IndexOutOfBoundsException if there is no such weight
     */
    public long getLong(int index) {
        return wide == null ? narrow[index] : wide[index].longValueExact();
    }

    /**
     * Returns {@code weight · 2^-shift} with a relative error of at most 2^-52, unless that leaves the range of normal
     * doubles.
     *
     * @throws IndexOutOfBoundsException if there is no such weight
     */
    public double getScaled(int index, int shift) {
        if (wide == null) {
            return scale(narrow[index], -shift);
        }
        int dropped = Math.max(0, wide[index].bitLength() - 62);
        return scale(wide[index].shiftRight(dropped).longValue(), dropped - shift);
    }

    /** Several times as fast as {@link Math#scalb} for the usual powers. */
    private static double scale(long value, int power) {
        return Math.abs(power) < Double.MAX_EXPONENT
                ? (double) value * Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52)
                : Math.scalb((double) value, power);
    }

    /** Returns the sum of all weights. */
    public BigInteger total() {
        return total;
    }

    /** Returns the least weight, or 0 if there is none. */
    public BigInteger min() {
        return min;
    }

    /** Returns the greatest weight, or 0 if there is none. */
    public BigInteger max() {
        return max;
    }

    /**
     * Returns the weights at {@code indices}, in that order.
     *
     * @throws IndexOutOfBoundsException if an index is out of range
     */
    public Weights select(int[] indices) {
        if (wide == null) {
            long[] chosen = new long[indices.length];
            for (int i = 0; i < indices.length; i++) {
                chosen[i] = narrow[indices[i]];
            }
            return new Weights(chosen);
        }
        BigInteger[] chosen = new BigInteger[indices.length];
        for (int i = 0; i < indices.length; i++) {
            chosen[i] = wide[indices[i]];
        }
        return adopt(chosen);
    }

    /** Lists the first few weights. */
    @Override
    public String toString() {
        return describe(0);
    }

    /** Lists the first few weights, with {@code scale} decimal places. */
    String describe(int scale) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Math.min(size(), LISTED); i++) {
            text.add(new BigDecimal(get(i), scale).toString());
        }
        return (size() > LISTED ? text.add("and " + (size() - LISTED) + " more") : text).toString();
    }
}
