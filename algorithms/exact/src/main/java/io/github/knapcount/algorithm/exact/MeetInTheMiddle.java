package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The method of Horowitz and Sahni: list the subset sums of two halves in order, and count the pairs that fit in one
 * sweep. Time and memory are {@code O(2^(n/2))}.
 *
 * <p>The heaviest few items stay outside both lists, and each of their subsets gets its own sweep. Every two such items
 * halve the memory and double the sweeping, which runs on all threads.
 *
 * <p>Source: Horowitz and Sahni, "Computing Partitions with Applications to the Knapsack Problem", Journal of the ACM
 * 21(2), 1974, doi:10.1145/321812.321823.
 */
final class MeetInTheMiddle implements ExactMethod {
    /** The count must fit a long. */
    private static final int MAX_ITEMS = 62;

    private static final int MAX_LIST_ITEMS = 29;
    private static final int MAX_OUTSIDE = 20;
    private static final double LIST_SECONDS = 9e-9;
    private static final double SWEEP_SECONDS = 2.5e-9;

    private final GroupedItems items;
    private final int outside;
    private final int limbs;

    MeetInTheMiddle(GroupedItems items, int outside) {
        this.items = items;
        this.outside = outside;
        limbs = SortedSums.limbsFor(items.capacity());
    }

    /** Returns the fastest plan within both limits, if there is one. */
    static @Nullable ExactMethod plan(GroupedItems items, double maxSeconds, long maxBytes) {
        if (items.size() > MAX_ITEMS) {
            return null;
        }
        ExactMethod best = null;
        for (int outside = 0; outside <= Math.min(MAX_OUTSIDE, items.size()); outside++) {
            MeetInTheMiddle plan = new MeetInTheMiddle(items, outside);
            if (Math.scalb((double) plan.limbs, (items.size() - outside + 1) / 2) <= 1 << MAX_LIST_ITEMS
                    && plan.bytes() <= maxBytes
                    && plan.seconds() <= (best == null ? maxSeconds : best.seconds())) {
                best = plan;
                if (plan.seconds() < 1e-3) {
                    break; // Starting threads would cost more than further sweeps could save.
                }
            }
        }
        return best;
    }

    @Override
    public String method() {
        return "meet-in-the-middle";
    }

    @Override
    public double seconds() {
        return listedSums() * (limbs == 1 ? 1 : 1 + limbs) * (LIST_SECONDS + Math.scalb(SWEEP_SECONDS, outside));
    }

    @Override
    public double bytes() {
        return listedSums() * limbs * Long.BYTES;
    }

    @Override
    public BigInteger count(Context context) {
        BigInteger[] weights = new BigInteger[items.size()];
        for (int g = 0; g < items.groups(); g++) {
            int first = items.size() - items.sizeFrom(g);
            Arrays.fill(weights, first, first + items.copies(g), items.weight(g));
        }
        if (outside == 0) {
            long pairs = list(weights, 0, context).pairsAtMost(list(weights, 1, context), items.capacity(), context);
            return items.originalCount(BigInteger.valueOf(pairs));
        }
        SortedSums[] lists = new SortedSums[2];
        context.forEach(2, half -> lists[half] = list(weights, half, context));
        long[] counts = new long[1 << outside];
        Meter meter = new Meter(context, "meeting in the middle", counts.length);
        context.forEach(counts.length, subset -> {
            BigInteger room = items.capacity();
            for (int i = 0; i < outside; i++) {
                room = (subset >> i & 1) == 0 ? room : room.subtract(weights[i]);
            }
            counts[subset] = room.signum() < 0 ? 0 : lists[0].pairsAtMost(lists[1], room, context);
            meter.advance(1);
        });
        return items.originalCount(BigInteger.valueOf(Arrays.stream(counts).sum()));
    }

    private double listedSums() {
        int listed = items.size() - outside;
        return Math.scalb(1.0, listed / 2) + Math.scalb(1.0, (listed + 1) / 2);
    }

    private SortedSums list(BigInteger[] weights, int half, Context context) {
        SortedSums sums = new SortedSums(items.capacity(), (weights.length - outside - half + 1) / 2);
        for (int i = outside + half; i < weights.length; i += 2) {
            sums.add(weights[i], context);
        }
        return sums;
    }
}
