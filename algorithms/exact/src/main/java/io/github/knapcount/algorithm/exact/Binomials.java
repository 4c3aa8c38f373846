package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A run of one row of Pascal's triangle, with the row's partial sums. */
final class Binomials {
    private static final int TERMS_PER_CHECKPOINT = 64;

    private final int from;
    private final BigInteger[] terms;
    private final BigInteger[] sumsBelow;

    /** Computes {@code C(n, k)} for {@code from ≤ k ≤ to}, where {@code 0 ≤ from ≤ to ≤ n}. */
    Binomials(int n, int from, int to, Context context) {
        this.from = from;
        terms = new BigInteger[to - from + 1];
        sumsBelow = new BigInteger[terms.length + 1];
        terms[0] = choose(n, from, context);
        sumsBelow[0] = 2L * from <= n
                ? lowerTail(n, from, terms[0], context)
                : BigInteger.ONE.shiftLeft(n).subtract(terms[0]).subtract(lowerTail(n, n - from, terms[0], context));
        for (int i = 0; i < terms.length; i++) {
            context.checkpoint();
            if (i > 0) {
                int k = from + i;
                terms[i] = terms[i - 1].multiply(BigInteger.valueOf(n - k + 1)).divide(BigInteger.valueOf(k));
            }
            sumsBelow[i + 1] = sumsBelow[i].add(terms[i]);
        }
    }

    /** Returns how many terms of row {@code n} are summed at a time: their factors then have about {@code n} bits. */
    static int stretch(int n) {
        return Math.max(TERMS_PER_CHECKPOINT, n / 32);
    }

    BigInteger get(int k) {
        return terms[k - from];
    }

    /** Returns the sum of {@code C(n, j)} over {@code j < k}, for {@code from ≤ k ≤ to + 1}. */
    BigInteger sumBelow(int k) {
        return sumsBelow[k - from];
    }

    /** Returns the sum of {@code C(n, j)} over {@code j < k ≤ n/2}, from the nearer of the row's start and its centre. */
    private static BigInteger lowerTail(int n, int k, BigInteger term, Context context) {
        if (k <= n / 4) {
            return sumOfRun(n, 0, k, BigInteger.ONE, context);
        }
        BigInteger centre = n % 2 == 0 ? choose(n, n / 2, context) : BigInteger.ZERO;
        BigInteger belowCentre = BigInteger.ONE.shiftLeft(n).subtract(centre).shiftRight(1);
        return belowCentre.subtract(sumOfRun(n, k, (n + 1) / 2, term, context));
    }

    /**
     * Sums {@code C(n, j)} over {@code from ≤ j < to}, given the first. Binary splitting sums a stretch at a time.
     */
    private static BigInteger sumOfRun(int n, int from, int to, BigInteger first, Context context) {
        int stretch = stretch(n);
        BigInteger[] sums = new BigInteger[(to - from + stretch - 1) / stretch];
        Meter meter = new Meter(context, "summing binomials", sums.length);
        context.forEach(sums.length, i -> {
            int start = from + i * stretch;
            Series series = series(n, start, Math.min(to, start + stretch), context);
            BigInteger term = i == 0 ? first : choose(n, start, context);
            sums[i] = term.multiply(series.sum()).divide(series.denominator());
            meter.advance(1);
        });
        BigInteger total = BigInteger.ZERO;
        for (BigInteger sum : sums) {
            total = total.add(sum);
        }
        return total;
    }

    private static Series series(int n, int from, int to, Context context) {
        if (to - from == 1) {
            BigInteger denominator = BigInteger.valueOf(to);
            return new Series(BigInteger.valueOf(n - from), denominator, denominator);
        }
        int middle = (from + to) >>> 1;
        Series left = series(n, from, middle, context);
        Series right = series(n, middle, to, context);
        if (to - from >= TERMS_PER_CHECKPOINT) {
            context.checkpoint();
        }
        return new Series(
                left.numerator().multiply(right.numerator()),
                left.denominator().multiply(right.denominator()),
                left.sum().multiply(right.denominator()).add(left.numerator().multiply(right.sum())));
    }

    /** Multiplies out the prime factors of {@code C(n, k)}, which Legendre's formula gives, so nothing is divided. */
    private static BigInteger choose(int n, int k, Context context) {
        int shorter = Math.min(k, n - k);
        if (shorter <= TERMS_PER_CHECKPOINT) {
            BigInteger result = BigInteger.ONE;
            for (int j = 0; j < shorter; j++) {
                result = result.multiply(BigInteger.valueOf(n - j)).divide(BigInteger.valueOf(j + 1));
            }
            return result;
        }
        boolean[] composite = new boolean[n + 1];
        List<BigInteger> factors = new ArrayList<>();
        long factor = 1;
        for (int prime = 2; prime <= n; prime++) {
            if (composite[prime]) {
                continue;
            }
            for (long multiple = (long) prime * prime; multiple <= n; multiple += prime) {
                composite[(int) multiple] = true;
            }
            for (long power = prime; power <= n; power *= prime) {
                factor *= n / power > k / power + (n - k) / power ? prime : 1;
                if (factor > Integer.MAX_VALUE) {
                    factors.add(BigInteger.valueOf(factor));
                    factor = 1;
                }
            }
        }
        factors.add(BigInteger.valueOf(factor));
        return product(factors, context);
    }

    private static BigInteger product(List<BigInteger> factors, Context context) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        context.checkpoint();
        int middle = factors.size() / 2;
        return product(factors.subList(0, middle), context)
                .multiply(product(factors.subList(middle, factors.size()), context));
    }

    /** Over the denominator: the ratio of the term after a stretch to its first, and the stretch's sum to its first. */
    private record Series(BigInteger numerator, BigInteger denominator, BigInteger sum) {}
}
