package io.github.knapcount.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A growing list of decimals that costs eight bytes each while they are small integers. */
final class DecimalList {
    private long[] unscaled = new long[16];
    private int @Nullable [] scales;
    private @Nullable BigInteger @Nullable [] oversized;
    private int size;
    private int commonScale;

    void add(long value, int scale) {
        if (size == unscaled.length) {
            grow();
        }
        if (scale != 0 && value != 0) {
            if (scales == null) {
                scales = new int[unscaled.length];
            }
            scales[size] = scale;
            commonScale = Math.max(commonScale, scale);
        }
        unscaled[size++] = value;
    }

    void add(BigInteger value, int scale) {
        if (value.bitLength() < Long.SIZE) {
            add(value.longValue(), scale);
            return;
        }
        add(1, scale);
        if (oversized == null) {
            oversized = new BigInteger[unscaled.length];
        }
        oversized[size - 1] = value;
    }

    int commonScale() {
        return commonScale;
    }

    /** Returns every value times {@code 10^commonScale()}. */
    Weights toIntegers() {
        if (oversized == null) {
            long[] values = Arrays.copyOf(unscaled, size);
            if (scales == null || rescale(values)) {
                return Weights.adopt(values);
            }
        }
        Map<Integer, BigInteger> powersOfTen = new HashMap<>();
        BigInteger[] values = new BigInteger[size];
        for (int i = 0; i < size; i++) {
            BigInteger large = oversized == null ? null : oversized[i];
            BigInteger value = large == null ? BigInteger.valueOf(unscaled[i]) : large;
            int shift = shift(i);
            values[i] = shift == 0 ? value : value.multiply(powersOfTen.computeIfAbsent(shift, BigInteger.TEN::pow));
        }
        return Weights.adopt(values);
    }

    /** Brings {@code values} to the common scale, and tells whether they all still fit a long. */
    private boolean rescale(long[] values) {
        for (int i = 0; i < size; i++) {
            for (int left = shift(i); left > 0 && values[i] != 0; left--) {
                if (values[i] > Long.MAX_VALUE / 10 || values[i] < Long.MIN_VALUE / 10) {
                    return false;
                }
                values[i] *= 10;
            }
        }
        return true;
    }

    private int shift(int index) {
        return scales == null ? 0 : Math.subtractExact(commonScale, scales[index]);
    }

    private void grow() {
        int length = Math.addExact(size, size < 1 << 22 ? size : size / 2);
        unscaled = Arrays.copyOf(unscaled, length);
        if (scales != null) {
            scales = Arrays.copyOf(scales, length);
        }
        if (oversized != null) {
            oversized = Arrays.copyOf(oversized, length);
        }
    }
}
