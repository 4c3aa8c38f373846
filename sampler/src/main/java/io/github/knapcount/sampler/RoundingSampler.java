package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.CountTable;
import java.util.random.RandomGenerator;

/**
 * Lemma 4.6 ({@code lemma:roundingsampler}): moves a sampler to another scale S, in time linear in its table and with
 * no error in the table. A weight in [yS, (y+1)S) becomes y cells if it is at most the threshold r_y, which is uniform
 * in that range, and y + 1 cells otherwise. That map is monotone and unbiased, takes two values S apart, and keeps 0.
 *
 * <p>The lemma's proof looks at one subset at a time, so the thresholds need not be independent. Here they step through
 * their ranges by the golden ratio from one random start: nothing is stored, and their errors cancel across cells.
 */
final class RoundingSampler extends ApproximateKnapsackSampler {
    private final ApproximateKnapsackSampler inner;
    private final CellMap map;

    private RoundingSampler(ApproximateKnapsackSampler inner, CellMap map) {
        super(map.roundTable(inner.table()), map.scale(), inner.holdsEmptySet());
        this.inner = inner;
        this.map = map;
    }

    /** Rounds a single weight as Equation 7 ({@code eq:def-wi}) does, and returns it in cells. */
    static long round(long weight, long scale, RandomGenerator random) {
        return (weight + random.nextLong(scale)) / scale;
    }

    static ApproximateKnapsackSampler round(ApproximateKnapsackSampler inner, long scale, RandomGenerator random) {
        if (scale == inner.scale()) {
            return inner;
        }
        return new RoundingSampler(
                inner, new CellMap(inner.table().length() - 1, inner.scale(), scale, random.nextLong(scale)));
    }

    @Override
    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = map.innerCell(cells[i]);
        }
        inner.query(draws, cells, coins, picks);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = map.outerCell(cells[i]);
        }
    }

    /** The rounding of the cells from 0 to {@code innerLast}. */
    private record CellMap(int innerLast, long innerScale, long scale, long start) {
        CountTable roundTable(CountTable table) {
            int length = outerCell(innerLast) + 1;
            CountTable.Builder rounded = CountTable.builder(length);
            for (int y = 0; y < length; y++) {
                rounded.setPacked(y, table.packed(innerCell(y)));
            }
            return rounded.build();
        }

        /** The paper's r_y. Its offset is the uniform start plus a fixed number, modulo S, so it is uniform too. */
        private long threshold(int y) {
            long offset = start + Math.multiplyHigh((y * Coins.GOLDEN_GAMMA) >>> 1, 2 * scale) - scale;
            return y * scale + offset + (scale & (offset >> 63));
        }

        /** Returns the last inner cell that rounds to {@code y} or below. */
        int innerCell(int y) {
            return (int) Math.min(innerLast, threshold(y) / innerScale);
        }

        int outerCell(int innerCell) {
            long weight = innerCell * innerScale;
            int y = Math.toIntExact(weight / scale);
            return y + (int) ((threshold(y) - weight) >>> 63);
        }
    }
}
