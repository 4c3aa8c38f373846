package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.CountTable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.random.RandomGenerator;

/**
 * Lemma 5.13 ({@code lem:samplernchoose1}): the sampler for taking exactly one of N alternatives. Its table is exact,
 * building takes O(N + L) time, and a query takes constant time.
 */
final class ChoiceSampler extends ApproximateKnapsackSampler {
    /** The alternatives by rounded weight. */
    private final int[] items;

    private final int[] rounded;

    /** How many alternatives weigh at most each number of cells. */
    private final int[] atMost;

    private ChoiceSampler(int[] items, int[] rounded, int[] atMost, CountTable table, long scale) {
        super(table, scale, false);
        this.items = items;
        this.rounded = rounded;
        this.atMost = atMost;
    }

    static ApproximateKnapsackSampler build(ScaledItems scaled, long scale, RandomGenerator random) {
        int[] items = scaled.alternatives();
        int[] rounded = new int[items.length];
        for (int i = 0; i < items.length; i++) {
            rounded[i] = Math.toIntExact(RoundingSampler.round(scaled.weight(items[i]), scale, random));
        }
        IntArrays.radixSort(rounded, items);
        int[] atMost = new int[rounded[rounded.length - 1] + 1];
        CountTable.Builder table = CountTable.builder(atMost.length);
        for (int cell = 0, seen = 0; cell < atMost.length; cell++) {
            while (seen < rounded.length && rounded[seen] == cell) {
                seen++;
            }
            atMost[cell] = seen;
            table.setPacked(cell, CountTable.pack(seen, 0));
        }
        return new ChoiceSampler(items, rounded, atMost, table.build(), scale);
    }

    @Override
    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
        for (int i = 0; i < draws.length; i++) {
            int choice = coins.of(draws[i]).nextInt(atMost[cells[i]]);
            picks.include(draws[i], items, choice, 1);
            cells[i] = rounded[choice];
        }
    }
}
