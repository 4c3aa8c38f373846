package io.github.knapcount.numerics;

import java.util.random.RandomGenerator;

/**
 * Many SplitMix64 streams behind one generator. Each draw of a batch owns a stream, so
 * its answer does not depend on the batch or thread it falls in, and a stream costs eight bytes.
 *
 * <p>Sources: Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators", OOPSLA 2014,
 * doi:10.1145/2660193.2660195; Lemire, "Fast Random Integer Generation in an Interval", ACM Transactions on Modeling
 * and Computer Simulation 29(1), 2019, doi:10.1145/3230636.
 */
public final class Coins implements RandomGenerator {
    public static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long[] states;
    private int current;

    /** Makes streams {@code first} to {@code first + count - 1} of the family that {@code seed} names. */
    public Coins(long seed, long first, int count) {
        states = new long[count];
        for (int i = 0; i < count; i++) {
            states[i] = derive(seed, first + i);
        }
    }

    /** Makes a single stream. */
    public Coins(long seed) {
        this(seed, 0, 1);
    }

    /** Returns the seed of the independent stream with this name. No numbered part from 0 up shares it. */
    public static long derive(long seed, String name) {
        return derive(seed, Long.MIN_VALUE + Integer.toUnsignedLong(name.hashCode()));
    }

    /** Returns the seed of one of many alike parts of a computation, such as attempts, numbered from 0. */
    public static long derive(long seed, long part) {
        return mix(mix(seed ^ 0x6a09e667f3bcc909L) + (part + 1) * GOLDEN_GAMMA);
    }

    /** Switches to one of the streams, counted from 0. */
    public Coins of(int stream) {
        current = stream;
        return this;
    }

    @Override
    public long nextLong() {
        states[current] += GOLDEN_GAMMA;
        return mix(states[current]);
    }

    /**
     * Exactly uniform, by Lemire's multiplication on 63 bits, which seldom rejects. It is spelled out so that results do
     * not change with the JDK.
     */
    @Override
    public long nextLong(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive, but is " + bound);
        }
        while (true) {
            long random = nextLong() >>> 1;
            long product = random * bound;
            long low = product & Long.MAX_VALUE;
            // Rejecting the 2^63 mod bound lowest remainders leaves every result equally many numbers.
            if (low >= bound || low >= (Long.MAX_VALUE - bound + 1) % bound) {
                return (Math.multiplyHigh(random, bound) << 1) | (product >>> 63);
            }
        }
    }

    @Override
    public int nextInt(int bound) {
        return (int) nextLong(bound);
    }

    @Override
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
