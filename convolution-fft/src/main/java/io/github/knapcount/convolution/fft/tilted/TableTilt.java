package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.CountTable;
import java.util.Arrays;

/**
 * Multiplies cell {@code i} by {@code 2^(-slope · i)} and back. The slope is a fixed-point number, so every exponent is
 * exact, and a factor is a product of table entries that errs by at most 17 · 2^-53 however far out it lies.
 */
final class TableTilt {
    static final int SLOPE_BITS = 30;

    private static final int BLOCK = 128;
    private static final int DIGIT_BITS = 10;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final double[] COARSE = powers(DIGIT_BITS);
    private static final double[] MEDIUM = powers(2 * DIGIT_BITS);
    private static final double[] FINE = powers(SLOPE_BITS);

    private final Kernels kernels;
    private final double[] ramp = new double[BLOCK];
    private final long[] shifts = new long[BLOCK];
    private long slope;

    TableTilt(Kernels kernels) {
        this.kernels = kernels;
    }

    /** Returns what to subtract from a packed cell to get the leading bits of the double {@code cell / 2^exponent}. */
    static long shift(long exponent) {
        return (exponent + CountTable.EXPONENT_BIAS - Double.MAX_EXPONENT) << CountTable.FRACTION_BITS;
    }

    /** Sets the slope, in units of {@code 2^-SLOPE_BITS} bits a cell. */
    void setSlope(long value) {
        slope = value;
        for (int r = 0; r < BLOCK; r++) {
            ramp[r] = fractionalPower(slope * r);
            shifts[r] = ((slope * r) >> SLOPE_BITS) << CountTable.FRACTION_BITS;
        }
    }

    /**
     * Writes the tilted cells of {@code span}, or their steps, divided by {@code 2^peak} and followed by zeros up to
     * {@code size}. {@code cells} is scratch space.
     */
    void apply(Operand table, Span span, boolean steps, long peak, long[] cells, double[] target, int size) {
        table.copy(span.from() - 1, span.length() + 1, cells);
        for (int at = 0; at < span.length(); at += BLOCK) {
            long exponent = slope * (span.from() + at);
            int count = Math.min(BLOCK, span.length() - at);
            kernels.tilt(
                    cells,
                    at,
                    count,
                    steps ? 1 : 0,
                    shift(peak + (exponent >> SLOPE_BITS)),
                    shifts,
                    fractionalPower(exponent),
                    ramp,
                    target);
        }
        Arrays.fill(target, span.length(), size, 0);
    }

    /** Packs the outputs in {@code span}, the first of which is {@code values[from]}; those below {@code least} as 0. */
    void undo(double[] values, int from, Span span, long peak, double least, long[] cells) {
        for (int at = 0; at < span.length(); at += BLOCK) {
            long exponent = slope * (span.from() + at);
            int count = Math.min(BLOCK, span.length() - at);
            kernels.untilt(
                    values,
                    from + at,
                    count,
                    least,
                    shift(peak + (exponent >> SLOPE_BITS)),
                    shifts,
                    fractionalPower(exponent),
                    ramp,
                    cells,
                    at);
        }
    }

    private static double fractionalPower(long exponent) {
        int bits = (int) exponent;
        return COARSE[(bits >> (2 * DIGIT_BITS)) & DIGIT_MASK]
                * MEDIUM[(bits >> DIGIT_BITS) & DIGIT_MASK]
                * FINE[bits & DIGIT_MASK];
    }

    private static double[] powers(int bits) {
        double[] table = new double[1 << DIGIT_BITS];
        Arrays.setAll(table, digit -> StrictMath.pow(2, -Math.scalb((double) digit, -bits)));
        return table;
    }
}
