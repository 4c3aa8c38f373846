package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The (max,+) convolution of two arrays and its weighted witness counts ({@code thm:weightedwitnesscnt} in Feng and
 * Jin). The results are exact; the seed changes only the time, which is {@code Õ(n√M)} in expectation.
 */
public final class Solver {
    /** The default length up to which the shorter array goes to the quadratic loop. It changes only the time. */
    public static final int DEFAULT_CUTOFF = 64;

    private final int[] a;
    private final int[] b;
    private final Context context;
    private final boolean quadratic;
    private final int p;
    private final int[] maxima;
    private final int[][] falsePositives;

    /** Convolves non-empty, non-decreasing arrays with entries from 0 to 2^30 - 1. */
    public Solver(int[] a, int[] b, int cutoff, Context context) {
        this.a = a;
        this.b = b;
        this.context = context;
        quadratic = Math.min(a.length, b.length) <= cutoff;
        int root = Math.max(16, (int) Math.ceil(Math.sqrt(Math.max(a[a.length - 1], b[b.length - 1]))));
        int[] primes =
                IntStream.rangeClosed(root, 2 * root).filter(Field::isPrime).toArray();
        // One seed picks the same place in the range at every size, so that times at two sizes compare.
        p = primes[(int) (new SplittableRandom(context.seed()).nextDouble() * primes.length)];
        if (quadratic) {
            maxima = quadraticMaxima(a, b, context);
            falsePositives = new int[0][];
        } else {
            int topLevel = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(root / 8);
            Descent descent = new Descent(a, b, p, topLevel, context);
            maxima = descent.maxima;
            falsePositives = descent.suspects;
        }
    }

    public int[] maxima() {
        return maxima.clone();
    }

    /** Sums {@code u[i]·v[k-i]} over the {@code i} that attain each maximum. No weight is negative. */
    public BigInteger[] witnessCounts(BigInteger[] u, BigInteger[] v) {
        if (quadratic) {
            return quadraticCounts(u, v);
        }
        BigInteger[] counts = new CongruentPairs(a, b, p, context).weigh(u, v, maxima);
        new IntervalPairs(a, u, b, v, p, context).subtract(falsePositives, maxima, counts);
        return counts;
    }

    int prime() {
        return p;
    }

    /** Returns the first index of each false-positive segment of output {@code k}. */
    int[] falsePositives(int k) {
        return falsePositives[k];
    }

    private static int[] quadraticMaxima(int[] a, int[] b, Context context) {
        int[] maxima = new int[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            context.checkpoint();
            for (int j = 0; j < b.length; j++) {
                maxima[i + j] = Math.max(maxima[i + j], a[i] + b[j]);
            }
        }
        return maxima;
    }

    private BigInteger[] quadraticCounts(BigInteger[] u, BigInteger[] v) {
        BigInteger[] counts = new BigInteger[maxima.length];
        Arrays.fill(counts, BigInteger.ZERO);
        for (int i = 0; i < a.length; i++) {
            context.checkpoint();
            for (int j = 0; j < b.length; j++) {
                if (a[i] + b[j] == maxima[i + j]) {
                    counts[i + j] = counts[i + j].add(u[i].multiply(v[j]));
                }
            }
        }
        return counts;
    }
}
