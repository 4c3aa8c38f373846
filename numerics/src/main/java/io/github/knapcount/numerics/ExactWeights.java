package io.github.knapcount.numerics;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;

/**
 * True weights cut into limbs so narrow that no subset's sum overflows one. Samples carry only their weight down the
 * tree, and whether they fit is still decided in exact integers of any size.
 */
public final class ExactWeights {
    private final int limbBits;
    private final long[][] limbs;

    public ExactWeights(Weights weights) {
        limbBits = Integer.numberOfLeadingZeros(weights.size()) + 30;
        limbs = new long[Math.max(1, (weights.max().bitLength() + limbBits - 1) / limbBits)][weights.size()];
        for (int item = 0; item < weights.size(); item++) {
            if (limbs.length == 1) {
                limbs[0][item] = weights.getLong(item);
                continue;
            }
            long[] parts = split(weights.get(item));
            for (int limb = 0; limb < limbs.length; limb++) {
                limbs[limb][item] = parts[limb];
            }
        }
    }

    /** Returns the number of additions that one item costs. */
    public int limbCount() {
        return limbs.length;
    }

    /** Starts a batch of empty subsets. */
    public Sums sums(int draws) {
        return new Sums(draws);
    }

    /** Cuts a number of either sign into limbs. The top one takes all that is left, and saturates above any sum. */
    public long[] split(BigInteger value) {
        long[] parts = new long[limbs.length];
        int last = limbs.length - 1;
        for (int limb = 0; limb < last; limb++) {
            parts[limb] = value.shiftRight(limb * limbBits).longValue() & ((1L << limbBits) - 1);
        }
        BigInteger top = value.shiftRight(last * limbBits);
        parts[last] = top.bitLength() < Long.SIZE ? top.longValue() : top.signum() * Long.MAX_VALUE;
        return parts;
    }

    /** The true weight of each subset in a batch. */
    public final class Sums implements Picks {
        private final long[][] sums;

        private Sums(int draws) {
            sums = new long[limbs.length][draws];
        }

        @Override
        public void include(int draw, int[] items, int offset, long mask) {
            for (int limb = 0; limb < limbs.length; limb++) {
                long[] parts = limbs[limb];
                long sum = 0;
                for (long rest = mask; rest != 0; rest &= rest - 1) {
                    sum += parts[items[offset + Long.numberOfTrailingZeros(rest)]];
                }
                sums[limb][draw] += sum;
            }
        }

        @Override
        public void includeAll(int[] draws, int[] items, long[] masks) {
            for (int limb = 0; limb < limbs.length; limb++) {
                long[] parts = limbs[limb];
                long[] totals = sums[limb];
                MaskSums weigher = new MaskSums(items.length, bit -> parts[items[bit]]);
                for (int i = 0; i < draws.length; i++) {
                    totals[draws[i]] += weigher.of(masks[i]);
                }
            }
        }

        /** Tells whether a subset weighs at most {@code bound}, which comes from {@link #split}. */
        public boolean isAtMost(int draw, long[] bound) {
            // The carry out of (sum - bound - 1) is negative exactly when the sum is at most the bound.
            long carry = -1;
            int last = limbs.length - 1;
            for (int limb = 0; limb < last; limb++) {
                carry = (carry + sums[limb][draw] - bound[limb]) >> limbBits;
            }
            return carry + sums[last][draw] < bound[last];
        }

        public BigInteger get(int draw) {
            BigInteger sum = BigInteger.ZERO;
            for (int limb = limbs.length - 1; limb >= 0; limb--) {
                sum = sum.shiftLeft(limbBits).add(BigInteger.valueOf(sums[limb][draw]));
            }
            return sum;
        }
    }
}
