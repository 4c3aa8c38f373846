package io.github.knapcount.convolution.maxplus.backend;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.maxplus.monotone.Solver;
import io.github.knapcount.convolution.maxplus.monotone.WitnessCounts;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.Map;

/**
 * Feng and Jin's sum-approximation convolution (Section 6.2, {@code sec:sum-app-conv}). A cell's height is its exponent
 * to a large base {@code D}. Only the terms within two of the highest sum of heights matter, and weighted witness
 * counts add those up. For {@code L} cells of {@code B} bits the expected time is {@code Õ(L√B)}. The result does not
 * depend on the seed.
 *
 * <p>Of the tolerance, a quarter covers the lower terms and under 0.53 covers the rounding of the steps. Packing and
 * the floating-point sums take less than 2^-40, which is at most a sixteenth. See docs/theory/convolution.md.
 *
 * <p>Source: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267.
 */
public final class MaxPlusConvolution implements Convolution {
    private static final String CUTOFF = "cutoff";

    /** Terms three below the highest sum of heights are the first that a factor {@code D} separates from it. */
    private static final int DEPTH = 3;

    private static final int CHECKPOINT_INTERVAL = 1024;

    @Override
    public String name() {
        return "maxplus";
    }

    @Override
    public String description() {
        return "Feng and Jin's reduction to bounded monotone (max,+) convolution; large constants";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                CUTOFF,
                "arrays up to this length use the quadratic method; 0 turns that off (default " + Solver.DEFAULT_CUTOFF
                        + ")");
    }

    @Override
    public void checkOption(String key, String value) {
        parseCutoff(value);
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        if (!(tolerance >= MIN_TOLERANCE && tolerance <= 0.1)) {
            throw new IllegalArgumentException("tolerance must be from 2^-36 to 0.1, but is " + tolerance);
        }
        CountTable.Builder table = CountTable.builder(length);
        int cutoff = context.option(this, CUTOFF)
                .map(MaxPlusConvolution::parseCutoff)
                .orElse(Solver.DEFAULT_CUTOFF);
        int fFirst = WeightedSteps.firstStep(f);
        int gFirst = WeightedSteps.firstStep(g);
        int fCells = Math.min(f.length(), length - gFirst);
        int gCells = Math.min(g.length(), length - fFirst);
        if (fCells <= fFirst || gCells <= gFirst) {
            return table.build();
        }
        int precisionBits = Math.getExponent(4 / tolerance) + 1;
        int baseBits = precisionBits;
        // With m heights in one table, the lower terms add up to at most m / (D - 1) of a cell.
        while (Math.scalb(1.0, baseBits) - 1
                < 4
                        / tolerance
                        * Math.min(
                                WeightedSteps.heightCount(f, fCells, baseBits),
                                WeightedSteps.heightCount(g, gCells, baseBits))) {
            baseBits++;
        }
        WeightedSteps left = new WeightedSteps(f, fCells, baseBits, precisionBits);
        WeightedSteps right = new WeightedSteps(g, gCells, baseBits, precisionBits);
        int offset = left.offset + right.offset;
        Solver solver = new Solver(left.heights, right.heights, length - offset, DEPTH, cutoff, context);
        WitnessCounts counts = solver.witnessCounts(left.weights, right.weights);
        setPrefixSums(solver.maxima(), counts, baseBits, left.scale + right.scale, table, offset, context);
        // Building raises the cells after the last term to the one before them.
        return table.build();
    }

    /** Sums in units of the current maximum. The sum is compensated, so 2^31 terms err by less than 2^-43. */
    private static void setPrefixSums(
            int[] maxima,
            WitnessCounts counts,
            int baseBits,
            int scale,
            CountTable.Builder table,
            int offset,
            Context context) {
        double inverseBase = Math.scalb(1.0, -baseBits);
        double sum = 0;
        double lost = 0;
        for (int z = 0; z < maxima.length; z++) {
            if (z % CHECKPOINT_INTERVAL == 0) {
                context.checkpoint();
            }
            if (z > 0 && maxima[z] > maxima[z - 1]) {
                int power = (maxima[z - 1] - maxima[z]) * baseBits;
                sum = Math.scalb(sum, power);
                lost = Math.scalb(lost, power);
            }
            double term = 0;
            for (int gap = DEPTH - 1; gap >= 0; gap--) {
                term = term * inverseBase + counts.get(gap, z).doubleValue();
            }
            double next = sum + term;
            lost += Math.max(sum, term) - next + Math.min(sum, term);
            sum = next;
            table.setPacked(offset + z, CountTable.pack(sum + lost, maxima[z] * baseBits + scale));
        }
    }

    private static int parseCutoff(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(
                    "maxplus.cutoff must be a whole number from 0 to 999999999, but is '" + text + "'");
        }
        return Integer.parseInt(text);
    }
}
