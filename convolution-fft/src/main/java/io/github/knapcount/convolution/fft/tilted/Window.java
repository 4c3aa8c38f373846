package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.fft.kernel.RealFft;

/**
 * One tilted product: which outputs it aims at, and which cells of the inputs it reads.
 *
 * @param slope in the units of {@link TableTilt#setSlope}
 * @param fPeak an exponent that no tilted cell of {@code f} reaches
 * @param gPeak the same for {@code g}
 * @param dropped a bound on what the cells outside the spans add to an output, tilted and over {@code 2^peaks}
 */
record Window(Span outputs, Span f, Span g, long slope, long fPeak, long gPeak, double dropped) {
    /** Returns the place of the first output in the product of the two spans. */
    int firstOutput() {
        return outputs.from() - f.from() - g.from();
    }

    /** Returns the least cyclic length at which nothing wraps around onto an output. */
    long points() {
        return Math.max((long) firstOutput() + outputs.length(), (long) f.length() + g.length() - 1 - firstOutput());
    }

    /** Tells whether the spans reach every output, and an array holds the transform. */
    boolean isUsable() {
        return f.length() > 0 && g.length() > 0 && firstOutput() >= 0 && points() <= 1 << 30;
    }

    int size() {
        return RealFft.sizeFor((int) points());
    }

    /** Returns a rough time in nanoseconds. It steers choices, and has no part in the error bound. */
    double cost() {
        return isUsable() ? 2000 + 3.0 * size() + f.length() + g.length() : Double.POSITIVE_INFINITY;
    }
}
