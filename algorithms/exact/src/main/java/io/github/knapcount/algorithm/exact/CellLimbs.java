package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;

/** Vectorisable loops on blocks of limbs. All arrays share one index, or the compiler of JDK 17 keeps a loop scalar. */
final class CellLimbs {
    static final int BITS = 52;
    static final long MASK = (1L << BITS) - 1;

    /** How often a limb may double before carrying: {@code (2^52 - 1) · 2^12} plus a carry still fits 64 bits. */
    static final int SPARE_BITS = Long.SIZE - BITS;

    private CellLimbs() {}

    static void add(long[] target, long[] addend, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += addend[i];
        }
    }

    /** Adds the incoming carries to a block, cuts it to {@link #BITS} bits, and leaves the outgoing carries. */
    static void carry(long[] block, long[] carries) {
        for (int i = 0; i < block.length; i++) {
            long sum = block[i] + carries[i];
            block[i] = sum & MASK;
            carries[i] = sum >>> BITS;
        }
    }

    static boolean isZero(long[] block) {
        long any = 0;
        for (long limb : block) {
            any |= limb;
        }
        return any == 0;
    }

    /** Adds the dot product of up to 1024 pairs of limbs to the three digits from {@code place} on, without carrying. */
    static void addDotProduct(long[] a, long[] b, int length, long[] digits, int place) {
        long wrapped = 0;
        long high = 0;
        for (int i = 0; i < length; i++) {
            wrapped += a[i] * b[i];
            high += Math.multiplyHigh(a[i] << (SPARE_BITS / 2), b[i] << (SPARE_BITS / 2));
        }
        // The low 52 bits of the products add up to less than 2^62, so their sum modulo 2^64 is their sum.
        long low = wrapped - (high << BITS);
        digits[place] += low & MASK;
        digits[place + 1] += (low >>> BITS) + (high & MASK);
        digits[place + 2] += high >>> BITS;
    }

    /** Carries within one number, lowest digit first, whose top digit has room for it. */
    static void normalize(long[] digits) {
        for (int i = 0; i + 1 < digits.length; i++) {
            digits[i + 1] += digits[i] >>> BITS;
            digits[i] &= MASK;
        }
    }

    /** Returns the value of normalised digits, lowest first. */
    static BigInteger toBigInteger(long[] digits) {
        byte[] bytes = new byte[(digits.length * BITS + 7) / 8];
        int next = bytes.length;
        long pending = 0;
        int pendingBits = 0;
        for (long digit : digits) {
            pending |= digit << pendingBits;
            for (pendingBits += BITS; pendingBits >= 8; pendingBits -= 8) {
                bytes[--next] = (byte) pending;
                pending >>>= 8;
            }
        }
        if (next > 0) {
            bytes[0] = (byte) pending;
        }
        return new BigInteger(1, bytes);
    }
}
