package io.github.knapcount.sampler.leaf;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import java.util.Map;

/**
 * Variant 2 of Lemma 5.1 ({@code lem:leaf}): Jin and Wu's counting of subsets by size and weight, and color-coded
 * rejection sampling, both in exact integers. Building, and a query in expectation, cost Õ(items + poly(B) · limit),
 * where B is the most items of positive weight that fit the limit.
 *
 * <p>Sources: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267; Jin and Wu, "A Simple Near-Linear Pseudopolynomial Time Randomized Algorithm for Subset Sum", SOSA
 * 2019, arXiv:1807.11597.
 */
public final class FftLeafSampler implements LeafSampler {
    /** Smaller bins would add more merges than they save in queries. It affects time only. */
    private static final int MIN_BIN_SIZE = 8;

    private static final String CUTOFF = "cutoff";
    private static final int DEFAULT_CUTOFF = 16;

    /** The counts of this many items fit a long. */
    private static final int MAX_CUTOFF = 62;

    /** A table's cell, and the reference to its exact count. */
    private static final int TABLE_BYTES_PER_CELL = 16;

    @Override
    public String name() {
        return "fft";
    }

    @Override
    public String description() {
        return "power-series counting and color-coded sampling, for large bins of which few items fit";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                CUTOFF,
                "count bins of up to this many items without the power-series exponential, and try rejection before color coding (0 to "
                        + MAX_CUTOFF + ", default " + DEFAULT_CUTOFF + ")");
    }

    @Override
    public void checkOption(String key, String value) {
        parseCutoff(value);
    }

    /** Makes about as many bins as a solution can have items. */
    @Override
    public int binSize(int items, int mostThatFit) {
        return Math.max(MIN_BIN_SIZE, (items - 1) / mostThatFit + 1);
    }

    @Override
    public KnapsackSampler build(int[] weights, int limit, Context context) {
        requireMemory((limit + 1L) * TABLE_BYTES_PER_CELL, context);
        int cutoff =
                context.option(this, CUTOFF).map(FftLeafSampler::parseCutoff).orElse(DEFAULT_CUTOFF);
        return new FftLeaf(weights, limit, cutoff, context);
    }

    static void requireMemory(long bytes, Context context) {
        if (bytes > context.memoryBudget()) {
            throw ResourceLimitException.memory(
                    "the fft leaf needs at least " + (bytes >> 20) + " MB, but " + (context.memoryBudget() >> 20)
                            + " MB are available; raise the heap size (-Xmx) or use the dp leaf");
        }
    }

    private static int parseCutoff(String text) {
        if (!text.matches("[0-9]{1,2}") || Integer.parseInt(text) > MAX_CUTOFF) {
            throw new IllegalArgumentException(
                    "fft.cutoff must be a whole number from 0 to " + MAX_CUTOFF + ", not '" + text + "'");
        }
        return Integer.parseInt(text);
    }
}
