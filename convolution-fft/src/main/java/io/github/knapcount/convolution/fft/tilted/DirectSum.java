package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.List;

/**
 * The defining sum for chosen outputs, without the flat cells of {@code f} and the levels that are provably negligible.
 * It errs by less than 26 · 2^-41, packing included, on any input.
 */
final class DirectSum {
    /** The most outputs that are summed together. */
    static final int BATCH = 512;

    /** Rough nanoseconds for a term and for looking at a level. They have no part in the error bound. */
    static final double TERM_COST = 0.4;

    private static final double LEVEL_COST = 6;

    /** Outputs that share one exponent differ by at most this many bits, which keeps Kernels.FLOOR negligible. */
    private static final int MAX_SPREAD = 150;

    /** Adding in two tiers bounds the roundings of a term by 2^15 + 2^16, for any length. */
    private static final int TIER = 1 << 15;

    private static final int COST_SAMPLES = 16;

    private final Kernels kernels;
    private final Levels f;
    private final Operand g;
    private final int[] positions;
    private final int[] firstStep;

    /** A level this many bits below an output is dropped. All of them together are below 2^-45 of it. */
    private final int negligible;

    DirectSum(Kernels kernels, Levels f, Operand g, int end) {
        this.kernels = kernels;
        this.f = f;
        this.g = g;
        negligible = 48 + Math.getExponent((double) f.count);
        positions = new int[Math.min(end, f.cells.length())];
        firstStep = new int[f.count + 1];
        int steps = 0;
        for (int level = 0; level < f.count; level++) {
            for (int i = f.starts[level]; i < Math.min(end, f.starts[level + 1]); i++) {
                if (f.cells.packed(i) != f.cells.packed(i - 1)) {
                    positions[steps++] = i;
                }
            }
            firstStep[level + 1] = steps;
        }
    }

    /** Estimates from a few of the batches how many nanoseconds all take. */
    double cost(List<Span> batches) {
        int samples = Math.min(COST_SAMPLES, batches.size());
        double total = 0;
        for (int sample = 0; sample < samples; sample++) {
            Span batch = batches.get((int) ((2L * sample + 1) * batches.size() / (2L * samples)));
            double least = largestTerm(batch.from()) - negligible;
            for (int level = 0; level < f.count && f.starts[level] < batch.to(); level++) {
                total += LEVEL_COST;
                if (term(level, batch.to() - 1) >= least) {
                    total += (firstStep[level + 1] - firstStep[level]) * (20 + TERM_COST * batch.length());
                }
            }
        }
        return total * batches.size() / samples;
    }

    /** Sets the cells of a batch, {@code offset} places further on in {@code product}. */
    void solve(Span batch, CountTable.Builder product, int offset, Context context) {
        context.checkpoint();
        double low = largestTerm(batch.from());
        double high = largestTerm(batch.to() - 1);
        if (high - low > MAX_SPREAD) {
            int middle = (batch.from() + batch.to()) >>> 1;
            solve(new Span(batch.from(), middle), product, offset, context);
            solve(new Span(middle, batch.to()), product, offset, context);
            return;
        }
        int reference = (int) high;
        long[] cells = new long[batch.length() + Kernels.GROUP];
        double[] sums = new double[cells.length];
        double[] totals = new double[batch.length()];
        int terms = 0;
        for (int level = 0; level < f.count && f.starts[level] < batch.to(); level++) {
            if (term(level, batch.to() - 1) < low - negligible) {
                continue;
            }
            for (int s = firstStep[level]; s < firstStep[level + 1] && positions[s] < batch.to(); s++) {
                int i = positions[s];
                int exponent = CountTable.exponent(f.cells.packed(i));
                double step = CountTable.unpack(f.cells.packed(i), exponent)
                        - CountTable.unpack(f.cells.packed(i - 1), exponent);
                int first = Math.max(i, batch.from());
                int count = batch.to() - first;
                g.copy(first - i, count, cells);
                kernels.accumulate(
                        cells, count, TableTilt.shift(reference - exponent), step, sums, first - batch.from());
                if (++terms % TIER == 0) {
                    context.checkpoint();
                    for (int r = 0; r < totals.length; r++) {
                        totals[r] += sums[r];
                        sums[r] = 0;
                    }
                }
            }
        }
        for (int r = 0; r < totals.length; r++) {
            product.setPacked(offset + batch.from() + r, CountTable.pack(totals[r] + sums[r], reference));
        }
    }

    /** Returns a lower bound on the logarithm of output {@code k}, which is at least {@code F(i) G(k - i)} for any i. */
    private double largestTerm(int k) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int level = 0; level < f.count && f.starts[level] <= k; level++) {
            double term = term(level, k);
            if (term > largest) {
                largest = term;
            }
        }
        return largest;
    }

    /** A level adds less than {@code 2^(term + 1.2)} to any output up to {@code k}. */
    private double term(int level, int k) {
        return f.logs[level] + Levels.log(g.packed(k - f.starts[level]));
    }
}
