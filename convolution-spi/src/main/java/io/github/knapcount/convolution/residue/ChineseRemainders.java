package io.github.knapcount.convolution.residue;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Recovers many numbers from their residues by the Chinese remainder theorem, one prime at a time (Garner's form). */
public final class ChineseRemainders {
    private static final int CHECKPOINT_INTERVAL = 256;

    private final BigInteger[] values;
    private BigInteger modulus = BigInteger.ONE;

    /** Starts so many numbers, of which nothing is known. */
    public ChineseRemainders(int count) {
        values = new BigInteger[count];
        Arrays.fill(values, BigInteger.ZERO);
    }

    /** Adds each number's residue, from 0 to {@code prime - 1}, modulo a new prime. */
    public void join(int prime, IntToLongFunction residues, Context context) {
        BigInteger bigPrime = BigInteger.valueOf(prime);
        long inverse = modulus.modInverse(bigPrime).longValue();
        for (int i = 0; i < values.length; i++) {
            if (i % CHECKPOINT_INTERVAL == 0) {
                context.checkpoint();
            }
            long gap = residues.applyAsLong(i) - values[i].mod(bigPrime).longValue();
            if (gap != 0) {
                values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(Math.floorMod(gap * inverse, prime))));
            }
        }
        modulus = modulus.multiply(bigPrime);
    }

    /** Returns the product of the primes so far. A number below it is known. */
    public BigInteger modulus() {
        return modulus;
    }

    /** Returns the least numbers with these residues. Later joins change the array. */
    public BigInteger[] values() {
        return values;
    }
}
