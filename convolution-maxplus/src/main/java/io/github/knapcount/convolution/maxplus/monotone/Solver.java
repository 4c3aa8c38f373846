package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.convolution.residue.ChineseRemainders;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The (max,+) convolution of two arrays and its weighted witness counts (Theorem 6.1, {@code thm:weightedwitnesscnt} in
 * Feng and Jin). The results are exact; the seed changes only the time, which is {@code Õ(n√M)} in expectation.
 */
public final class Solver {
    /** The default length up to which the shorter array goes to the quadratic loop. It changes only the time. */
    public static final int DEFAULT_CUTOFF = 64;

    private static final int MIN_ROOT = 16;

    private final int[] a;
    private final int[] b;
    private final Context context;
    private final boolean quadratic;
    private final int p;
    private final int depth;
    private final int[] maxima;
    private final int[][] falsePositives;

    /**
     * Convolves non-empty, non-decreasing arrays with entries from 0 to 2^30 - 1.
     *
     * @param outputs at most how many outputs are wanted, at least 1
     * @param depth from 1 to 3: pairs are counted if their gap to the maximum is less than this
     */
    public Solver(int[] a, int[] b, int outputs, int depth, int cutoff, Context context) {
        int length = Math.min(outputs, a.length + b.length - 1);
        int largestSum = a[a.length - 1] + b[b.length - 1];
        this.depth = Math.min(depth, largestSum + 1);
        this.a = a;
        this.b = b;
        this.context = context;
        quadratic = Math.min(a.length, b.length) <= cutoff;
        int root = Math.max(MIN_ROOT, (int) Math.ceil(Math.sqrt(Math.max(a[a.length - 1], b[b.length - 1]))));
        // Where the root is at its floor, M is bounded, and the least prime takes the fewest products.
        int[] primes = IntStream.rangeClosed(root, root == MIN_ROOT ? root + 1 : 2 * root)
                .filter(Field::isPrime)
                .toArray();
        // One seed picks the same place in the range at every size, so that times at two sizes compare.
        p = primes[(int) (new SplittableRandom(context.seed()).nextDouble() * primes.length)];
        if (largestSum == 0) {
            maxima = new int[length];
            falsePositives = new int[length][];
            Arrays.fill(falsePositives, new int[0]);
        } else if (quadratic) {
            maxima = quadraticMaxima(a, b, length, context);
            falsePositives = new int[0][];
        } else {
            int topLevel = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(root / 8);
            Descent descent = new Descent(a, b, length, depth, p, topLevel, context);
            maxima = descent.maxima;
            falsePositives = descent.suspects;
        }
    }

    public int[] maxima() {
        return maxima.clone();
    }

    /** Takes a non-negative weight for each entry. */
    public WitnessCounts witnessCounts(BigInteger[] u, BigInteger[] v) {
        BigInteger[][] terms = new BigInteger[depth][maxima.length];
        for (BigInteger[] row : terms) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        if (quadratic) {
            addEveryPair(u, v, terms);
            return (gap, k) -> gap > maxima[k] ? BigInteger.ZERO : terms[gap][k];
        }
        int[][] targets = new int[depth][];
        Arrays.setAll(
                targets,
                gap -> Arrays.stream(maxima).map(maximum -> maximum - gap).toArray());
        ChineseRemainders[] congruent = new CongruentPairs(a, b, p, context).weigh(u, v, targets);
        if (Arrays.stream(falsePositives).anyMatch(starts -> starts.length > 0)) {
            new IntervalPairs(a, u, b, v, p, context).subtract(falsePositives, maxima, terms);
        }
        return (gap, k) ->
                gap > maxima[k] ? BigInteger.ZERO : congruent[gap].value(k).add(terms[gap][k]);
    }

    int prime() {
        return p;
    }

    /** Returns the first index of each false-positive segment of output {@code k}. */
    int[] falsePositives(int k) {
        return falsePositives[k];
    }

    private static int[] quadraticMaxima(int[] a, int[] b, int length, Context context) {
        int[] maxima = new int[length];
        for (int i = 0; i < a.length; i++) {
            context.checkpoint();
            for (int j = 0; j < Math.min(b.length, length - i); j++) {
                maxima[i + j] = Math.max(maxima[i + j], a[i] + b[j]);
            }
        }
        return maxima;
    }

    private void addEveryPair(BigInteger[] u, BigInteger[] v, BigInteger[][] counts) {
        for (int i = 0; i < a.length; i++) {
            context.checkpoint();
            for (int j = 0; j < Math.min(b.length, maxima.length - i); j++) {
                int gap = maxima[i + j] - a[i] - b[j];
                if (gap < depth) {
                    counts[gap][i + j] = counts[gap][i + j].add(u[i].multiply(v[j]));
                }
            }
        }
    }
}
