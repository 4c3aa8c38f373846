package io.github.knapcount.experiment;

import java.math.BigInteger;

/** Steele, Lea and Flood's SplitMix64. It is spelled out because no library promises to keep its ranges' streams. */
final class SplitMix {
    private long state;

    SplitMix(long seed) {
        state = seed;
    }

    long next() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** Draws uniformly, with both ends included. */
    long between(long least, long most) {
        long mask = -1L >>> Long.numberOfLeadingZeros((most - least) | 1);
        long drawn = next() & mask;
        while (drawn > most - least) {
            drawn = next() & mask;
        }
        return least + drawn;
    }

    BigInteger big(long least, long most) {
        return BigInteger.valueOf(between(least, most));
    }

    BigInteger bits(int count) {
        byte[] bytes = new byte[(count + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) next();
        }
        return new BigInteger(1, bytes).shiftRight(8 * bytes.length - count);
    }
}
