package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;

/** Bounds the number of rooms that a {@link SparseTable} keeps open after each group, without listing them. */
final class RoomBound {
    /** A weight that falls below the one before by more than this share starts a new cluster. */
    private static final double CLUSTER_GAP = 1.0 / 16;

    private static final int FEW_PICKS = 32;
    private static final double ROUNDING_ALLOWANCE = 1e-9;

    private final GroupedItems items;
    private final SubsetBound subsetBound;
    private final Cluster all;
    private Cluster latest;
    private BigInteger divisor = BigInteger.ZERO;
    private double rooms = 1;

    RoomBound(GroupedItems items, SubsetBound subsetBound) {
        this.items = items;
        this.subsetBound = subsetBound;
        all = new Cluster(0, 1);
        latest = all;
    }

    /** Returns how many open rooms one room can become: they are a weight apart, and below the weight of the rest. */
    double fanOut(int group) {
        double window = Math.floor(SubsetBound.ratio(items.totalFrom(group + 1), items.weight(group))) + 1;
        return Math.min(Math.min(items.copies(group), picks(group)) + 1, window);
    }

    /** Returns the bound after this group. Groups must be passed in order. */
    double after(int group) {
        BigInteger weight = items.weight(group);
        if (group > 0 && SubsetBound.ratio(weight, items.weight(group - 1)) < 1 - CLUSTER_GAP) {
            latest = new Cluster(group, rooms);
        }
        // Rooms differ by multiples of the common divisor.
        divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(weight);
        double multiples = SubsetBound.ratio(items.capacity().min(items.totalFrom(group + 1)), divisor) + 1;
        double picks = openPicks(group);
        rooms = Math.min(rooms * fanOut(group), multiples);
        rooms = Math.min(rooms, StrictMath.pow(2, subsetBound.bits(0, group + 1)));
        rooms = Math.min(rooms, Math.min(all.rooms(group, picks), latest.rooms(group, picks)));
        return rooms;
    }

    /** Returns the most items that fit together among this group and the heavier ones. */
    double picks(int group) {
        return Math.floor(SubsetBound.ratio(items.capacity(), items.weight(group)));
    }

    /** Bounds the items, of this group and the heavier ones, that leave room for the lightest of all. */
    private double openPicks(int group) {
        double room =
                SubsetBound.ratio(items.capacity().subtract(items.weight(items.groups() - 1)), items.weight(group));
        if (room > FEW_PICKS) {
            return Math.floor(room);
        }
        double picks = 0;
        for (int g = group; g >= 0; g--) {
            double weight = SubsetBound.ratio(items.weight(g), items.weight(group));
            double fitting = Math.floor((room + ROUNDING_ALLOWANCE) / weight);
            if (fitting < items.copies(g)) {
                return picks + fitting;
            }
            picks += items.copies(g);
            room -= weight * items.copies(g);
        }
        return picks;
    }

    /** A run of groups. Where their weights are close, the sums of {@code k} of them lie in a short range. */
    private final class Cluster {
        private final int first;
        private final double roomsBefore;
        private BigInteger step = BigInteger.ZERO;

        Cluster(int first, double roomsBefore) {
            this.first = first;
            this.roomsBefore = roomsBefore;
        }

        double rooms(int last, double mostPicks) {
            BigInteger spread = items.weight(first).subtract(items.weight(last));
            step = step.equals(BigInteger.ONE) ? step : step.gcd(spread);
            double steps = last == first ? 0 : SubsetBound.ratio(spread, step);
            double size = items.sizeFrom(first) - items.sizeFrom(last + 1);
            double picks = Math.min(size, mostPicks);
            // Two sets of k items differ in at most min(k, size - k) items, each by at most the spread.
            if (picks > FEW_PICKS) {
                return roomsBefore * (picks + 1) * (1 + Math.min(picks / 2, size / 3) * steps);
            }
            double sums = 1;
            double subsets = 1;
            for (int k = 1; k <= picks; k++) {
                subsets *= (size - k + 1) / k;
                sums += k == size ? 1 : Math.min(subsets, 1 + Math.min(k, size - k) * steps);
            }
            return roomsBefore * sums;
        }
    }
}
