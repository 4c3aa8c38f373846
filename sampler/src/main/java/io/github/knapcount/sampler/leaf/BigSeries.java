package io.github.knapcount.sampler.leaf;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/** A dense series whose counts may have any size. */
final class BigSeries implements SubsetSeries<BigSeries> {
    static final BigSeries ZERO = of(BigInteger.ZERO);
    static final BigSeries ONE = of(BigInteger.ONE);

    /** A group of up to this many items is multiplied in without a transform. It affects time only. */
    private static final int SPARSE_ITEMS = 16;

    /** Cell {@code x} counts the subsets that weigh at most {@code x}. */
    private final BigInteger[] sums;

    private BigSeries(BigInteger[] sums) {
        this.sums = sums;
    }

    static BigSeries of(BigInteger... counts) {
        BigInteger[] sums = counts.clone();
        for (int x = 1; x < sums.length; x++) {
            sums[x] = sums[x - 1].add(counts[x]);
        }
        return new BigSeries(sums);
    }

    @Override
    public BigInteger atMost(int weight) {
        return weight < 0 ? BigInteger.ZERO : sums[Math.min(weight, sums.length - 1)];
    }

    /** The prefix sums of a product are the product of one factor with the other's prefix sums. */
    @Override
    public BigSeries plusProduct(BigSeries smaller, int[] group, int limit, Context context) {
        long heaviest = smaller.sums.length - 1L + group[group.length - 1];
        BigInteger[] result = new BigInteger[(int) Math.min(limit, Math.max(heaviest, sums.length - 1)) + 1];
        if (group.length <= SPARSE_ITEMS) {
            for (int x = 0; x < result.length; x++) {
                result[x] = atMost(x);
                for (int weight : group) {
                    result[x] = result[x].add(smaller.atMost(x - weight));
                }
            }
            return new BigSeries(result);
        }
        BigInteger[] factor = new BigInteger[group[group.length - 1] + 1];
        Arrays.fill(factor, BigInteger.ZERO);
        for (int weight : group) {
            factor[weight] = factor[weight].add(BigInteger.ONE);
        }
        Arrays.setAll(result, smaller::atMost);
        BigInteger[] product = context.component(ExactProduct.class, ExactProduct.DEFAULT)
                .multiply(result, factor, result.length, context);
        Arrays.setAll(result, x -> product[x].add(atMost(x)));
        return new BigSeries(result);
    }

    @Override
    public void addTo(BigInteger[] totals) {
        for (int x = 0; x < sums.length; x++) {
            totals[x] = totals[x].add(sums[x].subtract(atMost(x - 1)));
        }
    }

    @Override
    public long bytes() {
        return sums.length * (64L + sums[sums.length - 1].bitLength() / Byte.SIZE);
    }
}
