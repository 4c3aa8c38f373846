package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Takes the false positives out of weighted counts (Equation 35, {@code eqn:wk} in Feng and Jin). Both arrays are cut
 * into constant intervals of about {@code n/M} entries. A pair of intervals that meets a false-positive segment is
 * multiplied once, and that product serves every output for which the pair is relevant.
 */
final class IntervalPairs {
    /** Up to this length, summing an interval term by term beats a product. It changes only the time. */
    private static final int SHORT_INTERVAL = 16;

    private final Level whole;
    private final Runs left;
    private final Runs right;
    private final BigInteger[] u;
    private final BigInteger[] v;
    private final int p;
    private final Context context;

    IntervalPairs(int[] a, BigInteger[] u, int[] b, BigInteger[] v, int p, Context context) {
        int longest = Math.max(a.length, b.length) / (Math.max(a[a.length - 1], b[b.length - 1]) + 1) + 1;
        whole = new Level(a, b, 0);
        left = new Runs(a, 0, longest);
        right = new Runs(b, 0, longest);
        this.u = u;
        this.v = v;
        this.p = p;
        this.context = context;
    }

    /** Row {@code r} of the counts holds the pairs whose gap is {@code r} modulo {@code p}. */
    void subtract(int[][] falsePositives, int[] maxima, BigInteger[][] counts) {
        Set<Pair> multiplied = new HashSet<>();
        // Neighbouring outputs meet the same pairs, so each left interval's last partner saves most look-ups.
        int[] partners = new int[u.length];
        Arrays.fill(partners, -1);
        for (int k = 0; k < maxima.length; k++) {
            context.checkpoint();
            for (int start : falsePositives[k]) {
                int end = whole.segmentEnd(k, start);
                BigInteger[] row = counts[(maxima[k] - whole.sum(k, start)) % p];
                int i = start;
                while (i <= end) {
                    int last = Math.min(left.last[i], k - right.first[k - i]);
                    if (Math.min(left.length(i), right.length(k - i)) <= SHORT_INTERVAL) {
                        for (int x = i; x <= last; x++) {
                            row[k] = row[k].subtract(u[x].multiply(v[k - x]));
                        }
                    } else if (partners[left.first[i]] != right.first[k - i]) {
                        partners[left.first[i]] = right.first[k - i];
                        if (multiplied.add(new Pair(left.first[i], right.first[k - i]))) {
                            subtractProduct(left.first[i], right.first[k - i], maxima, counts);
                        }
                    }
                    i = last + 1;
                }
            }
        }
    }

    private void subtractProduct(int i, int j, int[] maxima, BigInteger[][] counts) {
        BigInteger[] product = context.component(ExactProduct.class, ExactProduct.DEFAULT)
                .multiply(
                        Arrays.copyOfRange(u, i, left.last[i] + 1),
                        Arrays.copyOfRange(v, j, right.last[j] + 1),
                        Math.min(left.length(i) + right.length(j) - 1, maxima.length - i - j),
                        context);
        for (int offset = 0; offset < product.length; offset++) {
            int k = i + j + offset;
            int gap = maxima[k] - left.values[i] - right.values[j];
            if (gap >= p && gap % p < counts.length) {
                counts[gap % p][k] = counts[gap % p][k].subtract(product[offset]);
            }
        }
    }

    private record Pair(int leftStart, int rightStart) {}
}
