package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;

/**
 * Bounds the number of subsets that fit by {@code e^(θT) Π (1 + e^(-θw))}, which holds for every {@code θ ≥ 0} and for
 * any run of groups. It sizes the estimates of cost. {@link StrictMath} keeps them the same on every machine.
 */
final class SubsetBound {
    private static final double LN_2 = 0.6931471805599453;
    private static final int MAX_BUCKETS = 256;

    private final GroupedItems items;
    private final double capacityBits;
    private final double[] bitsBefore;

    SubsetBound(GroupedItems items) {
        this.items = items;
        double[] shares = new double[items.groups()];
        for (int g = 0; g < shares.length; g++) {
            shares[g] = ratio(items.weight(g), items.capacity());
        }
        // θT lies between these powers of two unless the bound is about 2^n anyway.
        double low = -4;
        double high = 32;
        for (int step = 0; step < 12; step++) {
            double middle = (low + high) / 2;
            if (expectedLoad(shares, StrictMath.exp(middle * LN_2)) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double tilt = StrictMath.exp(low * LN_2);
        capacityBits = tilt / LN_2;
        bitsBefore = new double[shares.length + 1];
        for (int g = 0; g < shares.length; g++) {
            bitsBefore[g + 1] =
                    bitsBefore[g] + items.copies(g) * StrictMath.log1p(StrictMath.exp(-tilt * shares[g])) / LN_2;
        }
    }

    /** Returns {@code a / b} for integers of any size; it may be infinite. */
    static double ratio(BigInteger a, BigInteger b) {
        int dropped = Math.max(0, b.bitLength() - 500);
        return a.shiftRight(dropped).doubleValue() / b.shiftRight(dropped).doubleValue();
    }

    /** Bounds the binary logarithm of the number of subsets of groups {@code from} to {@code to - 1} that fit. */
    double bits(int from, int to) {
        return Math.min(items.sizeFrom(from) - items.sizeFrom(to), capacityBits + bitsBefore[to] - bitsBefore[from]);
    }

    /** Returns the mean weight of the tilted subset as a share of the capacity, taking neighbouring groups as equal. */
    private double expectedLoad(double[] shares, double tilt) {
        int stride = shares.length / MAX_BUCKETS + 1;
        double load = 0;
        for (int from = 0; from < shares.length; from += stride) {
            int to = Math.min(shares.length, from + stride);
            double share = shares[(from + to) / 2];
            load += (items.sizeFrom(from) - items.sizeFrom(to)) * share / (1 + StrictMath.exp(tilt * share));
        }
        return load;
    }
}
