package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import org.jspecify.annotations.Nullable;

/**
 * Convolves in double precision, a window of outputs at a time, after multiplying cell {@code i} of both inputs by
 * {@code 2^(-λi)} so that those outputs become the largest. An output is kept only if a proven error bound is within
 * the tolerance; the others go to a slower method that always meets it. See docs/theory/convolution.md.
 *
 * <p>On nearly log-concave tables it takes {@code O(L log L)} time for {@code L} cells, whatever the size of the counts.
 * No table takes more than quadratic time.
 */
public final class TiltedFftConvolution implements Convolution {
    /** The loops to use, or null to choose them for each job. */
    private final @Nullable Kernels kernels;

    private final boolean mayCut;

    public TiltedFftConvolution() {
        this(null, true);
    }

    TiltedFftConvolution(@Nullable Kernels kernels, boolean mayCut) {
        this.kernels = kernels;
        this.mayCut = mayCut;
    }

    @Override
    public String name() {
        return "tilted-fft";
    }

    @Override
    public String description() {
        return "floating-point FFTs under exponential tilts, with a checked error bound";
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        // The products of pieces get what the cutting leaves of the tolerance, which may be a little less.
        if (mayCut && !(tolerance >= MIN_TOLERANCE && tolerance <= 0.1)) {
            throw new IllegalArgumentException("tolerance must be from 2^-36 to 0.1, but is " + tolerance);
        }
        CountTable.Builder product = CountTable.builder(length);
        int fZeros = Operand.firstAtLeast(f, 0, 1);
        int gZeros = Operand.firstAtLeast(g, 0, 1);
        int wanted = length - fZeros - gZeros;
        if (fZeros < f.length() && gZeros < g.length() && wanted > 0) {
            Operand a = Operand.of(f, fZeros, wanted);
            Operand b = Operand.of(g, gZeros, wanted);
            // Throws if the product may be too large for a cell, which the kernels do not check.
            CountTable.pack(4, CountTable.exponent(a.packed(wanted)) + CountTable.exponent(b.packed(wanted)));
            // Later cells equal the last of these, and build() raises them to it.
            int rising = Math.min(wanted, a.length() + b.length() - 1);
            boolean inOrder = a.length() <= b.length();
            Kernels loops = kernels == null ? Kernels.forJob(rising, context.progress()) : kernels;
            new Merge(loops, inOrder ? a : b, inOrder ? b : a, rising, tolerance, product, context).run(mayCut);
        }
        return product.build();
    }
}
