package io.github.knapcount.permutation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The sums of a value from one ascending list and a value from another, in ascending order but never listed.
 *
 * <p>Selection follows Monahan, <i>Algorithm 616</i>, ACM TOMS 10 (1984). Each row keeps its range of candidates, and one
 * pass over both lists compares them all with a pivot. The expected time is O(n log n). Randomness affects only the
 * time.
 */
final class PairwiseSums {
    /** The pivot is the matching quantile of at most this many random candidates. */
    private static final int SAMPLE = 255;

    private final BigDecimal[] rows;
    private final BigDecimal[] columns;
    private final boolean triangle;

    private PairwiseSums(List<BigDecimal> rows, List<BigDecimal> columns, boolean triangle) {
        this.rows = rows.toArray(new BigDecimal[0]);
        this.columns = columns.toArray(new BigDecimal[0]);
        this.triangle = triangle;
    }

    static PairwiseSums between(List<BigDecimal> first, List<BigDecimal> second) {
        return new PairwiseSums(first, second, false);
    }

    /** Takes each pair of one list once, and each value with itself. */
    static PairwiseSums within(List<BigDecimal> values) {
        return new PairwiseSums(values, values, true);
    }

    long size() {
        return triangle ? rows.length * (rows.length + 1L) / 2 : (long) rows.length * columns.length;
    }

    BigDecimal median() {
        BigDecimal lower = get((size() - 1) / 2);
        if (size() % 2 == 1) {
            return lower;
        }
        int[] from = starts();
        int[] to = ends();
        int[] above = cut(lower, true, from, to);
        if (count(from, above) > size() / 2) {
            return lower;
        }
        BigDecimal upper = rows[rows.length - 1].add(columns[columns.length - 1]);
        for (int row = 0; row < rows.length; row++) {
            upper = above[row] < to[row] ? upper.min(rows[row].add(columns[above[row]])) : upper;
        }
        return Decimals.half(lower.add(upper));
    }

    /** Returns the sum at a place, counted from 0. */
    BigDecimal get(long place) {
        SplittableRandom random = new SplittableRandom(place);
        int[] from = starts();
        int[] to = ends();
        long wanted = place;
        while (true) {
            BigDecimal pivot = pivot(wanted, from, to, random);
            int[] notBelow = cut(pivot, false, from, to);
            if (wanted < count(from, notBelow)) {
                to = notBelow;
                continue;
            }
            int[] above = cut(pivot, true, notBelow, to);
            wanted -= count(from, above);
            if (wanted < 0) {
                return pivot;
            }
            from = above;
        }
    }

    private BigDecimal pivot(long wanted, int[] from, int[] to, SplittableRandom random) {
        long candidates = count(from, to);
        BigDecimal[] sample = new BigDecimal[Math.min(SAMPLE, 1 + rows.length / 8)];
        long stride = Math.max(1, candidates / sample.length);
        int row = 0;
        long before = 0;
        for (int i = 0; i < sample.length; i++) {
            long pick = Math.min(candidates - 1, i * stride + random.nextLong(stride));
            while (pick - before >= to[row] - from[row]) {
                before += to[row] - from[row];
                row++;
            }
            sample[i] = rows[row].add(columns[from[row] + (int) (pick - before)]);
        }
        Arrays.sort(sample);
        return sample[(int) (wanted * Math.min(sample.length, candidates) / candidates)];
    }

    /** Returns for each row the first candidate that is at least the pivot, or that is above it. */
    private int[] cut(BigDecimal pivot, boolean above, int[] from, int[] to) {
        int[] cut = from.clone();
        int column = columns.length;
        for (int row = 0; row < rows.length; row++) {
            if (from[row] < to[row]) {
                BigDecimal rest = pivot.subtract(rows[row]);
                column = Math.min(column, to[row]);
                while (column > from[row] && columns[column - 1].compareTo(rest) >= (above ? 1 : 0)) {
                    column--;
                }
                cut[row] = Math.max(column, from[row]);
            }
        }
        return cut;
    }

    private int[] starts() {
        int[] starts = new int[rows.length];
        Arrays.setAll(starts, row -> triangle ? row : 0);
        return starts;
    }

    private int[] ends() {
        int[] ends = new int[rows.length];
        Arrays.fill(ends, columns.length);
        return ends;
    }

    private static long count(int[] from, int[] to) {
        long count = 0;
        for (int row = 0; row < from.length; row++) {
            count += to[row] - from[row];
        }
        return count;
    }
}
