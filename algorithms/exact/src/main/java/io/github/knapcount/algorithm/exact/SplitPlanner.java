package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest {@link SplitPlan} in two passes over the groups. The constants are seconds or bytes a step, fitted
 * to runs on one core; they decide which method runs, never what it returns.
 */
final class SplitPlanner {
    private static final double LIMB_ADDITION = 0.3e-9;
    private static final double LIMB_ADDITION_BEYOND_CACHE = 0.6e-9;
    private static final double CACHE_CELLS = 2e6;
    private static final double LIMB_PRODUCT = 0.8e-9;
    private static final double LIMB_STORAGE = 6e-9;
    private static final double BLOCK_OVERHEAD_CELLS = 100;
    private static final double ROOM_MERGE = 40e-9;
    private static final double ROOM_LOOKUP = 300e-9;
    private static final double ROOM_BYTES = 200;
    private static final double BIG_OPERATION = 25e-9;
    private static final double BIT_ADDITION = 0.04e-9;
    private static final double BIT_DIVISION = 0.25e-9;

    private final GroupedItems items;
    private final SubsetBound subsetBound;
    private final double capacity;

    // Of the groups from each index on: their divisor, the limb additions of one table and of two halves (as if the
    // divisor were 1), and the sum of the distinct weights.
    private final BigInteger[] unit;
    private final double[] tableWork;
    private final double[] halvesWork;
    private final double[] distinctTotal;

    SplitPlanner(GroupedItems items) {
        this.items = items;
        subsetBound = new SubsetBound(items);
        int groups = items.groups();
        unit = new BigInteger[groups + 1];
        tableWork = new double[groups + 1];
        halvesWork = new double[groups + 1];
        distinctTotal = new double[groups + 1];
        unit[groups] = BigInteger.ZERO;
        capacity = items.capacity().doubleValue();
        for (int g = groups - 1; g >= 0; g--) {
            unit[g] = unit[g + 1].equals(BigInteger.ONE) ? BigInteger.ONE : unit[g + 1].gcd(items.weight(g));
            double weight = items.weight(g).doubleValue();
            // Both are taken two thirds through the group, as work grows with the square of the items.
            double total = items.totalFrom(g + 1).doubleValue() + weight * (2.0 * items.copies(g) + 1) / 3;
            double bits = (2 * subsetBound.bits(g, groups) + subsetBound.bits(g + 1, groups)) / 3;
            tableWork[g] = tableWork[g + 1] + items.copies(g) * Math.min(capacity - weight, total / 2) * limbs(bits);
            halvesWork[g] = halvesWork[g + 1]
                    + items.copies(g) * Math.min(capacity - weight, total / 4) * limbs(halfBits(bits, g));
            distinctTotal[g] = distinctTotal[g + 1] + weight;
        }
    }

    /** Returns the fastest plan within both limits, if there is one. */
    @Nullable
    ExactMethod cheapest(double maxSeconds, long maxBytes) {
        ExactMethod best = null;
        double bestSeconds = maxSeconds;
        RoomBound bound = new RoomBound(items, subsetBound);
        double rooms = 1;
        double seconds = 0;
        double bytes = 0;
        for (int cut = 0; seconds <= bestSeconds && bytes <= maxBytes; cut++) {
            if (cut == items.groups()) {
                return new SplitPlan(items, cut, SplitPlan.Tail.TABLE, seconds, bytes);
            }
            for (SplitPlan.Tail tail : SplitPlan.Tail.values()) {
                ExactMethod plan = withTail(cut, tail, rooms, seconds, bytes);
                if (plan != null && plan.seconds() < bestSeconds && plan.bytes() <= maxBytes) {
                    best = plan;
                    bestSeconds = plan.seconds();
                }
            }
            double next = bound.after(cut);
            double waysBits = subsetBound.bits(0, cut + 1);
            double roomBits = waysBits + items.capacity().bitLength();
            double rowBytes = 0;
            if (items.copies(cut) == 1) {
                seconds += rooms * (ROOM_MERGE + roomBits * BIT_ADDITION);
            } else {
                int copies = items.copies(cut);
                double picks = Math.min(copies, bound.picks(cut));
                double rowBits = subsetBound.bits(cut, cut + 1);
                double rowLength = rooms == 1 ? bound.fanOut(cut) + 1 : picks + 1;
                double product = product(subsetBound.bits(0, cut), rowBits) + roomBits * BIT_ADDITION;
                seconds += rowStart(copies, picks, rowBits, cut == 0 && items.groups() == 1)
                        + rowLength * (BIG_OPERATION + rowBits * (BIT_DIVISION + 2 * BIT_ADDITION))
                        + rooms * (bound.fanOut(cut) + 1) * (ROOM_LOOKUP / 2 + product)
                        + next * 2 * ROOM_LOOKUP;
                rowBytes = rowLength * (ROOM_BYTES + rowBits / 4) + copies;
            }
            bytes = Math.max(bytes, rowBytes + (rooms + next) * (ROOM_BYTES + roomBits / 8));
            rooms = next;
        }
        return best;
    }

    private @Nullable ExactMethod withTail(
            int cut, SplitPlan.Tail tail, double rooms, double heavySeconds, double heavyBytes) {
        double cells =
                SubsetBound.ratio(items.capacity().min(items.totalFrom(cut).shiftRight(1)), unit[cut]) + 1;
        double divisor = unit[cut].doubleValue();
        if (cells >= DenseTable.MAX_CELLS || Double.isInfinite(divisor)) {
            return null;
        }
        double bits = subsetBound.bits(cut, items.groups());
        double queries = Math.min(rooms, cells);
        double seconds =
                rooms * ROOM_LOOKUP + queries * (product(subsetBound.bits(0, cut), bits) + bits * BIT_DIVISION);
        double bytes = rooms * ROOM_BYTES / 2;
        if (tail == SplitPlan.Tail.RECURRENCE) {
            double operations = 3.0 * (items.groups() - cut) + 1;
            seconds += cells * (operations * (BIG_OPERATION + 0.7 * bits * BIT_ADDITION) + 0.7 * bits * BIT_DIVISION);
            bytes += (distinctTotal[cut] / divisor + 4) * (ROOM_BYTES / 3 + bits / 8);
        } else {
            boolean halves = tail == SplitPlan.Tail.HALVES;
            double limbs = limbs(halves ? halfBits(bits, cut) : bits);
            double stored = (halves ? 2 : 1) * cells * limbs;
            // Where heavy items go first, counts stay short for most of the run.
            boolean heavyFirst = items.totalFrom(cut).doubleValue() > SplitPlan.HEAVY_FIRST_RATIO * capacity;
            double work = (halves ? halvesWork : tableWork)[cut] / divisor;
            double additions =
                    (heavyFirst && limbs > 2 ? work / 2 : work) + items.sizeFrom(cut) * limbs * BLOCK_OVERHEAD_CELLS;
            seconds += additions * (cells > CACHE_CELLS ? LIMB_ADDITION_BEYOND_CACHE : LIMB_ADDITION)
                    + stored * LIMB_STORAGE
                    + (halves ? queries * cells * limbs * (limbs + 2) * LIMB_PRODUCT : 0);
            bytes += (stored + cells) * Long.BYTES + (double) items.sizeFrom(cut) * Integer.BYTES;
        }
        return new SplitPlan(items, cut, tail, heavySeconds + seconds, heavyBytes + bytes);
    }

    /** Half of the items have the whole capacity to themselves, so they keep up to about 0.75 of the bits. */
    private double halfBits(double bits, int from) {
        return Math.min(0.75 * bits, items.sizeFrom(from) / 2.0);
    }

    private static double limbs(double bits) {
        return Math.max(1, bits / CellLimbs.BITS + 0.5);
    }

    /** Returns the time of the first binomial and partial sum. Only a lone group is known to start at its picks. */
    private static double rowStart(int copies, double picks, double bits, boolean alone) {
        double terms = alone ? Math.min(picks, Math.abs(copies / 2.0 - picks)) : Math.min(picks, copies / 4.0);
        double stretch = Math.max(1, Math.min(terms, Binomials.stretch(copies)));
        double seriesBits = Math.max(bits, stretch * Math.getExponent((double) copies));
        return 2 * product(bits, bits) + 7 * terms / stretch * product(seriesBits, seriesBits) + terms * ROOM_LOOKUP;
    }

    /** Returns the time of a {@link BigInteger} product: quadratic when short, and Toom–Cook's power when long. */
    private static double product(double bitsA, double bitsB) {
        double shorter = Math.min(bitsA, bitsB) + 64;
        double longer = Math.max(bitsA, bitsB) + 64;
        return BIG_OPERATION + longer * Math.min(shorter * 0.4e-12, Math.sqrt(shorter) * 0.06e-9);
    }
}
