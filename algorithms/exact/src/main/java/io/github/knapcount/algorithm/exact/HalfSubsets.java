package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Meets in the middle for all voters at once: counts the subsets that fit by their size, and credits each half-subset's
 * partners to all of its items.
 */
final class HalfSubsets {
    private static final int MOST_ITEMS = 56;
    private static final double SUM_SECONDS = 400e-9;
    private static final double SUM_BYTES = 160;

    /** The number of subsets of each size that fit. */
    final long[] fitting;

    /** For each item, the number of those that hold it. */
    final long[][] holding;

    private final Knapsack knapsack;
    private final Context context;
    private final boolean bySize;

    private record Subset(BigInteger weight, long items) {}

    /** Unless {@code bySize} is set, every subset counts as one of size 0. */
    HalfSubsets(Knapsack knapsack, boolean bySize, Context context) {
        this.knapsack = knapsack;
        this.context = context;
        this.bySize = bySize;
        int n = knapsack.size();
        int sizes = bySize ? n + 1 : 1;
        holding = new long[n][sizes];
        List<List<Subset>> halves = List.of(new ArrayList<>(), new ArrayList<>());
        context.forEach(2, half -> list(half * (n / 2), half == 0 ? n / 2 : n, halves.get(half)));
        long[][] counts = new long[2][sizes];
        context.forEach(2, half -> credit(halves.get(half), halves.get(1 - half), counts[half]));
        fitting = counts[0];
    }

    /** Returns the predicted time on one core, which is infinite if the lists do not fit the memory. */
    static double seconds(Knapsack knapsack, boolean bySize, Context context) {
        double sums = Math.scalb(2.0, (knapsack.size() + 1) / 2);
        boolean fits = knapsack.size() <= MOST_ITEMS
                && sums * (SUM_BYTES + knapsack.capacity().bitLength() / 4.0) < (double) context.memoryBudget();
        return fits ? sums * SUM_SECONDS * (bySize ? 1.4 : 1) : Double.POSITIVE_INFINITY;
    }

    private void list(int from, int to, List<Subset> subsets) {
        subsets.add(new Subset(BigInteger.ZERO, 0));
        for (int item = from; item < to; item++) {
            BigInteger weight = knapsack.weights().get(item);
            for (int i = 0, size = subsets.size(); i < size; i++) {
                context.checkpoint();
                subsets.add(new Subset(
                        subsets.get(i).weight().add(weight), subsets.get(i).items() | 1L << item));
            }
            // Two sorted runs, which the library's sort merges in linear time.
            subsets.sort(Comparator.comparing(Subset::weight));
        }
    }

    /** Goes from the heaviest own subset to the lightest, so that the set of its partners only grows. */
    private void credit(List<Subset> own, List<Subset> other, long[] counts) {
        long[] partners = new long[size(other.get(other.size() - 1)) + 1];
        int next = 0;
        for (int i = own.size() - 1; i >= 0; i--) {
            context.checkpoint();
            Subset subset = own.get(i);
            BigInteger room = knapsack.capacity().subtract(subset.weight());
            while (next < other.size() && other.get(next).weight().compareTo(room) <= 0) {
                partners[size(other.get(next++))]++;
            }
            add(partners, counts, size(subset));
            for (long rest = subset.items(); rest != 0; rest &= rest - 1) {
                add(partners, holding[Long.numberOfTrailingZeros(rest)], size(subset));
            }
        }
    }

    private int size(Subset subset) {
        return bySize ? Long.bitCount(subset.items()) : 0;
    }

    private static void add(long[] partners, long[] counts, int ownSize) {
        for (int size = 0; size < partners.length; size++) {
            counts[ownSize + size] += partners[size];
        }
    }
}
