package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/** Kronecker substitution: each coefficient becomes {@code stride} consecutive limbs of {@code bits} bits. */
record Limbs(int bits, int stride) {
    /** Returns the widest limbs whose sums of products stay below 2^123, for coefficients of the given bit lengths. */
    static Limbs widest(int aBits, int bBits, int terms) {
        int bits = 56;
        while (Math.scalb((double) terms * count(Math.min(aBits, bBits), bits), 2 * bits) > 0x1p123) {
            bits--;
        }
        return new Limbs(bits, count(aBits, bits) + count(bBits, bits) - 1);
    }

    private static int count(int length, int bits) {
        return (length - 1) / bits + 1;
    }

    /** Overwrites {@code target} with the limbs of the first {@code count} coefficients. */
    void spread(BigInteger[] coefficients, int count, long[] target, Context context) {
        Arrays.fill(target, 0);
        for (int i = 0; i < count; i++) {
            context.checkpoint();
            byte[] bytes = coefficients[i].toByteArray();
            int at = i * stride;
            long pending = 0;
            int held = 0;
            for (int b = bytes.length - 1; b >= 0; b--) {
                pending |= (bytes[b] & 0xFFL) << held;
                held += Byte.SIZE;
                if (held >= bits) {
                    target[at++] = pending & ((1L << bits) - 1);
                    pending >>>= bits;
                    held -= bits;
                }
            }
            if (pending != 0) {
                target[at] = pending;
            }
        }
    }

    /** Returns coefficient {@code index}, whose limbs are {@code residues + PrimeField.LARGER.prime * quotients}. */
    BigInteger gather(long[] residues, long[] quotients, int index) {
        byte[] bytes = new byte[(int) (((long) stride * bits + 2 * Long.SIZE) / Byte.SIZE)];
        int free = bytes.length;
        long low = 0;
        long high = 0;
        long pending = 0;
        int held = 0;
        for (int limb = 0; free > 0; limb++) {
            if (limb < stride) {
                long quotient = quotients[index * stride + limb];
                long product = quotient * PrimeField.LARGER.prime;
                long partial = low + product;
                low = partial + residues[index * stride + limb];
                high += Math.multiplyHigh(quotient, PrimeField.LARGER.prime)
                        + carry(partial, product)
                        + carry(low, partial);
            }
            pending |= (low & ((1L << bits) - 1)) << held;
            low = (low >>> bits) | (high << (Long.SIZE - bits));
            high >>>= bits;
            for (held += bits; held >= Byte.SIZE && free > 0; held -= Byte.SIZE) {
                bytes[--free] = (byte) pending;
                pending >>>= Byte.SIZE;
            }
        }
        return new BigInteger(1, bytes);
    }

    private static int carry(long sum, long addend) {
        return Long.compareUnsigned(sum, addend) < 0 ? 1 : 0;
    }
}
