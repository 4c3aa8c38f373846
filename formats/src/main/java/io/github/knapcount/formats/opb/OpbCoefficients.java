package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputLimits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An exact sum for each index from 0. A sum costs eight bytes, and only what overflows them is kept as an object. */
final class OpbCoefficients {
    private static final int NARROW_BITS = 62;

    private long[] narrow = new long[16];
    private final Map<Integer, BigInteger> overflow = new HashMap<>();

    void add(int index, BigInteger term) {
        if (index >= narrow.length) {
            narrow = Arrays.copyOf(narrow, Math.min(index + index / 2, InputLimits.ITEMS) + 1);
        }
        BigInteger sum = term.add(BigInteger.valueOf(narrow[index]));
        if (sum.bitLength() <= NARROW_BITS) {
            narrow[index] = sum.longValue();
        } else {
            narrow[index] = 0;
            overflow.merge(index, sum, BigInteger::add);
        }
    }

    BigInteger get(int index) {
        BigInteger sum = BigInteger.valueOf(index < narrow.length ? narrow[index] : 0);
        return overflow.isEmpty() ? sum : sum.add(overflow.getOrDefault(index, BigInteger.ZERO));
    }
}
