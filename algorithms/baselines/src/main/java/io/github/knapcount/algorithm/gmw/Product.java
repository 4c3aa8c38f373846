package io.github.knapcount.algorithm.gmw;

import io.github.knapcount.algorithm.stepfunction.Positions;
import io.github.knapcount.algorithm.stepfunction.Steps;
import io.github.knapcount.spi.Context;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The thinned count of the union of two sets of items. Every pair of steps adds the product of their rises at the sum of
 * their positions. Pairs are swept a window at a time and summed in buckets. Only those in a bucket that rises by more
 * than the thinning allows are sorted.
 */
final class Product {
    private static final int BUCKET_BITS = 12;

    /** The most pairs in a window, for each step of the factors. */
    static final int WINDOW_PAIRS = 32;

    private final Positions rows;
    private final Positions columns;

    /**
     * A pair's rise must carry the scale {@link Thinning#ONE} once, so it is divided out of one factor: the row's if a
     * double then holds it, and otherwise the column's. A pair thus overflows only if the count does.
     */
    private final double[] rowRises;

    /** For each row, the rises of the columns in the scale that it needs. */
    private final double[][] columnRises;

    private final BigInteger capacity;
    private final Thinning thinning;
    private final Context context;
    private final Steps result;
    private final double[] buckets = new double[1 << BUCKET_BITS];
    private final boolean[] steep = new boolean[buckets.length];

    /** The window's first position, and the one past its last. */
    private final Positions window;

    /** The columns of each row that lie in the window. */
    private final int[] from;

    private final int[] to;
    private int shift;
    private double total;
    private double threshold;

    Product(Steps a, Steps b, BigInteger capacity, Thinning thinning, Context context) {
        Steps smaller = a.last() <= b.last() ? a : b;
        Steps larger = a.last() <= b.last() ? b : a;
        rows = smaller.positions;
        columns = larger.positions;
        rowRises = new double[rows.size];
        columnRises = new double[rows.size][];
        double[] scaled =
                IntStream.range(0, columns.size).mapToDouble(larger::rise).toArray();
        double[] plain = Arrays.stream(scaled).map(rise -> rise / Thinning.ONE).toArray();
        for (int row = 0; row < rows.size; row++) {
            double rise = smaller.rise(row);
            boolean sheds = Double.isFinite(rise / Thinning.ONE);
            rowRises[row] = sheds ? rise / Thinning.ONE : rise;
            columnRises[row] = sheds ? scaled : plain;
        }
        this.capacity = capacity;
        this.thinning = thinning;
        this.context = context;
        result = new Steps(capacity);
        window = Positions.upTo(capacity);
        from = new int[rows.size];
        to = new int[rows.size];
    }

    Steps compute() {
        BigInteger limit = capacity.min(rows.get(rows.size - 1).add(columns.get(columns.size - 1)))
                .add(BigInteger.ONE);
        long most = WINDOW_PAIRS * ((long) rows.size + columns.size);
        BigInteger start = BigInteger.ZERO;
        while (start.compareTo(limit) < 0) {
            context.checkpoint();
            BigInteger end = limit.min(start.add(BigInteger.ONE.shiftLeft(shift + BUCKET_BITS)));
            long pairs = open(start, end);
            if (pairs > most && shift > 0) {
                shift--;
                continue;
            }
            if (pairs > 0) {
                sweep(start);
            }
            start = end;
            shift += pairs < most / 3 ? 1 : 0;
        }
        return result;
    }

    private long open(BigInteger start, BigInteger end) {
        window.size = 0;
        window.add(start);
        window.add(end);
        long pairs = 0;
        int column = columns.size;
        for (int row = 0; row < rows.size; row++) {
            while (column > 0 && window.compareToSum(1, rows, row, columns, column - 1) <= 0) {
                column--;
            }
            to[row] = column;
            pairs += column - from[row];
        }
        return pairs;
    }

    private void sweep(BigInteger start) {
        fillBuckets();
        Positions sums = Positions.upTo(capacity);
        DoubleArrayList rises = new DoubleArrayList();
        IntArrayList homes = new IntArrayList();
        if (markSteepBuckets() && shift > 0) {
            collectSteepPairs(sums, rises, homes);
        }
        int[] order = IntStream.range(0, sums.size).toArray();
        IntArrays.quickSort(order, sums::compare);
        int next = 0;
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            if (shift > 0 && steep[bucket]) {
                while (next < order.length && homes.getInt(order[next]) == bucket) {
                    int pair = order[next++];
                    total += rises.getDouble(pair);
                    if (total > threshold && (next == order.length || sums.compare(pair, order[next]) != 0)) {
                        keep(sums.get(pair), total);
                    }
                }
                continue;
            }
            double before = total;
            total += buckets[bucket];
            if (total > threshold) {
                // Throughout a bucket in which the count rises little, the count before it is a lower bound that is
                // close enough.
                keep(start.add(BigInteger.valueOf(bucket).shiftLeft(shift)), shift == 0 ? total : before);
            }
        }
        System.arraycopy(to, 0, from, 0, to.length);
    }

    private void fillBuckets() {
        Arrays.fill(buckets, 0);
        for (int row = 0; row < rows.size; row++) {
            double rise = rowRises[row];
            double[] factors = columnRises[row];
            for (int column = from[row], end = to[row]; column < end; column++) {
                buckets[window.bucket(rows, row, columns, column, shift)] += rise * factors[column];
            }
        }
    }

    private boolean markSteepBuckets() {
        boolean any = false;
        double before = total;
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            steep[bucket] = before + buckets[bucket] > thinning.threshold(before);
            any |= steep[bucket];
            before += buckets[bucket];
        }
        return any;
    }

    private void collectSteepPairs(Positions sums, DoubleArrayList rises, IntArrayList homes) {
        for (int row = 0; row < rows.size; row++) {
            for (int column = from[row]; column < to[row]; column++) {
                int bucket = window.bucket(rows, row, columns, column, shift);
                if (steep[bucket]) {
                    sums.addSum(rows, row, columns, column);
                    rises.add(rowRises[row] * columnRises[row][column]);
                    homes.add(bucket);
                }
            }
        }
    }

    private void keep(BigInteger position, double value) {
        result.add(position, value);
        threshold = thinning.threshold(value);
    }
}
