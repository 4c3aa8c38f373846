package io.github.knapcount.numerics;

import java.util.function.IntToLongFunction;

/** Sums the values that a mask selects among up to 64, with one look-up a byte. Making it takes 32 steps a value. */
public final class MaskSums {
    private final long[] byByte = new long[Long.BYTES << Byte.SIZE];

    public MaskSums(int count, IntToLongFunction values) {
        for (int bit = 0; bit < count; bit++) {
            long value = values.applyAsLong(bit);
            int table = (bit / Byte.SIZE) << Byte.SIZE;
            int known = 1 << (bit % Byte.SIZE);
            for (int i = table; i < table + known; i++) {
                byByte[i + known] = byByte[i] + value;
            }
        }
    }

    public long of(long mask) {
        long sum = 0;
        for (int part = 0; part < Long.BYTES; part++) {
            sum += byByte[(part << Byte.SIZE) | ((int) (mask >>> (part * Byte.SIZE)) & 0xff)];
        }
        return sum;
    }
}
