package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Cyclic products modulo a prime just below 2^62, by number-theoretic transforms in Montgomery arithmetic.
 *
 * <p>Source: Montgomery, "Modular Multiplication Without Trial Division", Mathematics of Computation 44(170), 1985,
 * doi:10.1090/S0025-5718-1985-0777282-X.
 */
final class PrimeField {
    /** The two largest primes of the form {@code c · 2^32 + 1} below 2^62. Their product exceeds 2^123. */
    static final PrimeField LARGER = new PrimeField(0x3FFFFFEE00000001L);

    static final PrimeField SMALLER = new PrimeField(0x3FFFFFB400000001L);

    private static final int DIGIT_BITS = 10;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int CACHED_POINTS = 1 << 11;
    private static final int PARALLEL_POINTS = 1 << 17;

    final long prime;
    private final long primeInverse;
    private final long[][] roots;
    private final long[][] inverseRoots;

    private PrimeField(long prime) {
        this.prime = prime;
        BigInteger modulus = BigInteger.valueOf(prime);
        primeInverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
        BigInteger nonResidue = BigInteger.TWO;
        while (nonResidue.modPow(modulus.shiftRight(1), modulus).equals(BigInteger.ONE)) {
            nonResidue = nonResidue.add(BigInteger.ONE);
        }
        BigInteger root = nonResidue.modPow(modulus.shiftRight(3 * DIGIT_BITS + 1), modulus);
        roots = rootTables(root);
        inverseRoots = rootTables(root.modInverse(modulus));
    }

    /** Returns {@code value · 2^64} modulo the prime: the factor by which {@link #times} multiplies by the value. */
    long factor(BigInteger value) {
        return value.shiftLeft(Long.SIZE).mod(BigInteger.valueOf(prime)).longValue();
    }

    /** Returns {@code a · b / 2^64} modulo the prime, for {@code |a| < 2^63} and a residue {@code b}. */
    long times(long a, long b) {
        return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime));
    }

    /** Replaces {@code a} by the cyclic product and destroys {@code b}. Both hold residues; the length is 2^k. */
    void multiply(long[] a, long[] b, Context context) {
        BigInteger inverseSize = BigInteger.valueOf(a.length).modInverse(BigInteger.valueOf(prime));
        multiplyBlock(a, b, 0, a.length, 0, factor(inverseSize.shiftLeft(Long.SIZE)), context);
    }

    private void multiplyBlock(long[] a, long[] b, int start, int size, int block, long scale, Context context) {
        context.checkpoint();
        if (size <= CACHED_POINTS) {
            multiplyCached(a, b, start, size, block, scale);
            return;
        }
        int half = size / 2;
        long root = root(roots, block);
        IntConsumer split = side -> split(side == 0 ? a : b, start, half, root);
        IntConsumer descend = side -> multiplyBlock(a, b, start + side * half, half, 2 * block + side, scale, context);
        for (IntConsumer step : List.of(split, descend)) {
            if (size >= PARALLEL_POINTS) {
                context.forEach(2, step);
            } else {
                step.accept(0);
                step.accept(1);
            }
        }
        join(a, start, half, root(inverseRoots, block));
    }

    private void multiplyCached(long[] a, long[] b, int start, int size, int block, long scale) {
        for (int half = size / 2, blocks = 1; half >= 1; half /= 2, blocks *= 2) {
            long base = root(roots, block * blocks);
            for (int j = 0; j < blocks; j++) {
                long root = times(base, roots[0][j]);
                split(a, start + 2 * half * j, half, root);
                split(b, start + 2 * half * j, half, root);
            }
        }
        for (int i = start; i < start + size; i++) {
            a[i] = times(times(a[i], b[i]), scale);
        }
        for (int half = 1, blocks = size / 2; blocks >= 1; half *= 2, blocks /= 2) {
            long base = root(inverseRoots, block * blocks);
            for (int j = 0; j < blocks; j++) {
                join(a, start + 2 * half * j, half, times(base, inverseRoots[0][j]));
            }
        }
    }

    private void split(long[] data, int start, int half, long root) {
        for (int i = start; i < start + half; i++) {
            long low = data[i];
            long high = times(data[i + half], root);
            data[i] = lift(low + high - prime);
            data[i + half] = lift(low - high);
        }
    }

    private void join(long[] data, int start, int half, long inverseRoot) {
        for (int i = start; i < start + half; i++) {
            long low = data[i];
            long high = data[i + half];
            data[i] = lift(low + high - prime);
            data[i + half] = times(low - high, inverseRoot);
        }
    }

    private long lift(long value) {
        return value + ((value >> 63) & prime);
    }

    /** A block's root is a power with its number's bits reversed, so it is a product over that number's digits. */
    private long root(long[][] tables, int block) {
        long low = times(tables[0][block & DIGIT_MASK], tables[1][(block >> DIGIT_BITS) & DIGIT_MASK]);
        return times(low, tables[2][block >> (2 * DIGIT_BITS)]);
    }

    private long[][] rootTables(BigInteger root) {
        long[] ofBit = new long[3 * DIGIT_BITS];
        ofBit[ofBit.length - 1] = factor(root);
        for (int bit = ofBit.length - 2; bit >= 0; bit--) {
            ofBit[bit] = times(ofBit[bit + 1], ofBit[bit + 1]);
        }
        long[][] tables = new long[3][1 << DIGIT_BITS];
        for (int place = 0; place < tables.length; place++) {
            long[] table = tables[place];
            table[0] = factor(BigInteger.ONE);
            for (int digit = 1; digit < table.length; digit++) {
                table[digit] = times(
                        table[digit & (digit - 1)], ofBit[place * DIGIT_BITS + Integer.numberOfTrailingZeros(digit)]);
            }
        }
        return tables;
    }
}
