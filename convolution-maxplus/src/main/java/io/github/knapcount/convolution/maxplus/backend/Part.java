package io.github.knapcount.convolution.maxplus.backend;

import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steps of a table whose exponent to the base {@code D} has one remainder modulo 3. The part runs from the first
 * such step to the last one that is kept, so no entry is minus infinity.
 */
final class Part {
    static final int CLASSES = 3;

    /** The table's index of this part's entry 0. */
    final int offset;

    /** The prefix maxima of the exponents, in units of 3 above the first. */
    final int[] heights;

    /** Each step over {@code 2^scale · D^(3·height)}, rounded down, or zero if an earlier step is higher. */
    final BigInteger[] weights;

    final int scale;

    private Part(int offset, int[] heights, BigInteger[] weights, int scale) {
        this.offset = offset;
        this.heights = heights;
        this.weights = weights;
        this.scale = scale;
    }

    /** Splits the first {@code cells} steps, for {@code D = 2^baseBits}, each within {@code 2^-precisionBits}. */
    static List<Part> split(CountTable table, int cells, int baseBits, int precisionBits) {
        List<Part> parts = new ArrayList<>();
        for (int remainder = 0; remainder < CLASSES; remainder++) {
            int[] heights = new int[cells];
            BigInteger[] weights = new BigInteger[cells];
            Arrays.fill(weights, BigInteger.ZERO);
            int first = -1;
            int last = -1;
            int lowest = 0;
            int height = 0;
            for (int i = 0; i < cells; i++) {
                int reference = CountTable.exponent(table.packed(i));
                double step = CountTable.unpack(table.packed(i), reference)
                        - CountTable.unpack(table.packed(i - 1), reference);
                int exponent = Math.floorDiv(reference + Math.getExponent(step), baseBits);
                if (step > 0 && Math.floorMod(exponent, CLASSES) == remainder) {
                    if (first < 0) {
                        first = i;
                        lowest = exponent;
                    }
                    if (exponent >= lowest + CLASSES * height) {
                        height = (exponent - lowest) / CLASSES;
                        weights[i] = floor(step, reference - exponent * baseBits + precisionBits);
                        last = i;
                    }
                }
                heights[i] = height;
            }
            if (first >= 0) {
                parts.add(new Part(
                        first,
                        Arrays.copyOfRange(heights, first, last + 1),
                        Arrays.copyOfRange(weights, first, last + 1),
                        lowest * baseBits - precisionBits));
            }
        }
        return parts;
    }

    /** Returns the first {@code count} entries, or all if there are fewer. */
    Part head(int count) {
        return count >= heights.length
                ? this
                : new Part(offset, Arrays.copyOf(heights, count), Arrays.copyOf(weights, count), scale);
    }

    /** Rounds {@code value · 2^power} down. */
    private static BigInteger floor(double value, int power) {
        int lastPlace = Math.getExponent(value) - 52;
        return BigInteger.valueOf((long) Math.scalb(value, -lastPlace)).shiftLeft(lastPlace + power);
    }
}
