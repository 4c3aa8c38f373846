package io.github.knapcount.sampler.leaf;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/** A series that stores only its non-zero terms, for bins with fewer than 2^63 subsets within the limit. */
final class LongSeries implements SubsetSeries<LongSeries> {
    static final LongSeries ZERO = new LongSeries(new int[0], new long[1], 0);
    static final LongSeries ONE = new LongSeries(new int[1], new long[] {0, 1}, 1);

    /** A transform costs about this many schoolbook steps a cell. It affects time only. */
    private static final int TRANSFORM_STEPS = 48;

    private final int[] weights;

    /** Cell {@code i} is the sum of the first {@code i} terms. */
    private final long[] sums;

    private final int terms;

    private LongSeries(int[] weights, long[] sums, int terms) {
        this.weights = weights;
        this.sums = sums;
        this.terms = terms;
    }

    static LongSeries of(long[] counts) {
        int terms = 0;
        for (long count : counts) {
            terms += count == 0 ? 0 : 1;
        }
        int[] weights = new int[terms];
        long[] sums = new long[terms + 1];
        for (int weight = 0, term = 0; term < terms; weight++) {
            if (counts[weight] != 0) {
                weights[term] = weight;
                sums[term + 1] = sums[term] + counts[weight];
                term++;
            }
        }
        return new LongSeries(weights, sums, terms);
    }

    @Override
    public BigInteger atMost(int weight) {
        return BigInteger.valueOf(sums[termsUpTo(weight)]);
    }

    @Override
    public LongSeries plusProduct(LongSeries smaller, int[] group, int limit, Context context) {
        if (smaller.terms == 0) {
            return this;
        }
        long heaviest = (long) smaller.heaviest() + group[group.length - 1];
        int length = (int) Math.min(limit, Math.max(heaviest, heaviest())) + 1;
        long pairs = (long) smaller.terms * group.length;
        if (group.length == 1 || terms + pairs <= length / group.length) {
            LongSeries sum = this;
            for (int weight : group) {
                sum = sum.plusShifted(smaller, weight, limit);
            }
            return sum;
        }
        long[] counts = pairs <= (long) TRANSFORM_STEPS * length
                ? smaller.schoolbookProduct(group, length)
                : smaller.transformProduct(group, length, context);
        for (int term = 0; term < terms; term++) {
            counts[weights[term]] += count(term);
        }
        return of(counts);
    }

    @Override
    public void addTo(BigInteger[] totals) {
        for (int term = 0; term < terms; term++) {
            totals[weights[term]] = totals[weights[term]].add(BigInteger.valueOf(count(term)));
        }
    }

    @Override
    public long bytes() {
        return 64 + (long) weights.length * (Integer.BYTES + Long.BYTES);
    }

    private LongSeries plusShifted(LongSeries other, int shift, int limit) {
        int otherTerms = other.termsUpTo(limit - shift);
        if (otherTerms == 0) {
            return this;
        }
        int[] merged = new int[(int) Math.min((long) terms + otherTerms, limit + 1L)];
        long[] mergedSums = new long[merged.length + 1];
        int size = 0;
        for (int i = 0, j = 0; i < terms || j < otherTerms; ) {
            int own = i < terms ? weights[i] : Integer.MAX_VALUE;
            int shifted = j < otherTerms ? other.weights[j] + shift : Integer.MAX_VALUE;
            i += own <= shifted ? 1 : 0;
            j += shifted <= own ? 1 : 0;
            merged[size++] = Math.min(own, shifted);
            mergedSums[size] = sums[i] + other.sums[j];
        }
        return new LongSeries(merged, mergedSums, size);
    }

    private long[] schoolbookProduct(int[] group, int length) {
        long[] product = new long[length];
        for (int shift : group) {
            for (int term = 0; term < terms && weights[term] < length - shift; term++) {
                product[weights[term] + shift] += count(term);
            }
        }
        return product;
    }

    private long[] transformProduct(int[] group, int length, Context context) {
        long[] own = new long[heaviest() + 1];
        for (int term = 0; term < terms; term++) {
            own[weights[term]] = count(term);
        }
        long[] factor = new long[group[group.length - 1] + 1];
        for (int weight : group) {
            factor[weight]++;
        }
        return context.component(ExactProduct.class, ExactProduct.DEFAULT).multiply(own, factor, length, context);
    }

    private int termsUpTo(int weight) {
        int found = Arrays.binarySearch(weights, 0, terms, weight);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private long count(int term) {
        return sums[term + 1] - sums[term];
    }

    private int heaviest() {
        return terms == 0 ? 0 : weights[terms - 1];
    }
}
