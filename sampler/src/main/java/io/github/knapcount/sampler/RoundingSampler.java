package io.github.knapcount.sampler;

import io.github.knapcount.spi.CountTable;
import java.util.random.RandomGenerator;

/**
 * {@code lemma:roundingsampler}: moves a sampler to another scale, in time linear in its table and with no error in the
 * table. Weight w becomes ⌊(w + r) / S⌋ cells, for one offset r that is uniform in [0, S). That map is monotone and
 * unbiased, takes two values S apart, and keeps 0. The paper draws an offset for each cell, but its proof looks at one
 * subset at a time, so one offset serves them all.
 */
final class RoundingSampler implements Node {
    private final Node inner;
    private final int innerLast;
    private final long innerScale;
    private final long scale;
    private final long offset;

    private RoundingSampler(Subtree inner, long scale, long offset) {
        this.inner = inner.node();
        innerLast = inner.table().length() - 1;
        innerScale = inner.scale();
        this.scale = scale;
        this.offset = offset;
    }

    /** Rounds a single weight as {@code eq:def-wi} does, and returns it in cells. */
    static long round(long weight, long scale, RandomGenerator random) {
        return (weight + random.nextLong(scale)) / scale;
    }

    static Subtree round(Subtree inner, long scale, RandomGenerator random) {
        if (scale == inner.scale()) {
            return inner;
        }
        RoundingSampler sampler = new RoundingSampler(inner, scale, random.nextLong(scale));
        return new Subtree(sampler, sampler.roundTable(inner.table()), scale, inner.holdsEmptySet());
    }

    @Override
    public void sample(int[] draws, int[] cells, Coins coins, Picks picks) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (int) Math.min(innerLast, threshold(cells[i]) / innerScale);
        }
        inner.sample(draws, cells, coins, picks);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = outerCell(cells[i]);
        }
    }

    private CountTable roundTable(CountTable table) {
        int length = outerCell(innerLast) + 1;
        CountTable.Builder rounded = CountTable.builder(length);
        // Steps through threshold(y) / innerScale without dividing.
        long cell = threshold(0) / innerScale;
        long remainder = threshold(0) % innerScale;
        long cellStep = scale / innerScale;
        long remainderStep = scale % innerScale;
        for (int y = 0; y < length; y++) {
            rounded.setPacked(y, table.packed((int) Math.min(cell, innerLast)));
            remainder += remainderStep - innerScale;
            long borrow = remainder >> 63;
            remainder += innerScale & borrow;
            cell += cellStep + 1 + borrow;
        }
        return rounded.build();
    }

    /** The paper's r_y: the largest weight that rounds to cell {@code y} or below. */
    private long threshold(int y) {
        return (y + 1L) * scale - 1 - offset;
    }

    private int outerCell(int innerCell) {
        return Math.toIntExact((innerCell * innerScale + offset) / scale);
    }
}
