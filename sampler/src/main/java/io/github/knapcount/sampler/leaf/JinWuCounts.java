package io.github.knapcount.sampler.leaf;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.residue.ChineseRemainders;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;

/**
 * Counts subsets by size and weight exactly, as {@code Π(1 + u^a) = exp(Σ log(1 + u^a))} modulo primes (Lemma 5.2,
 * {@code lem:jinwu} in Feng and Jin). It costs Õ(items + B² · limit), where B is the most items that fit the limit.
 *
 * <p>An item of weight {@code w} has the exponent {@code a = w·(B + 1) + 1}. A subset whose exponents add up to less
 * than {@code (limit + 1)·(B + 1)} fits the limit, so its size is at most B and is the remainder of that sum.
 *
 * <p>Source: Jin and Wu, "A Simple Near-Linear Pseudopolynomial Time Randomized Algorithm for Subset Sum", SOSA 2019,
 * arXiv:1807.11597.
 */
final class JinWuCounts {
    /** Keeps the primes, which exceed the length, so small that a product of residues has room for digits. */
    private static final int MAX_CELLS = 1 << 28;

    /** The series, their transforms and one big integer's overhead. */
    private static final int BYTES_PER_CELL = 200;

    private JinWuCounts() {}

    /** Returns the number of subsets for each size and then each weight, for ascending weights in [1, limit]. */
    static BigInteger[][] count(int[] weights, int mostThatFit, int limit, Context context) {
        int sizes = mostThatFit + 1;
        long cells = sizes * (limit + 1L);
        if (cells > MAX_CELLS) {
            throw new ResourceLimitException("the fft leaf needs a series of " + cells + " terms, but can hold "
                    + MAX_CELLS + "; use a larger epsilon or the dp leaf");
        }
        int length = (int) cells;
        BigInteger largest = binomial(weights.length, Math.min(mostThatFit, weights.length / 2), context);
        FftLeafSampler.requireMemory(cells * (BYTES_PER_CELL + largest.bitLength() / Byte.SIZE), context);

        ChineseRemainders joined = new ChineseRemainders(length);
        // Where the length allows, the primes are as large as can be multiplied without cutting them into digits.
        int prime = Math.max(length, 3 << ((Long.SIZE - 1 - ModularSeries.bitLength(length)) / 2 - 2));
        while (joined.modulus().compareTo(largest) <= 0) {
            prime = primeAbove(prime);
            long[] slope = logarithmSlope(weights, sizes, length, prime, context);
            long[] residues = new ModularSeries(prime, length, context).exponential(slope);
            joined.join(prime, cell -> residues[cell], context);
        }
        BigInteger[] values = joined.values();
        BigInteger[][] counts = new BigInteger[sizes][limit + 1];
        for (int cell = 0; cell < length; cell++) {
            counts[cell % sizes][cell / sizes] = values[cell];
        }
        return counts;
    }

    /** Returns {@code u·A'} for {@code A = Σ log(1 + u^a)}. Equal weights share a pass, so the cost is harmonic. */
    private static long[] logarithmSlope(int[] weights, int sizes, int length, int prime, Context context) {
        long[] slope = new long[length];
        for (int from = 0, to = 0; from < weights.length; from = to) {
            context.checkpoint();
            while (to < weights.length && weights[to] == weights[from]) {
                to++;
            }
            int exponent = weights[from] * sizes + 1;
            long term = (long) exponent * (to - from) % prime;
            for (int k = exponent; k < length; k += exponent) {
                slope[k] = (slope[k] + term) % prime;
                term = prime - term;
            }
        }
        return slope;
    }

    private static BigInteger binomial(int items, int chosen, Context context) {
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k < chosen; k++) {
            context.checkpoint();
            binomial = binomial.multiply(BigInteger.valueOf(items - k)).divide(BigInteger.valueOf(k + 1L));
        }
        return binomial;
    }

    /** Uses trial division, so that no count rests on a probable prime. */
    private static int primeAbove(int bound) {
        for (int candidate = (bound + 1) | 1; ; candidate += 2) {
            int divisor = 3;
            while (divisor * divisor <= candidate && candidate % divisor != 0) {
                divisor += 2;
            }
            if (divisor * divisor > candidate) {
                return candidate;
            }
        }
    }
}
