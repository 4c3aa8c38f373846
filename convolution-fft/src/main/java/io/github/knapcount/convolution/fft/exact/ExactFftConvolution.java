package io.github.knapcount.convolution.fft.exact;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;

/**
 * Turns the steps of both tables into big integers and multiplies them exactly (Lemma 2.1, {@code lemma-FFT} in Feng
 * and Jin). The only error is the final packing. For {@code L} cells of {@code B} bits it takes about
 * {@code LB log(LB)} time.
 */
public final class ExactFftConvolution implements Convolution {
    private static final long UNIT = 1L << CountTable.FRACTION_BITS;

    @Override
    public String name() {
        return "exact-fft";
    }

    @Override
    public String description() {
        return "exact big-integer products; the cost grows with the counts' bit length";
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        CountTable.Builder table = CountTable.builder(length);
        if (f.packed(length - 1) == 0 || g.packed(length - 1) == 0) {
            return table.build();
        }
        int fScale = lowestBit(f, length);
        int gScale = lowestBit(g, length);
        long bytes = bytes(f, length, fScale) + bytes(g, length, gScale);
        if (bytes > context.memoryBudget() / 4) {
            throw ResourceLimitException.memory(
                    "exact-fft needs over " + (bytes >> 18) + " MB, but " + (context.memoryBudget() >> 20)
                            + " MB are available; raise the heap size (-Xmx) or use the tilted-fft convolution");
        }
        BigInteger[] steps = context.component(ExactProduct.class, ExactProduct.DEFAULT)
                .multiply(steps(f, length, fScale, context), steps(g, length, gScale, context), length, context);
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < length; k++) {
            context.checkpoint();
            sum = sum.add(steps[k]);
            int dropped = Math.max(0, sum.bitLength() - 62);
            table.setPacked(
                    k, CountTable.pack((double) sum.shiftRight(dropped).longValue(), dropped + fScale + gScale));
        }
        return table.build();
    }

    /** Returns the exponent of the largest power of two that divides the first {@code length} cells. */
    private static int lowestBit(CountTable table, int length) {
        int lowest = Integer.MAX_VALUE;
        for (int i = 0; i < Math.min(length, table.length()); i++) {
            long cell = table.packed(i);
            if (cell != 0) {
                lowest = Math.min(lowest, lastPlace(cell) + Long.numberOfTrailingZeros(significand(cell)));
            }
        }
        return lowest;
    }

    private static long bytes(CountTable table, int length, int scale) {
        long bytes = 0;
        for (int i = 0; i < Math.min(length, table.length()); i++) {
            bytes += Math.max(0, CountTable.exponent(table.packed(i)) - scale) / Byte.SIZE;
        }
        return bytes;
    }

    /** Returns the differences of the cells over {@code 2^scale}, up to the last that is not zero. */
    private static BigInteger[] steps(CountTable table, int length, int scale, Context context) {
        int count = Math.min(length, table.length());
        while (table.packed(count - 1) == table.packed(count - 2)) {
            count--;
        }
        BigInteger[] steps = new BigInteger[count];
        BigInteger previous = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
            context.checkpoint();
            long cell = table.packed(i);
            BigInteger value = cell == 0
                    ? BigInteger.ZERO
                    : BigInteger.valueOf(significand(cell)).shiftLeft(lastPlace(cell) - scale);
            steps[i] = value.subtract(previous);
            previous = value;
        }
        return steps;
    }

    private static long significand(long cell) {
        return UNIT | (cell & (UNIT - 1));
    }

    private static int lastPlace(long cell) {
        return CountTable.exponent(cell) - CountTable.FRACTION_BITS;
    }
}
