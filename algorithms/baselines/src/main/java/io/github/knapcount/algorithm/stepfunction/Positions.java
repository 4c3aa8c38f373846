package io.github.knapcount.algorithm.stepfunction;

import java.math.BigInteger;
import java.util.Arrays;

/** A growing list of exact weights, none above the capacity plus one. Lists that meet are of the same kind. */
public abstract sealed class Positions {
    public int size;

    /** Returns an empty list, of longs if sums of two weights fit them. */
    public static Positions upTo(BigInteger capacity) {
        return isNarrow(capacity) ? new Narrow() : new Wide();
    }

    public static int bytesEach(BigInteger capacity) {
        return isNarrow(capacity) ? Long.BYTES : 72 + capacity.bitLength() / Byte.SIZE;
    }

    private static boolean isNarrow(BigInteger capacity) {
        return capacity.bitLength() <= 61;
    }

    public abstract BigInteger get(int i);

    public abstract void add(BigInteger value);

    public abstract void add(Positions a, int i);

    public abstract void addSum(Positions a, int i, Positions b, int j);

    public abstract int compare(int i, int j);

    /** Returns a number with the sign of {@code this[k] - a[i] - b[j]}. */
    public abstract long compareToSum(int k, Positions a, int i, Positions b, int j);

    /** Returns {@code (a[i] + b[j] - this[0]) >> shift}. */
    public abstract int bucket(Positions a, int i, Positions b, int j, int shift);

    /** Counts the entries of a sorted list that are at most {@code bound}. */
    public final int countAtMost(BigInteger bound) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle).compareTo(bound) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Positions below 2^62. */
    public static final class Narrow extends Positions {
        long[] values = new long[16];

        @Override
        public BigInteger get(int i) {
            return BigInteger.valueOf(values[i]);
        }

        @Override
        public void add(BigInteger value) {
            append(value.longValueExact());
        }

        @Override
        public void add(Positions a, int i) {
            append(at(a, i));
        }

        @Override
        public void addSum(Positions a, int i, Positions b, int j) {
            append(at(a, i) + at(b, j));
        }

        @Override
        public int compare(int i, int j) {
            return Long.compare(values[i], values[j]);
        }

        @Override
        public long compareToSum(int k, Positions a, int i, Positions b, int j) {
            return values[k] - at(a, i) - at(b, j);
        }

        @Override
        public int bucket(Positions a, int i, Positions b, int j, int shift) {
            return (int) ((at(a, i) - values[0] + at(b, j)) >> shift);
        }

        private void append(long value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + size / 2);
            }
            values[size++] = value;
        }

        private static long at(Positions list, int i) {
            return ((Narrow) list).values[i];
        }
    }

    private static final class Wide extends Positions {
        private BigInteger[] values = new BigInteger[16];

        @Override
        public BigInteger get(int i) {
            return values[i];
        }

        @Override
        public void add(BigInteger value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + size / 2);
            }
            values[size++] = value;
        }

        @Override
        public void add(Positions a, int i) {
            add(a.get(i));
        }

        @Override
        public void addSum(Positions a, int i, Positions b, int j) {
            add(a.get(i).add(b.get(j)));
        }

        @Override
        public int compare(int i, int j) {
            return values[i].compareTo(values[j]);
        }

        @Override
        public long compareToSum(int k, Positions a, int i, Positions b, int j) {
            return values[k].compareTo(a.get(i).add(b.get(j)));
        }

        @Override
        public int bucket(Positions a, int i, Positions b, int j, int shift) {
            return a.get(i).add(b.get(j)).subtract(values[0]).shiftRight(shift).intValueExact();
        }
    }
}
