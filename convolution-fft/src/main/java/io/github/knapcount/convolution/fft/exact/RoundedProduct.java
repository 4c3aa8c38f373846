package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.convolution.fft.kernel.RealFft;
import io.github.knapcount.spi.Context;
import java.lang.ref.SoftReference;
import java.util.Arrays;

/**
 * An exact product by the floating-point FFT. The caller has checked that its error is below 1/2 at the size that holds
 * the whole product. That covers smaller sizes and parts of the inputs too, and keeps every coefficient below 2^48.
 */
final class RoundedProduct {
    /** Adding this rounds a value below 2^51 in size to an integer, which the sum's low bits then hold. */
    private static final double ROUNDER = 0x1.8p52;

    /** A thread keeps arrays up to this size, 4 MB in all, because fresh ones are never in the cache. */
    private static final int MAX_KEPT_SIZE = 1 << 18;

    private static final ThreadLocal<SoftReference<double[][]>> KEPT = new ThreadLocal<>();

    private RoundedProduct() {}

    /** Returns {@code length} coefficients of the product of the first {@code aCount} and {@code bCount}. */
    static long[] multiply(long[] a, int aCount, long[] b, int bCount, int length, Context context) {
        int points = aCount + bCount - 1;
        int size = RealFft.sizeFor(points);
        int wrapped = points - size / 2;
        long[] ends = {};
        if (size > RealFft.MIN_SIZE && wrapped <= size / 8 && Math.max(aCount, bCount) <= size / 2) {
            // At half the size a few coefficients wrap around. As many of each input's last ones determine them.
            size /= 2;
            ends = multiply(
                    Arrays.copyOfRange(a, aCount - wrapped, aCount),
                    wrapped,
                    Arrays.copyOfRange(b, bCount - wrapped, bCount),
                    wrapped,
                    2 * wrapped - 1,
                    context);
        }
        double[][] arrays = arrays(size);
        double[] values = load(b, bCount, arrays[1], size);
        new RealFft(Kernels.forJob(size, context.progress()))
                .multiply(load(a, aCount, arrays[0], size), values, size, context::checkpoint);
        long[] product = new long[length];
        for (int k = 0, count = Math.min(length, Math.min(points, size)); k < count; k++) {
            product[k] = Double.doubleToRawLongBits(values[k] + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
        }
        for (int k = 0; k < Math.min(points - size, length); k++) {
            product[k] += ends[wrapped - 1 + k];
            if (size + k < length) {
                product[size + k] = ends[wrapped - 1 + k];
            }
        }
        return product;
    }

    private static double[][] arrays(int size) {
        SoftReference<double[][]> reference = KEPT.get();
        double[][] arrays = reference == null ? null : reference.get();
        if (arrays == null || arrays[0].length < size) {
            arrays = new double[2][size];
            if (size <= MAX_KEPT_SIZE) {
                KEPT.set(new SoftReference<>(arrays));
            }
        }
        return arrays;
    }

    private static double[] load(long[] coefficients, int count, double[] values, int size) {
        for (int i = 0; i < count; i++) {
            values[i] = (double) coefficients[i];
        }
        Arrays.fill(values, count, size, 0);
        return values;
    }
}
