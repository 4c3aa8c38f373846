package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;

/**
 * The subset sums of a few items that are at most a capacity, ascending and with repeats, in one flat array. A sum is
 * a run of 62-bit limbs, lowest first. Sums of one limb have their own loops, which are free of unpredictable branches.
 */
final class SortedSums {
    private static final int LIMB_BITS = 62;
    private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
    private static final int STEPS_PER_CHECKPOINT = 1 << 16;

    private final BigInteger capacity;
    private final int limbs;
    private final long[] sums;
    private int size = 1;

    /** Starts with the empty set, and with space for {@code items} calls of {@link #add}. */
    SortedSums(BigInteger capacity, int items) {
        this.capacity = capacity;
        limbs = limbsFor(capacity);
        sums = new long[limbs << items];
    }

    static int limbsFor(BigInteger capacity) {
        return Math.max(1, (capacity.bitLength() + LIMB_BITS - 1) / LIMB_BITS);
    }

    /** Adds an item of at most the capacity, by merging the list with its shifted copy in place, from the top down. */
    void add(BigInteger weight, Context context) {
        long[] shift = toLimbs(weight);
        int with = countAtMost(toLimbs(capacity.subtract(weight))) - 1;
        int without = size - 1;
        size += with + 1;
        // The slot written, with + without + 1, is never below a slot that is still to be read.
        while (with >= 0) {
            context.checkpoint();
            int steps = Math.min(with + 1, STEPS_PER_CHECKPOINT);
            int taken =
                    limbs == 1 ? mergeNarrow(with, without, shift[0], steps) : mergeWide(with, without, shift, steps);
            with -= taken;
            without -= steps - taken;
        }
    }

    /** Counts the pairs of a sum from each list that together are at most {@code room}, itself at most the capacity. */
    long pairsAtMost(SortedSums other, BigInteger room, Context context) {
        long[] bound = toLimbs(room);
        int end = countAtMost(bound);
        int partners = other.countAtMost(bound);
        long pairs = 0;
        // Every sum before the end has a partner, the empty set, so partners stays positive.
        for (int i = 0; i < end; ) {
            context.checkpoint();
            if (limbs == 1) {
                long limit = bound[0];
                long[] theirs = other.sums;
                for (int step = 0; step < STEPS_PER_CHECKPOINT && i < end; step++) {
                    int over = (int) ((limit - sums[i] - theirs[partners - 1]) >> 63);
                    pairs += partners & ~over;
                    partners += over;
                    i += 1 + over;
                }
            } else {
                for (int step = 0; step < STEPS_PER_CHECKPOINT && i < end; step++) {
                    int over = sumExceeds(sums, i, other.sums, partners - 1, bound, 0);
                    pairs += partners & ~over;
                    partners += over;
                    i += 1 + over;
                }
            }
        }
        return pairs;
    }

    /** Makes some steps of the merge and returns how many took a shifted sum. The empty set is never passed. */
    private int mergeNarrow(int firstWith, int firstWithout, long shift, int steps) {
        int with = firstWith;
        int without = firstWithout;
        for (int step = 0; step < steps; step++) {
            long plain = sums[without];
            long difference = plain - sums[with] - shift;
            long shiftedWins = difference >> 63;
            sums[with + without + 1] = plain - (difference & shiftedWins);
            with += (int) shiftedWins;
            without -= 1 + (int) shiftedWins;
        }
        return firstWith - with;
    }

    private int mergeWide(int firstWith, int firstWithout, long[] shift, int steps) {
        int with = firstWith;
        int without = firstWithout;
        for (int step = 0; step < steps; step++) {
            int shiftedWins = sumExceeds(sums, with, shift, 0, sums, without);
            int source = (shiftedWins == 0 ? without : with) * limbs;
            int target = (with + without + 1) * limbs;
            long carry = 0;
            for (int limb = 0; limb < limbs; limb++) {
                carry += sums[source + limb] + (shift[limb] & shiftedWins);
                sums[target + limb] = carry & LIMB_MASK;
                carry >>>= LIMB_BITS;
            }
            with += shiftedWins;
            without -= 1 + shiftedWins;
        }
        return firstWith - with;
    }

    /** Returns -1 if {@code a[i] + b[j] > c[k]}, and otherwise 0. */
    private int sumExceeds(long[] a, int i, long[] b, int j, long[] c, int k) {
        long borrow = 0;
        for (int limb = 0; limb < limbs; limb++) {
            borrow = (borrow + c[k * limbs + limb] - a[i * limbs + limb] - b[j * limbs + limb]) >> LIMB_BITS;
        }
        return (int) (borrow >> 63);
    }

    private int countAtMost(long[] bound) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            // The first sum is zero.
            if (sumExceeds(sums, middle, sums, 0, bound, 0) == 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long[] toLimbs(BigInteger value) {
        long[] result = new long[limbs];
        for (int limb = 0; limb < limbs; limb++) {
            result[limb] = value.shiftRight(limb * LIMB_BITS).longValue() & LIMB_MASK;
        }
        return result;
    }
}
