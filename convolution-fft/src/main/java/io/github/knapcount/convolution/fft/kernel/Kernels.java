package io.github.knapcount.convolution.fft.kernel;

import io.github.knapcount.api.Progress;
import io.github.knapcount.spi.CountTable;

/**
 * The hot loops. All implementations round the same operations in the same order, so they agree to the bit.
 *
 * <p>A {@code count} is rounded up to a multiple of {@link #GROUP}; arrays must have room for that. Complex arrays hold
 * the imaginary part {@code imag} places after the real one. {@code roots} holds the real and imaginary part of each
 * node's root of unity, side by side; see {@link RealFft}.
 */
public interface Kernels {
    /** The most lanes that a kernel uses, and the degree at which the FFT stops splitting. */
    int GROUP = 8;

    /** The bits of a double's fraction that a packed cell lacks. */
    int WIDENING = 52 - CountTable.FRACTION_BITS;

    /** Unpacked values are raised to 2^-300, which keeps slow subnormal numbers out of all products. */
    long FLOOR = (Double.MAX_EXPONENT - 300L) << CountTable.FRACTION_BITS;

    /** Returns the plain Java loops. */
    static Kernels scalar() {
        return ScalarKernels.INSTANCE;
    }

    /** Returns the Vector API loops if this JVM can run them well, and else the plain ones. */
    static Kernels fastest() {
        return VectorSupport.FOUND.kernels;
    }

    /** Returns the loops that suit a job of {@code cells} outputs, given how much work this JVM has done so far. */
    static Kernels forJob(int cells, Progress progress) {
        if (!WarmUp.paysOff(cells)) {
            return scalar();
        }
        VectorSupport.FOUND.explainFallback(progress);
        return fastest();
    }

    /** Splits the block of {@code 2 * half} points at {@code start}, which belongs to {@code node}, in two. */
    void split2(double[] data, int imag, int start, int half, double[] roots, int node);

    /** Undoes {@link #split2}, but for a factor of 2. */
    void join2(double[] data, int imag, int start, int half, double[] roots, int node);

    /** Splits in four each block of {@code 4 << shift} among {@code size} points; the first belongs to {@code node}. */
    void split4(double[] data, int imag, int start, int size, int shift, double[] roots, int node);

    /** Undoes {@link #split4}, but for a factor of 4. */
    void join4(double[] data, int imag, int start, int size, int shift, double[] roots, int node);

    /** For each group {@code b} with modulus {@code x^8 - c}, writes Re cb, Re b, Im cb and Im b to {@code wrapped}. */
    void wrap(double[] data, int imag, int start, int size, double[] roots, int node, double[] wrapped);

    /** Sets each group of {@code product} to {@code scale} times that of {@code data} times the wrapped one. */
    void multiply(double[] data, int imag, int start, int size, double[] wrapped, double scale, double[] product);

    /** Returns the sum of the squares of the first {@code count} values. */
    double sumOfSquares(double[] values, int count);

    /**
     * Sets {@code target[at + r]} to {@code cells[at + r + 1]}, less {@code cells[at + r]} if {@code keep} is 1 rather
     * than 0, times {@code factor * ramp[r]}. Cells become doubles by subtracting {@code shift + shifts[r]}.
     */
    void tilt(
            long[] cells,
            int at,
            int count,
            double keep,
            long shift,
            long[] shifts,
            double factor,
            double[] ramp,
            double[] target);

    /** Undoes a tilt and packs {@code values[from + r]} into {@code cells[at + r]}, or 0 if below {@code least}. */
    void untilt(
            double[] values,
            int from,
            int count,
            double least,
            long shift,
            long[] shifts,
            double factor,
            double[] ramp,
            long[] cells,
            int at);

    /** Adds {@code factor} times {@code cells[r]}, unpacked by subtracting {@code shift}, to {@code sums[at + r]}. */
    void accumulate(long[] cells, int count, long shift, double factor, double[] sums, int at);
}
