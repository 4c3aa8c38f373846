package io.github.knapcount.verify;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Queries;
import java.util.Arrays;

/** Recounts the low cells of each leaf's table, which is all of a small one. Samples are not checked. */
final class VerifiedLeaf extends Verified implements LeafSampler {
    private static final int MAX_ADDITIONS = 1 << 20;

    private final LeafSampler leaf;

    VerifiedLeaf(LeafSampler leaf, String title) {
        super(leaf, title);
        this.leaf = leaf;
    }

    @Override
    public int binSize(int items, int mostThatFit) {
        int size = leaf.binSize(items, mostThatFit);
        if (size < 1) {
            throw breach("its bin size is " + size);
        }
        return size;
    }

    @Override
    public KnapsackSampler build(int[] weights, int limit, Context context) {
        int[] original = weights.clone();
        KnapsackSampler sampler = leaf.build(weights, limit, context);
        if (sampler == null) {
            throw breach("it built no sampler");
        }
        return new KnapsackSampler() {
            @Override
            public CountTable table() {
                CountTable table = sampler.table();
                check(original, limit, table);
                return table;
            }

            @Override
            public void sample(Queries queries) {
                sampler.sample(queries);
            }
        };
    }

    private void check(int[] weights, int limit, CountTable table) {
        requireLength(table, limit + 1L);
        double[] counts = new double[Math.min(limit, MAX_ADDITIONS / (weights.length + 1)) + 1];
        Arrays.fill(counts, 1);
        for (int weight : weights) {
            for (int k = counts.length - 1; k >= weight; k--) {
                counts[k] += counts[k - weight];
            }
        }
        // Each item adds one rounding to a cell.
        double tolerance = 0x1p-40 + (weights.length + 2.0) * 0x1p-52;
        for (int k = 0; k < counts.length && counts[k] < 0x1p1000; k++) {
            requireCell(table, k, counts[k], 0, tolerance);
        }
    }
}
