package io.github.knapcount.numerics;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Positive weights with the equal ones grouped, lightest first. */
public final class WeightGroups {
    private final Weights distinct;
    private final int[] copies;

    private WeightGroups(Weights distinct, int[] copies) {
        this.distinct = distinct;
        this.copies = copies;
    }

    /** Groups all the weights. */
    public static WeightGroups of(Weights weights) {
        return Objects.requireNonNull(upTo(weights, weights.max(), Integer.MAX_VALUE));
    }

    /** Groups the weights up to {@code heaviest} in one pass, which ends with null once too many of them differ. */
    public static @Nullable WeightGroups upTo(Weights weights, BigInteger heaviest, int mostGroups) {
        return weights.fitLongs()
                ? ofLongs(weights, heaviest.min(weights.max()).longValue(), mostGroups)
                : ofWide(weights, heaviest, mostGroups);
    }

    /** Returns the number of groups. */
    public int size() {
        return copies.length;
    }

    /** Returns each group's weight. */
    public Weights weights() {
        return distinct;
    }

    public int copies(int group) {
        return copies[group];
    }

    /** Returns the group of a weight that has one. */
    public int groupOf(BigInteger weight) {
        int low = 0;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            boolean lighter = distinct.fitLongs()
                    ? distinct.getLong(middle) < weight.longValue()
                    : distinct.get(middle).compareTo(weight) < 0;
            if (lighter) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Gives each of the {@code grouped} weights the value of its group. */
    public <T> List<T> spread(List<T> byGroup, Weights grouped) {
        List<T> byItem = new ArrayList<>(grouped.size());
        for (int item = 0; item < grouped.size(); item++) {
            byItem.add(byGroup.get(groupOf(grouped.get(item))));
        }
        return byItem;
    }

    private static @Nullable WeightGroups ofLongs(Weights weights, long heaviest, int mostGroups) {
        long[] distinct = new long[Math.max(1, Math.min(weights.size(), mostGroups))];
        long[] keys = new long[4 * Integer.highestOneBit(distinct.length)];
        int[] counts = new int[keys.length];
        int found = 0;
        for (int i = 0; i < weights.size(); i++) {
            long weight = weights.getLong(i);
            if (weight <= heaviest) {
                int slot = slot(keys, weight);
                if (counts[slot]++ == 0) {
                    if (found == mostGroups) {
                        return null;
                    }
                    keys[slot] = weight;
                    distinct[found++] = weight;
                }
            }
        }
        Arrays.sort(distinct, 0, found);
        int[] copies = new int[found];
        for (int group = 0; group < found; group++) {
            copies[group] = counts[slot(keys, distinct[group])];
        }
        return new WeightGroups(Weights.of(Arrays.copyOf(distinct, found)), copies);
    }

    /** Probes an open-addressed table whose length is a power of two; zero, which is no weight, marks a free slot. */
    private static int slot(long[] keys, long weight) {
        int slot = (int) ((weight * Coins.GOLDEN_GAMMA) >>> Long.numberOfLeadingZeros(keys.length - 1L));
        while (keys[slot] != 0 && keys[slot] != weight) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private static @Nullable WeightGroups ofWide(Weights weights, BigInteger heaviest, int mostGroups) {
        Map<BigInteger, Integer> counts = new HashMap<>();
        for (int i = 0; i < weights.size(); i++) {
            BigInteger weight = weights.get(i);
            if (weight.compareTo(heaviest) <= 0) {
                counts.put(weight, counts.getOrDefault(weight, 0) + 1);
                if (counts.size() > mostGroups) {
                    return null;
                }
            }
        }
        BigInteger[] distinct = counts.keySet().toArray(new BigInteger[0]);
        Arrays.sort(distinct);
        int[] copies = new int[distinct.length];
        for (int group = 0; group < copies.length; group++) {
            copies[group] = counts.getOrDefault(distinct[group], 0);
        }
        return new WeightGroups(Weights.of(distinct), copies);
    }
}
