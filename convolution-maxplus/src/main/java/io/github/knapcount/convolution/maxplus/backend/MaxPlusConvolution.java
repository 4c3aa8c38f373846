package io.github.knapcount.convolution.maxplus.backend;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.maxplus.monotone.Solver;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Feng and Jin's sum-approximation convolution ({@code sec:sum-app-conv}). Both tables' steps are split by their
 * exponent to a large base {@code D}, modulo 3. In each of the nine products, only the terms with the highest exponent
 * matter, and weighted witness counts add those up. For {@code L} cells of {@code B} bits the expected time is
 * {@code Õ(L√B)}. The result does not depend on the seed.
 *
 * <p>Of the tolerance, a quarter pays for the lower terms and a quarter for rounding the steps. Packing and the
 * floating-point sums take less than 2^-40, which is at most a sixteenth.
 */
public final class MaxPlusConvolution implements Convolution {
    private static final String CUTOFF = "cutoff";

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
                "arrays up to this length take a quadratic loop; 0 turns that off (default " + Solver.DEFAULT_CUTOFF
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
        int fCells = Math.min(f.length(), length);
        int gCells = Math.min(g.length(), length);
        // A lower term is less than 1/D of a highest one, and there are fewer than fCells · gCells of them.
        int baseBits = Math.getExponent(4.0 * fCells * gCells / tolerance) + 1;
        int precisionBits = Math.getExponent(8 / tolerance) + 1;
        Magnitude[] cells = new Magnitude[length];
        Arrays.fill(cells, Magnitude.ZERO);
        List<Part> gParts = Part.split(g, gCells, baseBits, precisionBits);
        for (Part left : Part.split(f, fCells, baseBits, precisionBits)) {
            for (Part right : gParts) {
                int room = length - left.offset - right.offset;
                if (room > 0) {
                    addProduct(left.head(room), right.head(room), baseBits, cutoff, cells, context);
                }
            }
        }
        for (int k = 0; k < length; k++) {
            table.set(k, cells[k]);
        }
        return table.build();
    }

    /** Adds to each cell the exact sum of the highest terms up to it: the middle of {@code eqn:approx1}. */
    private static void addProduct(
            Part left, Part right, int baseBits, int cutoff, Magnitude[] cells, Context context) {
        Solver solver = new Solver(left.heights, right.heights, cutoff, context);
        int[] maxima = solver.maxima();
        BigInteger[] counts = solver.witnessCounts(left.weights, right.weights);
        int offset = left.offset + right.offset;
        BigInteger highest = BigInteger.ZERO;
        Magnitude prefix = Magnitude.ZERO;
        for (int z = 0; z < cells.length - offset; z++) {
            context.checkpoint();
            if (z < maxima.length) {
                highest = z > 0 && maxima[z] == maxima[z - 1] ? highest.add(counts[z]) : counts[z];
                prefix = Magnitude.of(highest)
                        .timesPowerOfTwo((long) Part.CLASSES * baseBits * maxima[z] + left.scale + right.scale);
            }
            cells[offset + z] = cells[offset + z].plus(prefix);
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
