package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides the groups of items from the heaviest down, and keeps each distinct <em>room</em> (capacity left) with the
 * number of ways to leave it. A room below zero is dropped. One that holds all the remaining items, or none of them, is
 * <em>settled</em>: its completions are counted at once. So super-increasing weights never leave more than one room.
 */
final class SparseTable {
    private static final int ROOMS_PER_CHECKPOINT = 1 << 10;

    private final GroupedItems items;
    private final Context context;
    private List<Room> rooms = new ArrayList<>();
    private BigInteger settled = BigInteger.ZERO;

    /** Decides the first {@code groups} groups. */
    SparseTable(GroupedItems items, int groups, Context context) {
        this.items = items;
        this.context = context;
        if (items.totalFrom(0).compareTo(items.capacity()) <= 0) {
            settled = BigInteger.ONE.shiftLeft(items.size());
        } else {
            rooms.add(new Room(items.capacity(), BigInteger.ONE));
        }
        for (int g = 0; g < groups && !rooms.isEmpty(); g++) {
            if (items.copies(g) == 1) {
                decideItem(g);
            } else {
                decideGroup(g);
            }
            context.progress().update("listing sums", (g + 1.0) / groups);
        }
    }

    /** Returns the open rooms, ascending. Each holds some undecided item, but not all of them. */
    List<Room> rooms() {
        return rooms;
    }

    /** Returns the number of solutions that pass through no open room. */
    BigInteger settled() {
        return settled;
    }

    /** Merges the rooms with their copies that take the item. */
    private void decideItem(int group) {
        BigInteger weight = items.weight(group);
        BigInteger rest = items.totalFrom(group + 1);
        BigInteger lightest = items.weight(items.groups() - 1);
        List<Room> next = new ArrayList<>(rooms.size() + rooms.size() / 2 + 1);
        int kept = countBelow(rest);
        int without = 0;
        int firstWith = countBelow(weight);
        int firstOpen = countBelow(weight.add(lightest));
        if (rest.signum() == 0) {
            firstOpen = rooms.size();
        }
        // No room holds this item and all the rest, or it would have been settled before.
        settled = settled.add(ways(firstWith, firstOpen))
                .add(ways(kept, rooms.size()).shiftLeft(items.sizeFrom(group + 1)));
        for (int with = firstOpen; with < rooms.size(); with++) {
            if ((with - firstOpen) % ROOMS_PER_CHECKPOINT == 0) {
                context.checkpoint();
            }
            BigInteger left = rooms.get(with).left().subtract(weight);
            BigInteger ways = rooms.get(with).ways();
            for (int order; without < kept && (order = rooms.get(without).left().compareTo(left)) <= 0; without++) {
                if (order < 0) {
                    next.add(rooms.get(without));
                } else {
                    ways = ways.add(rooms.get(without).ways());
                }
            }
            next.add(new Room(left, ways));
        }
        next.addAll(rooms.subList(without, kept));
        rooms = next;
    }

    /** Takes {@code k} of {@code m} equal items in {@code C(m, k)} ways. */
    private void decideGroup(int group) {
        BigInteger weight = items.weight(group);
        int from = Math.min(firstOpenPick(rooms.get(0), group), lastPick(rooms.get(0), group));
        Binomials row = new Binomials(items.copies(group), from, lastPick(rooms.get(rooms.size() - 1), group), context);
        Map<BigInteger, BigInteger> next = new HashMap<>();
        BigInteger lightest = items.weight(items.groups() - 1);
        BigInteger roomy = BigInteger.ZERO;
        for (Room room : rooms) {
            context.checkpoint();
            int first = firstOpenPick(room, group);
            int last = lastPick(room, group);
            roomy = roomy.add(room.ways().multiply(row.sumBelow(first)));
            BigInteger left = room.left().subtract(weight.multiply(BigInteger.valueOf(first)));
            for (int k = first; k <= last; k++) {
                context.checkpoint();
                BigInteger ways = room.ways().multiply(row.get(k));
                if (left.compareTo(lightest) < 0) {
                    settled = settled.add(ways);
                } else {
                    next.merge(left, ways, BigInteger::add);
                }
                left = left.subtract(weight);
            }
        }
        settled = settled.add(roomy.shiftLeft(items.sizeFrom(group + 1)));
        rooms = new ArrayList<>(next.size());
        next.forEach((left, ways) -> rooms.add(new Room(left, ways)));
        rooms.sort(Comparator.comparing(Room::left));
    }

    /** Returns the fewest items of the group after which the lighter items no longer all fit. */
    private int firstOpenPick(Room room, int group) {
        BigInteger excess = room.left().subtract(items.totalFrom(group + 1));
        return excess.signum() < 0 ? 0 : excess.divide(items.weight(group)).intValueExact() + 1;
    }

    private int lastPick(Room room, int group) {
        return room.left()
                .divide(items.weight(group))
                .min(BigInteger.valueOf(items.copies(group)))
                .intValue();
    }

    private BigInteger ways(int from, int to) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = from; i < to; i++) {
            sum = sum.add(rooms.get(i).ways());
        }
        return sum;
    }

    private int countBelow(BigInteger bound) {
        int low = 0;
        int high = rooms.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rooms.get(middle).left().compareTo(bound) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The capacity left by some decisions, and how many lead to it. */
    record Room(BigInteger left, BigInteger ways) {}
}
