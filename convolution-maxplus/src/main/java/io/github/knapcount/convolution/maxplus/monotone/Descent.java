package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds the (max,+) convolution and its false-positive segments (Lemma 6.2, {@code lem:falsepositivesegs} in Feng and
 * Jin), one bit at a time, after Chi, Duan, Xie and Zhang, and Bringmann, Dürr and Polak. It is right for every modulus
 * {@code p} of at least 16. For a random prime near {@code √M}, the expected time and memory are {@code Õ(n√M)}.
 *
 * <p>A segment's <em>gap</em> is the level's maximum minus the segment's sum. At level {@code l}, the segment is
 * <em>suspect</em> if {@code 2^l · gap} is within {@code 2^(l+1)} of a non-zero multiple of {@code p}. A gap differs by
 * at most 2 from twice the gap one level up, so every suspect lies within a suspect of that level. So does every pair
 * whose sum is congruent, but not equal, to a candidate for the maximum.
 *
 * <p>Sources: Chi, Duan, Xie and Zhang, "Faster Min-Plus Product for Monotone Instances", STOC 2022, arXiv:2204.04500;
 * Bringmann, Dürr and Polak, "Even Faster Knapsack via Rectangular Monotone Min-Plus Convolution and Balancing", ESA
 * 2024, doi:10.4230/LIPIcs.ESA.2024.33.
 */
final class Descent {
    private static final int OUTPUTS_PER_TASK = 256;
    private static final int[] NONE = {};

    /** The convolution at the level last reached. */
    final int[] maxima;

    /** For each output, the suspects of that level. At level 0, only those less than the depth above such a multiple. */
    final int[][] suspects;

    private final int depth;
    private final int p;
    private final Context context;
    private final AtomicLong bytesHeld = new AtomicLong();

    /** Takes non-decreasing arrays with entries from 0 to 2^30 - 1, a depth of at most 3, and a top level of at least 1. */
    Descent(int[] a, int[] b, int outputs, int depth, int p, int topLevel, Context context) {
        this.depth = depth;
        this.p = p;
        this.context = context;
        maxima = new int[outputs];
        suspects = new int[outputs][];
        Arrays.fill(suspects, NONE);
        Level level = new Level(a, b, topLevel);
        listEverySegment(level);
        while (level.shift > 0) {
            Level finer = new Level(a, b, level.shift - 1);
            refine(level, finer);
            level = finer;
        }
    }

    private void listEverySegment(Level level) {
        forEachOutput((k, segments) -> {
            segments.split(
                    level, k, Math.max(0, k - level.b.values.length + 1), Math.min(k, level.a.values.length - 1));
            int maximum = 0;
            for (int s = 0; s < segments.size; s++) {
                maximum = Math.max(maximum, segments.sums[s]);
            }
            maxima[k] = maximum;
            keepSuspects(level.shift, k, segments);
        });
    }

    /**
     * The finer maximum is twice the coarser one, plus 0, 1 or 2: the largest of those that some pair attains. Lowering
     * {@code i} within its run lowers no sum, so only the starts of runs and the output's least {@code i} matter.
     */
    private void refine(Level coarse, Level fine) {
        int[][] candidates = new int[2][maxima.length];
        Arrays.setAll(candidates[0], k -> 2 * maxima[k] + 1);
        Arrays.setAll(candidates[1], k -> 2 * maxima[k] + 2);
        int[][] congruent = new CongruentPairs(fine.a.values, fine.b.values, p, context).countRunStarts(candidates);
        forEachOutput((k, segments) -> {
            for (int start : suspects[k]) {
                segments.split(fine, k, start, coarse.segmentEnd(k, start));
            }
            int upper = candidates[1][k];
            for (int s = 0; s < segments.size; s++) {
                // A suspect's gap is far from 0, so none of these pairs equals a candidate.
                int below = (upper - segments.sums[s]) % p;
                if (below <= 1 && fine.a.first[segments.starts[s]] == segments.starts[s]) {
                    congruent[1 - below][k]--;
                }
            }
            maxima[k] = Math.max(2 * maxima[k], fine.sum(k, Math.max(0, k - fine.b.values.length + 1)));
            for (int row = 0; row < 2; row++) {
                if (congruent[row][k] > 0 && candidates[row][k] <= fine.largestSum()) {
                    maxima[k] = Math.max(maxima[k], candidates[row][k]);
                }
            }
            keepSuspects(fine.shift, k, segments);
        });
    }

    private void keepSuspects(int shift, int k, Segments segments) {
        int reach = shift == 0 ? 0 : 2 << shift;
        int width = shift == 0 ? depth - 1 : 2 * reach;
        int kept = 0;
        for (int s = 0; s < segments.size; s++) {
            long raised = ((long) (maxima[k] - segments.sums[s]) << shift) + reach;
            segments.starts[kept] = segments.starts[s];
            kept += raised >= p && raised % p <= width ? 1 : 0;
        }
        if (kept != suspects[k].length
                && bytesHeld.addAndGet((long) Integer.BYTES * (kept - suspects[k].length)) > context.memoryBudget()) {
            throw ResourceLimitException.memory("the (max,+) convolution needs more than the "
                    + (context.memoryBudget() >> 20) + " MB available; raise the heap size (-Xmx)");
        }
        suspects[k] = kept == 0 ? NONE : Arrays.copyOf(segments.starts, kept);
    }

    private void forEachOutput(Step step) {
        context.forEach((maxima.length - 1) / OUTPUTS_PER_TASK + 1, task -> {
            Segments segments = new Segments();
            int from = task * OUTPUTS_PER_TASK;
            for (int k = from; k < Math.min(maxima.length, from + OUTPUTS_PER_TASK); k++) {
                context.checkpoint();
                segments.size = 0;
                step.run(k, segments);
            }
        });
    }

    private interface Step {
        void run(int k, Segments empty);
    }

    /** A reusable list of one output's segments. */
    private static final class Segments {
        int[] starts = new int[16];
        int[] sums = new int[16];
        int size;

        /** Appends the segments that make up the indices {@code from} to {@code to}. */
        void split(Level level, int k, int from, int to) {
            for (int i = from; i <= to; i = level.segmentEnd(k, i) + 1) {
                if (size == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * size);
                    sums = Arrays.copyOf(sums, 2 * size);
                }
                starts[size] = i;
                sums[size++] = level.sum(k, i);
            }
        }
    }
}
