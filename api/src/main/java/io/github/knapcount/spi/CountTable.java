package io.github.knapcount.spi;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import java.math.BigInteger;

/**
 * How many subsets have a rounded weight of at most 0, 1, 2 and so on: the prefix sums of a counting function, in
 * extended-range floating point. A table is immutable and never decreases. Before its first cell it is zero, and past
 * its last it stays constant.
 *
 * <p>A cell is <em>packed</em> in a long: zero is 0, and {@code m · 2^e} with {@code 1 <= m < 2} is
 * {@code (e + EXPONENT_BIAS) << FRACTION_BITS} plus the leading {@link #FRACTION_BITS} bits of {@code m - 1}. Packed
 * cells compare as the numbers do, which range from 2^-63 to beyond 2^8,000,000.
 *
 * @since 0.1.0
 */
public final class CountTable {
    /** The number of low bits of a packed cell that hold its fraction. */
    public static final int FRACTION_BITS = 40;
    /** The number that is added to the binary exponent in a packed cell. */
    public static final int EXPONENT_BIAS = 64;

    /** The relative error of rounding a number to a packed cell. */
    public static final double PRECISION = 0x1p-41;

    private static final int DROPPED_BITS = 52 - FRACTION_BITS;
    private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
    private static final int MAX_BIASED_EXPONENT = (1 << (63 - FRACTION_BITS)) - 2;

    private final long[] cells;

    private CountTable(long[] cells) {
        this.cells = cells;
    }

    /**
     * Starts a table of {@code length} cells, all zero.
     *
     * @throws IllegalArgumentException if the length is below 1
     */
    public static Builder builder(int length) {
        return new Builder(length);
    }

    /**
     * Returns the table of the prefix sums of {@code counts}, each with a relative error of at most {@link #PRECISION}
     * plus 2^-52.
     *
     * @throws IllegalArgumentException if there are no counts, or one is negative
     * @throws ResourceLimitException if a sum is too large for a cell
     */
    public static CountTable ofCounts(BigInteger... counts) {
        Builder table = builder(counts.length);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i].signum() < 0) {
                throw new IllegalArgumentException("count " + i + " is negative: " + counts[i]);
            }
            sum = sum.add(counts[i]);
            table.set(i, Magnitude.of(sum));
        }
        return table.build();
    }

    /**
     * Rounds {@code value · 2^exponent} to the nearest packed cell. The value is zero or a positive normal double.
     *
     * @throws ResourceLimitException if the number is too large for a cell
     * @throws IllegalArgumentException if the value is neither, or the number is positive but below 2^-63
     */
    public static long pack(double value, int exponent) {
        if (value == 0) {
            return 0;
        }
        long bits = Double.doubleToRawLongBits(value);
        long shift = (long) exponent + EXPONENT_BIAS - Double.MAX_EXPONENT;
        long biased = (bits >>> 52) + shift;
        if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE) || biased < 1 || biased > MAX_BIASED_EXPONENT) {
            throw unpackable(value, exponent);
        }
        return ((bits + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS) + (shift << FRACTION_BITS);
    }

    /** A separate method, because {@link #pack} must stay small enough to be inlined. */
    private static RuntimeException unpackable(double value, int exponent) {
        return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE && exponent > 0
                ? new ResourceLimitException("a table cannot hold a count of over "
                        + (MAX_BIASED_EXPONENT - EXPONENT_BIAS) + " bits; use fewer items")
                : new IllegalArgumentException("a table cannot hold " + value + " * 2^" + exponent);
    }

    /** Returns the binary exponent of a packed cell, which is {@code -EXPONENT_BIAS} for zero. */
    public static int exponent(long packed) {
        return (int) (packed >>> FRACTION_BITS) - EXPONENT_BIAS;
    }

    /** Returns a packed cell times {@code 2^-reference}: exactly, or zero or infinity outside the normal doubles. */
    public static double unpack(long packed, int reference) {
        long biased = (long) exponent(packed) - reference + Double.MAX_EXPONENT;
        if (packed == 0 || biased < 1) {
            return 0;
        }
        return biased > 2 * Double.MAX_EXPONENT
                ? Double.POSITIVE_INFINITY
                : Double.longBitsToDouble(biased << 52 | (packed & FRACTION_MASK) << DROPPED_BITS);
    }

    /** Returns the number of cells, which is at least 1. */
    public int length() {
        return cells.length;
    }

    /** Returns the packed number of subsets of rounded weight at most {@code index}, for any index. */
    public long packed(int index) {
        return index < 0 ? 0 : cells[Math.min(index, cells.length - 1)];
    }

    /** Returns the number of subsets of rounded weight at most {@code index}, for any index. */
    public Magnitude prefix(int index) {
        long packed = packed(index);
        int exponent = exponent(packed);
        return Magnitude.of(unpack(packed, exponent), exponent);
    }

    /**
     * Copies {@code count} packed cells, from index {@code from} on, into {@code target} at {@code offset}.
     *
     * @throws IndexOutOfBoundsException if the range leaves the table or the array
     */
    public void copyPacked(int from, long[] target, int offset, int count) {
        System.arraycopy(cells, from, target, offset, count);
    }

    @Override
    public String toString() {
        return "table of " + length() + " cells, from " + prefix(0) + " to " + prefix(length() - 1);
    }

    /**
     * Fills one table. Several threads may set different cells.
     *
     * @since 0.1.0
     */
    public static final class Builder {
        private long[] cells;

        private Builder(int length) {
            if (length < 1) {
                throw new IllegalArgumentException("length must be positive, but is " + length);
            }
            cells = new long[length];
        }

        /**
         * Sets a prefix sum, rounding it within {@link #PRECISION}.
         *
         * @throws IndexOutOfBoundsException if there is no such cell
         * @throws IllegalArgumentException if the value is positive but below 2^-63
         * @throws ResourceLimitException if the value is too large for a cell
         */
        public Builder set(int index, Magnitude value) {
            return setPacked(index, pack(value.mantissa(), Math.toIntExact(value.exponent())));
        }

        /**
         * Sets a prefix sum to a value from {@link CountTable#pack}.
         *
         * @throws IndexOutOfBoundsException if there is no such cell
         */
        public Builder setPacked(int index, long packed) {
            cells[index] = packed;
            return this;
        }

        /**
         * Sets {@code count} cells, from index {@code from} on, to those of {@code source} at {@code offset}.
         *
         * @throws IndexOutOfBoundsException if the range leaves the table or the array
         */
        public Builder setPacked(int from, long[] source, int offset, int count) {
            System.arraycopy(source, offset, cells, from, count);
            return this;
        }

        /**
         * Returns the table and empties this builder. A cell below an earlier one is raised to it, which keeps every
         * relative error bound, because the true prefix sums never decrease.
         *
         * @throws IllegalStateException if the table was already built
         */
        public CountTable build() {
            long[] built = cells;
            if (built.length == 0) {
                throw new IllegalStateException("the table is already built");
            }
            cells = new long[0];
            long highest = 0;
            for (int i = 0; i < built.length; i++) {
                highest = Math.max(highest, built[i]);
                built[i] = highest;
            }
            return new CountTable(built);
        }
    }
}
