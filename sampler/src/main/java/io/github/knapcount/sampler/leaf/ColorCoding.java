package io.github.knapcount.sampler.leaf;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * Draws a uniform subset among those of one size that fit a capacity, by the rejection sampling of Lemma 5.1
 * ({@code lem:leaf}).
 *
 * <p>A trial gives each item one of size² colors, and draws a rank below the number C of all such subsets. It succeeds
 * if the rank is that of a subset whose colors all differ. Every subset of this size has distinct colors with the same
 * probability q ≥ 1/2, so a trial returns each with probability exactly q/C.
 */
final class ColorCoding<S extends SubsetSeries<S>> {
    private final int[] weights;
    private final int[] lightest;
    private final S zero;
    private final S one;
    private final Context context;

    /** Takes ascending positive weights, and in {@code lightest[k]} the sum of the first {@code k} of them. */
    ColorCoding(int[] weights, int[] lightest, S zero, S one, Context context) {
        this.weights = weights;
        this.lightest = lightest;
        this.zero = zero;
        this.one = one;
        this.context = context;
    }

    /** Hands {@code pick} the indices of one of the {@code count} subsets, of which there is at least one. */
    void sample(int size, int capacity, BigInteger count, RandomGenerator random, IntConsumer pick) {
        int usable = itemsUpTo(capacity - lightest[size - 1]);
        while (!trial(partition(usable, size * size, random), size, capacity, below(count, random), pick)) {
            context.checkpoint();
        }
    }

    /** Returns an exactly uniform integer in [0, bound). */
    static BigInteger below(BigInteger bound, RandomGenerator random) {
        int bits = bound.bitLength();
        if (bits < Long.SIZE) {
            return BigInteger.valueOf(random.nextLong(bound.longValue()));
        }
        BigInteger value;
        do {
            value = BigInteger.ZERO;
            for (int left = bits; left > 0; left -= Integer.SIZE) {
                int taken = Math.min(left, Integer.SIZE);
                value = value.shiftLeft(taken).or(BigInteger.valueOf(random.nextLong() >>> (Long.SIZE - taken)));
            }
        } while (value.compareTo(bound) >= 0);
        return value;
    }

    /**
     * Ranks the subsets with distinct colors by their item in the last group that they use, so the products stop at
     * the group where the rank is reached. Row {@code k} counts, by size, such subsets of the first {@code k} groups.
     */
    private boolean trial(List<int[]> groups, int size, int capacity, BigInteger firstRank, IntConsumer pick) {
        List<List<S>> rows = new ArrayList<>();
        List<S> row = new ArrayList<>(Collections.nCopies(size, zero));
        row.set(0, one);
        Rank rank = new Rank(firstRank, capacity);
        long bytes = 0;
        for (int k = 0; k < groups.size(); k++) {
            if (k >= size - 1 && rank.takeFrom(groups.get(k), row.get(size - 1), pick)) {
                for (int earlier = k - 1, left = size - 1; left > 0; earlier--) {
                    left -= rank.takeFrom(groups.get(earlier), rows.get(earlier).get(left - 1), pick) ? 1 : 0;
                }
                return true;
            }
            rows.add(row);
            row = new ArrayList<>(row);
            int[] group = groups.get(k).clone();
            Arrays.setAll(group, i -> weights[group[i]]);
            // A part matters only if the later groups can complete it, in both size and weight.
            int fewest = Math.max(1, size - (groups.size() - k - 1));
            for (int part = Math.min(k + 1, size - 1); part >= fewest; part--) {
                context.checkpoint();
                int limit = capacity - lightest[size - part];
                row.set(part, row.get(part).plusProduct(row.get(part - 1), group, limit, context));
                bytes += row.get(part).bytes();
                FftLeafSampler.requireMemory(bytes * context.threads(), context);
            }
        }
        return false;
    }

    /** Returns the groups that are not empty, each in ascending order. */
    private static List<int[]> partition(int items, int colors, RandomGenerator random) {
        int[] colorOf = new int[items];
        int[] sizes = new int[colors];
        for (int item = 0; item < items; item++) {
            colorOf[item] = random.nextInt(colors);
            sizes[colorOf[item]]++;
        }
        int[][] byColor = new int[colors][];
        List<int[]> groups = new ArrayList<>();
        for (int item = items - 1; item >= 0; item--) {
            int color = colorOf[item];
            if (byColor[color] == null) {
                byColor[color] = new int[sizes[color]];
                groups.add(byColor[color]);
            }
            byColor[color][--sizes[color]] = item;
        }
        return groups;
    }

    private int itemsUpTo(int weight) {
        int items = 0;
        while (items < weights.length && weights[items] <= weight) {
            items++;
        }
        return items;
    }

    /** What is left of a rank and of the capacity while the rank is decoded. */
    private final class Rank {
        private BigInteger value;
        private int room;

        Rank(BigInteger value, int room) {
            this.value = value;
            this.room = room;
        }

        /** Picks the item whose completions from {@code rest} hold the rank, or else skips all their ranks. */
        boolean takeFrom(int[] group, S rest, IntConsumer pick) {
            for (int item : group) {
                BigInteger completions = rest.atMost(room - weights[item]);
                if (value.compareTo(completions) < 0) {
                    room -= weights[item];
                    pick.accept(item);
                    return true;
                }
                value = value.subtract(completions);
            }
            return false;
        }
    }
}
