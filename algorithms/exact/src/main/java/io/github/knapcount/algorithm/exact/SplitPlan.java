package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Decides the groups before {@code cut} in a {@link SparseTable}, then asks how many subsets of the light items after
 * it fit each open room. Either side may be empty.
 */
record SplitPlan(GroupedItems items, int cut, Tail tail, double seconds, double bytes) implements ExactMethod {
    /** Below this share of the total the table fills early anyway, and heavy items first keep its counts short. */
    static final int HEAVY_FIRST_RATIO = 32;

    /** How the light items are counted. */
    enum Tail {
        /** Two tables of half the items, so of half the limbs, and one dot product a room. */
        HALVES,
        /** One table, read at each room. */
        TABLE,
        RECURRENCE
    }

    @Override
    public String method() {
        String heavy = items.size() - items.sizeFrom(cut) >= 2L * cut ? "binomials" : "sparse-table";
        String light = tail == Tail.RECURRENCE ? "recurrence" : "table";
        return cut == items.groups() ? heavy : cut == 0 ? light : heavy + "+" + light;
    }

    @Override
    public BigInteger count(Context context) {
        return items.originalCount(countItems(context));
    }

    private BigInteger countItems(Context context) {
        SparseTable heavy = new SparseTable(items, cut, context);
        BigInteger count = heavy.settled();
        if (heavy.rooms().isEmpty()) {
            return count;
        }
        BigInteger unit = BigInteger.ZERO;
        for (int g = cut; g < items.groups() && !unit.equals(BigInteger.ONE); g++) {
            unit = unit.gcd(items.weight(g));
        }
        BigInteger total = items.totalFrom(cut).divide(unit);
        // The count is a sum of factor × (light subsets within a room); the complement keeps each room below half.
        TreeMap<Integer, BigInteger> factors = new TreeMap<>();
        for (SparseTable.Room room : heavy.rooms()) {
            context.checkpoint();
            BigInteger left = room.left().divide(unit);
            BigInteger other = total.subtract(left).subtract(BigInteger.ONE);
            BigInteger factor = room.ways();
            if (other.compareTo(left) < 0) {
                count = count.add(factor.shiftLeft(items.sizeFrom(cut)));
                factor = factor.negate();
            }
            int key = left.min(other).intValueExact();
            factors.put(key, factor.add(factors.getOrDefault(key, BigInteger.ZERO)));
        }
        IntFunction<BigInteger> light = lightCounts(unit, factors.lastKey(), context);
        for (Map.Entry<Integer, BigInteger> entry : factors.entrySet()) {
            context.checkpoint();
            count = count.add(entry.getValue().multiply(light.apply(entry.getKey())));
        }
        return count;
    }

    /** Returns the number of light subsets within each room up to the limit, to be asked in ascending order. */
    private IntFunction<BigInteger> lightCounts(BigInteger unit, int limit, Context context) {
        BigInteger heaviest = unit.multiply(BigInteger.valueOf(limit));
        int first = cut;
        while (first < items.groups() && items.weight(first).compareTo(heaviest) > 0) {
            first++;
        }
        int[] weights = new int[items.groups() - first];
        int[] copies = new int[weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = items.weight(first + i).divide(unit).intValueExact();
            copies[i] = items.copies(first + i);
        }
        if (tail == Tail.RECURRENCE) {
            Recurrence recurrence = new Recurrence(weights, copies);
            Meter meter = new Meter(context, "running the recurrence", limit);
            return room -> recurrence.countAtMost(room, meter);
        }
        boolean heavyFirst =
                items.totalFrom(first).compareTo(heaviest.multiply(BigInteger.valueOf(HEAVY_FIRST_RATIO))) > 0;
        int[][] parts = deal(weights, copies, items.sizeFrom(first), heavyFirst);
        double work = 0;
        for (int[] part : parts) {
            work += DenseTable.work(part, limit);
        }
        Meter meter = new Meter(context, "filling the table", work);
        DenseTable[] tables = new DenseTable[parts.length];
        boolean spareThreads = context.threads() > parts.length;
        context.forEach(parts.length, i -> tables[i] = new DenseTable(parts[i], limit, spareThreads, meter, context));
        tables[0].accumulate();
        return room -> tail == Tail.TABLE ? tables[0].get(room) : tables[0].productCoefficient(tables[1], room);
    }

    /**
     * Assigns the items to the tables in turn. Adding light items first keeps a table short for as long as possible.
     */
    private int[][] deal(int[] weights, int[] copies, int size, boolean heavyFirst) {
        int[][] parts = tail == Tail.TABLE
                ? new int[][] {new int[size]}
                : new int[][] {new int[(size + 1) / 2], new int[size / 2]};
        int dealt = 0;
        for (int i = 0; i < weights.length; i++) {
            int g = heavyFirst ? i : weights.length - 1 - i;
            for (int copy = 0; copy < copies[g]; copy++, dealt++) {
                parts[dealt % parts.length][dealt / parts.length] = weights[g];
            }
        }
        return parts;
    }
}
