package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.fft.kernel.RealFft;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.List;

/** Covers the outputs with windows. It predicts from the inputs' hulls; a wrong prediction costs only time. */
final class Planner {
    /** Bits of accuracy held in reserve for tables that lie below their hulls. */
    private static final double MARGIN = 2.5;

    /** The dropped mass is this many bits below the peak: about as small as the FFT's own error. */
    private static final int PLAIN_DEPTH = 47;

    private static final int REFINED_DEPTH = PLAIN_DEPTH + 20;
    private static final int TYPICAL_SIZE = 1 << 14;
    private static final int SHORTER_TRIES = 4;

    private final int fLength;
    private final int length;
    private final Hull f;
    private final Hull g;
    private final Hull product;
    private final double reach;

    Planner(Levels f, Levels g, int length, double tolerance) {
        this.fLength = f.cells.length();
        this.length = length;
        this.f = f.hull();
        this.g = g.hull();
        product = this.f.plus(this.g);
        reach = StrictMath.log(tolerance / RealFft.errorFactor(TYPICAL_SIZE)) / StrictMath.log(2) - MARGIN;
    }

    List<Window> cover(Context context) {
        List<Window> windows = new ArrayList<>();
        for (int from = 0; from < length; ) {
            context.checkpoint();
            int most = farthestEnd(from) - from;
            Window best = window(new Span(from, from + most), PLAIN_DEPTH);
            // Fewer outputs may fit a transform of half the size. The last window has no successor to take the rest.
            for (int cut = 1; cut <= SHORTER_TRIES && from + most < length; cut++) {
                Window shorter = window(new Span(from, from + most - most / 8 * cut), PLAIN_DEPTH);
                if (shorter.cost() * best.outputs().length()
                        < best.cost() * shorter.outputs().length()) {
                    best = shorter;
                }
            }
            windows.add(best);
            from = best.outputs().to();
        }
        return windows;
    }

    /** Returns a window wide enough for the refined product. */
    Window refined(Span outputs) {
        return window(outputs, REFINED_DEPTH);
    }

    /** Finds how far a chord from {@code from} can go before the product's hull rises {@code reach} bits above it. */
    private int farthestEnd(int from) {
        int low = from + 1;
        // A short f needs no long transform, however straight the product is.
        int high = (int) Math.min(length, from + Math.max(4000, 8L * fLength));
        double start = product.at(from);
        for (int end = high; high - low > (low - from) / 32; end = (low + high + 1) >>> 1) {
            double slope = chord(from, end);
            if (product.peak(slope) - (start - slope * from) <= reach) {
                low = end;
            } else {
                high = end - 1;
            }
        }
        return low;
    }

    private double chord(int from, int to) {
        int last = Math.max(from + 1, to - 1);
        return Math.max(0, (product.at(last) - product.at(from)) / (last - from));
    }

    private Window window(Span outputs, int depth) {
        long fixedSlope = Math.round(Math.scalb(chord(outputs.from(), outputs.to()), TableTilt.SLOPE_BITS));
        double slope = Math.scalb((double) fixedSlope, -TableTilt.SLOPE_BITS);
        long fPeak = (long) Math.ceil(f.peak(slope) + Hull.SLACK);
        long gPeak = (long) Math.ceil(g.peak(slope) + Hull.SLACK);
        // By Abel summation, the tilted steps of f over any range sum to at most mass times its largest tilted cell.
        double mass = 1 + fLength * Math.min(1, slope);
        int cut = depth + Math.getExponent(mass) + 3;
        double fLevel = fPeak - cut - Hull.SLACK;
        double gLevel = gPeak - cut - Hull.SLACK;
        int fFrom = f.firstAbove(slope, fLevel);
        int gFrom = g.firstAbove(slope, gLevel);
        int fTo = f.endAbove(slope, fLevel, Math.min(fLength, outputs.to() - gFrom));
        int gTo = g.endAbove(slope, gLevel, outputs.to() - fFrom);
        // Cells that meet no kept cell of the other table at any output are left out at no cost.
        fFrom = Math.max(fFrom, outputs.from() - gTo + 1);
        gFrom = Math.max(gFrom, outputs.from() - fTo + 1);
        Span fSpan = new Span(fFrom, Math.min(fTo, outputs.to() - gFrom));
        Span gSpan = new Span(gFrom, Math.min(gTo, outputs.to() - fFrom));
        // Two tails of f and the outside of g make three parts; a fourth covers Kernels.FLOOR and underflow.
        return new Window(outputs, fSpan, gSpan, fixedSlope, fPeak, gPeak, Math.scalb(4 * mass, -cut));
    }
}
