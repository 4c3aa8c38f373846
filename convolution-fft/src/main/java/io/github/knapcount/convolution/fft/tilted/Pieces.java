package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts tables where they lie far below their concave hulls, such as just before a huge jump, and adds up the products
 * of the pieces. Each piece is nearly log-concave, so tilts reach its outputs. No product is negative, so relative
 * errors carry over.
 */
final class Pieces {
    private static final int MAX_PIECES = 64;
    private static final double DEEP_DENT = 20;
    private static final int WIDE_DENT = 256;

    /** Pieces are scaled up by this many bits, so that the least step of a table makes a cell of 1 or more. */
    private static final int SCALE = CountTable.FRACTION_BITS + 1;

    /** All products that are this many bits below an output add less than 2^-46 of it. */
    private static final int NEGLIGIBLE = 61;

    private final Operand f;
    private final Operand g;
    private final List<Span> fSpans = new ArrayList<>();
    private final List<Span> gSpans = new ArrayList<>();
    private final boolean useful;

    Pieces(Levels f, Levels g) {
        this.f = f.cells;
        this.g = g.cells;
        useful = cut(f, 0, f.count, 0, fSpans) && cut(g, 0, g.count, 0, gSpans) && fSpans.size() + gSpans.size() > 2;
    }

    /** Returns a rough time in nanoseconds. */
    double cost(int length) {
        return useful ? 30.0 * length * (fSpans.size() + gSpans.size()) : Double.POSITIVE_INFINITY;
    }

    /** Sets the first {@code length} outputs, {@code offset} places further on in {@code product}. */
    void solve(
            Convolution backend,
            int length,
            double tolerance,
            CountTable.Builder product,
            int offset,
            Context context) {
        // Packing two pieces, adding 2^12 products and packing the sum take 2^-41 each.
        double remaining = 0.99 * tolerance - 4.5 * CountTable.PRECISION;
        double[] sums = new double[length];
        int[] exponents = new int[length];
        List<CountTable> gPieces = gSpans.stream().map(span -> piece(g, span)).toList();
        for (Span fSpan : fSpans) {
            CountTable a = piece(f, fSpan);
            for (int q = 0; q < gPieces.size(); q++) {
                CountTable b = gPieces.get(q);
                int start = fSpan.from() + gSpans.get(q).from();
                int top = CountTable.exponent(a.packed(a.length())) + CountTable.exponent(b.packed(b.length()));
                int end = start;
                while (end < length && exponents[end] < top + NEGLIGIBLE) {
                    end++;
                }
                if (end == start) {
                    continue;
                }
                int needed = Math.min(end - start, a.length() + b.length() - 1);
                CountTable part = backend.convolve(a, b, needed, remaining, context);
                for (int k = start; k < end; k++) {
                    long cell = part.packed(k - start);
                    int exponent = Math.max(exponents[k], CountTable.exponent(cell));
                    sums[k] = Math.scalb(sums[k], exponents[k] - exponent) + CountTable.unpack(cell, exponent);
                    exponents[k] = exponent;
                }
            }
        }
        for (int k = 0; k < length; k++) {
            product.setPacked(offset + k, CountTable.pack(sums[k], exponents[k] - 2 * SCALE));
        }
    }

    /** Lists the pieces of a range of levels, last first, so that large products come early. False if too many. */
    private static boolean cut(Levels levels, int from, int to, int depth, List<Span> spans) {
        Hull hull = Hull.above(levels.starts, levels.logs, from, to);
        int deepest = from;
        double largest = DEEP_DENT;
        for (int level = from + 1; level < to; level++) {
            int before = levels.starts[level] - 1;
            double dent = hull.at(before) - levels.logs[level - 1];
            if (dent > largest && hull.edgeWidth(before) >= WIDE_DENT) {
                largest = dent;
                deepest = level;
            }
        }
        if (deepest == from) {
            spans.add(new Span(levels.starts[from], levels.starts[to]));
            return spans.size() <= MAX_PIECES;
        }
        return depth < MAX_PIECES
                && cut(levels, deepest, to, depth + 1, spans)
                && cut(levels, from, deepest, depth + 1, spans);
    }

    private static CountTable piece(Operand table, Span span) {
        CountTable.Builder piece = CountTable.builder(span.length());
        long before = table.packed(span.from() - 1);
        for (int i = 0; i < span.length(); i++) {
            long cell = table.packed(span.from() + i);
            int exponent = CountTable.exponent(cell);
            piece.setPacked(
                    i,
                    CountTable.pack(
                            CountTable.unpack(cell, exponent) - CountTable.unpack(before, exponent), exponent + SCALE));
        }
        return piece.build();
    }
}
