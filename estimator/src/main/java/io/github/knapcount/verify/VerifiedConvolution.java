package io.github.knapcount.verify;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Compares up to 16 cells of each convolution with the defining sum, in time linear in the tables. */
final class VerifiedConvolution extends Verified implements Convolution {
    /** Bounds the error of the check's own sum, so that a correct backend never fails the check. */
    private static final double ROUNDOFF = 0x1p-48;

    private static final int RANDOM_CELLS = 4;

    private final Convolution backend;

    VerifiedConvolution(Convolution backend, String title) {
        super(backend, title);
        this.backend = backend;
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        CountTable table = backend.convolve(f, g, length, tolerance, context);
        requireLength(table, length);
        for (int cell : cells(f, g, length, context.seed())) {
            context.checkpoint();
            check(f, g, table, cell, tolerance);
        }
        return table;
    }

    /** Picks both sides of the first cell that is not zero, the last, and some at random from coins of its own. */
    private static int[] cells(CountTable f, CountTable g, int length, long seed) {
        int low = (int) Math.min(length - 1, (long) leadingZeros(f) + leadingZeros(g));
        IntStream.Builder cells = IntStream.builder().add(0).add(length - 1);
        for (int offset = -1; offset <= 4; offset++) {
            cells.add(low + offset);
        }
        SplittableRandom random = new SplittableRandom(seed ^ (31 * f.packed(length) + g.packed(length / 2) + length));
        for (int i = 0; i < RANDOM_CELLS; i++) {
            cells.add(random.nextInt(low, length));
            cells.add(low + (int) Math.pow(length - low, random.nextDouble()));
        }
        return cells.build()
                .filter(cell -> cell >= 0 && cell < length)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int leadingZeros(CountTable table) {
        int zeros = 0;
        while (zeros < table.length() && table.packed(zeros) == 0) {
            zeros++;
        }
        return zeros;
    }

    /**
     * A step that is not zero is at least 2^-41 of its cell, so the term with the top exponent dwarfs all that
     * underflow. The terms are not negative and Kahan's summation adds them, so the error is a few units of 2^-53.
     */
    private void check(CountTable f, CountTable g, CountTable table, int cell, double tolerance) {
        int last = Math.min(cell, f.length() - 1);
        int top = -2 * CountTable.EXPONENT_BIAS;
        for (int i = 0; i <= last; i++) {
            if (f.packed(i) != f.packed(i - 1) && g.packed(cell - i) != 0) {
                top = Math.max(top, CountTable.exponent(f.packed(i)) + CountTable.exponent(g.packed(cell - i)));
            }
        }
        double sum = 0;
        double lost = 0;
        for (int i = 0; i <= last; i++) {
            if (f.packed(i) != f.packed(i - 1)) {
                int exponent = CountTable.exponent(f.packed(i));
                double step = CountTable.unpack(f.packed(i), exponent) - CountTable.unpack(f.packed(i - 1), exponent);
                double term = step * CountTable.unpack(g.packed(cell - i), top - exponent) - lost;
                double next = sum + term;
                lost = (next - sum) - term;
                sum = next;
            }
        }
        requireCell(table, cell, sum, top, tolerance + ROUNDOFF);
    }
}
