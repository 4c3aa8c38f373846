package io.github.knapcount.convolution.maxplus.backend;

import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A table's steps as {@code weight · 2^scale · D^height}, from the first to the last whose weight is not zero.
 *
 * <p>A step is the difference of two cells, both rounded down to the unit {@code 2^scale · D^height}. So the errors of
 * one height telescope to less than its unit, and those of a prefix sum to less than {@code D/(D-1)} of its last unit.
 */
final class WeightedSteps {
    /** The table's index of entry 0. */
    final int offset;

    /** The cells' exponents to the base {@code D}, from 0. The last cell is in the top binade of its height. */
    final int[] heights;

    final BigInteger[] weights;
    final int scale;

    /** Takes {@code cells} cells, the last not zero, for {@code D = 2^baseBits} and units of {@code 2^-precisionBits}. */
    WeightedSteps(CountTable table, int cells, int baseBits, int precisionBits) {
        offset = firstStep(table);
        int lowest = CountTable.exponent(table.packed(cells - 1)) + 1 - heightCount(table, cells, baseBits) * baseBits;
        int[] allHeights = new int[cells - offset];
        double[] steps = new double[cells - offset];
        int count = 0;
        int spareBits = Integer.MAX_VALUE;
        for (int i = 0; i < steps.length; i++) {
            long cell = table.packed(offset + i);
            allHeights[i] = (CountTable.exponent(cell) - lowest) / baseBits;
            int unit = lowest + allHeights[i] * baseBits - precisionBits;
            // The difference is a whole number, within a relative 2^-53.
            steps[i] = Math.floor(CountTable.unpack(cell, unit))
                    - Math.floor(CountTable.unpack(table.packed(offset + i - 1), unit));
            if (steps[i] > 0) {
                count = i + 1;
                spareBits = Math.min(spareBits, lastPlace(steps[i]) + Long.numberOfTrailingZeros(mantissa(steps[i])));
            }
        }
        heights = Arrays.copyOf(allHeights, count);
        weights = new BigInteger[count];
        for (int i = 0; i < count; i++) {
            weights[i] = shifted(steps[i], spareBits);
        }
        scale = lowest - precisionBits + spareBits;
    }

    /** Returns one more than the largest height. The last of the cells is not zero. */
    static int heightCount(CountTable table, int cells, int baseBits) {
        int first = CountTable.exponent(table.packed(firstStep(table)));
        return (CountTable.exponent(table.packed(cells - 1)) - first) / baseBits + 1;
    }

    /** Returns the index of the first cell that is not zero, or the table's length. */
    static int firstStep(CountTable table) {
        int index = 0;
        while (index < table.length() && table.packed(index) == 0) {
            index++;
        }
        return index;
    }

    /** Divides a multiple of {@code 2^bits} by that. */
    private static BigInteger shifted(double value, int bits) {
        if (value == 0) {
            return BigInteger.ZERO;
        }
        int power = lastPlace(value) - bits;
        return power <= 0
                ? BigInteger.valueOf(mantissa(value) >> -power)
                : BigInteger.valueOf(mantissa(value)).shiftLeft(power);
    }

    private static int lastPlace(double value) {
        return Math.getExponent(value) - 52;
    }

    private static long mantissa(double value) {
        return (Double.doubleToRawLongBits(value) & ((1L << 52) - 1)) | 1L << 52;
    }
}
