package io.github.knapcount.benchmarks;

import io.github.knapcount.spi.CountTable;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Count tables like those that the sampler merges. */
public enum TableShape {
    /** Just above the leaves. */
    LOW(12_000, 60, 1),
    /** Halfway up the tree, and cut short. */
    MIDDLE(50_000, 1000, 0.4),
    /** Near the root, and cut short. */
    HIGH(200_000, 8000, 0.4),
    /** Weights close to one value: narrow bumps with flat stretches between them. */
    NEAR_LATTICE(100_000, 3000, 0.1),
    /** Many light items and five heavy ones, so that a huge jump repeats. */
    HEAVY_AND_LIGHT(100_000, 3000, 0.08);

    private static final int HEAVY_ITEMS = 5;

    private final int cells;
    private final int items;

    /** The table's length as a share of the weight of the items that are not heavy. */
    private final double share;

    TableShape(int cells, int items, double share) {
        this.cells = cells;
        this.items = items;
        this.share = share;
    }

    /** Counts the subsets of random items by the textbook recurrence, with an exponent for each cell. */
    CountTable table(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] sums = new double[cells];
        int[] exponents = new int[cells];
        Arrays.fill(sums, 1);
        int mean = (int) (cells / share / items);
        for (int item = 0; item < items; item++) {
            int weight = switch (this) {
                case NEAR_LATTICE -> mean + random.nextInt(2);
                case HEAVY_AND_LIGHT -> 1 + random.nextInt(mean / 4);
                default -> 1 + mean * 2 / 3 + random.nextInt(mean * 2 / 3);
            };
            for (int i = cells - 1; i >= weight; i--) {
                int gap = exponents[i - weight] - exponents[i];
                sums[i] += gap == 0 ? sums[i - weight] : Math.scalb(sums[i - weight], gap);
                if (sums[i] > 0x1p500) {
                    sums[i] *= 0x1p-500;
                    exponents[i] += 500;
                }
            }
        }
        int period = this == HEAVY_AND_LIGHT ? cells / HEAVY_ITEMS : cells;
        CountTable.Builder table = CountTable.builder(cells);
        for (int i = 0; i < cells; i++) {
            table.setPacked(i, CountTable.pack(sums[i % period], exponents[i % period] + i / period * items));
        }
        return table.build();
    }
}
