package io.github.knapcount.convolution.fft.kernel;

import java.util.Arrays;

/**
 * Products of real polynomials modulo {@code x^size + 1}, with a proven error bound, in {@code O(size log size)} time.
 *
 * <p>Such a polynomial is a complex one modulo {@code x^(size/2) - i}, whose real and imaginary parts are the two
 * halves of the array. Node 1 of a binary tree has that modulus. A node with modulus {@code x^2m - w²} has the root
 * {@code w}, and children {@code x^m - w} and {@code x^m + w}. Remainders of degree below 8 are multiplied directly, so
 * that no step moves data between vector lanes, and nothing is reordered. An object serves one thread at a time.
 */
public final class RealFft {
    public static final int MIN_SIZE = 2 * Kernels.GROUP;

    /** Blocks of at most this many complex points are finished while in the first-level cache. */
    private static final int CACHED_POINTS = 512;

    private static final int CHECKPOINT_POINTS = 1 << 15;
    private static final int MAX_SHARED_NODES = 1 << 16;
    private static volatile double[] sharedRoots = new double[0];

    private final Kernels kernels;
    private final double[] wrapped = new double[4 * CACHED_POINTS];
    private double[] roots = sharedRoots;

    public RealFft(Kernels kernels) {
        this.kernels = kernels;
    }

    /** Returns the least size that holds {@code points} coefficients, which must be at most 2^30. */
    public static int sizeFor(int points) {
        return Integer.highestOneBit(Math.max(points, MIN_SIZE) - 1) << 1;
    }

    /** Returns {@code c} such that no coefficient errs by more than {@code c ‖a‖₂ ‖b‖₂}; see docs/theory/convolution.md. */
    public static double errorFactor(int size) {
        return (18 * Integer.numberOfTrailingZeros(size / MIN_SIZE) + 16) * 0x1p-53;
    }

    /** Returns an upper bound on the Euclidean norm of the first {@code count} values, if zeros follow them. */
    public double norm(double[] values, int count) {
        return Math.sqrt(kernels.sumOfSquares(values, count)) * (1 + 0x1p-20);
    }

    /** Replaces {@code b} by the product and destroys {@code a}. The size comes from {@link #sizeFor}. */
    public void multiply(double[] a, double[] b, int size, Runnable checkpoint) {
        int nodes = Math.max(2, size / MIN_SIZE);
        if (roots.length < 2 * nodes) {
            roots = roots(nodes, checkpoint);
        }
        multiplyBlock(a, b, size / 2, 0, size / 2, 1, checkpoint);
    }

    private void multiplyBlock(double[] a, double[] b, int imag, int start, int points, int node, Runnable checkpoint) {
        if (points >= CHECKPOINT_POINTS) {
            checkpoint.run();
        }
        int log = Integer.numberOfTrailingZeros(points);
        if (log % 2 == 0) {
            int half = points / 2;
            kernels.split2(a, imag, start, half, roots, node);
            kernels.split2(b, imag, start, half, roots, node);
            multiplyBlock(a, b, imag, start, half, 2 * node, checkpoint);
            multiplyBlock(a, b, imag, start + half, half, 2 * node + 1, checkpoint);
            kernels.join2(b, imag, start, half, roots, node);
        } else if (points > CACHED_POINTS) {
            kernels.split4(a, imag, start, points, log - 2, roots, node);
            kernels.split4(b, imag, start, points, log - 2, roots, node);
            for (int part = 0; part < 4; part++) {
                multiplyBlock(a, b, imag, start + part * (points / 4), points / 4, 4 * node + part, checkpoint);
            }
            kernels.join4(b, imag, start, points, log - 2, roots, node);
        } else {
            for (int shift = log - 2; shift >= 3; shift -= 2) {
                kernels.split4(a, imag, start, points, shift, roots, node << (log - 2 - shift));
                kernels.split4(b, imag, start, points, shift, roots, node << (log - 2 - shift));
            }
            kernels.wrap(b, imag, start, points, roots, node << (log - 3), wrapped);
            kernels.multiply(a, imag, start, points, wrapped, (double) Kernels.GROUP / imag, b);
            for (int shift = 3; shift <= log - 2; shift += 2) {
                kernels.join4(b, imag, start, points, shift, roots, node << (log - 2 - shift));
            }
        }
    }

    /** Each root is within 2.5 · 2^-53: its angle is reduced exactly to at most π/4, and StrictMath errs by under an ulp. */
    private static double[] roots(int nodes, Runnable checkpoint) {
        double[] known = sharedRoots;
        if (known.length >= 2 * nodes) {
            return known;
        }
        double[] table = Arrays.copyOf(known, 2 * nodes);
        // The modulus of node v is x^m - c with c = ±(the root of node v / 2); for node 1, that makes c = i.
        table[1] = -1;
        for (int node = Math.max(1, known.length / 2); node < nodes; node++) {
            if (node % CHECKPOINT_POINTS == 0) {
                checkpoint.run();
            }
            int first = Integer.highestOneBit(node);
            double halfTurns = Integer.toUnsignedLong(Integer.reverse(node - first)) * 0x1p-32 + 0.25 / first;
            table[2 * node] = sinPi(0.5 - halfTurns);
            table[2 * node + 1] = sinPi(Math.min(halfTurns, 1 - halfTurns));
        }
        if (nodes <= MAX_SHARED_NODES) {
            sharedRoots = table;
        }
        return table;
    }

    private static double sinPi(double x) {
        double size = Math.abs(x);
        return Math.copySign(size <= 0.25 ? StrictMath.sin(Math.PI * size) : StrictMath.cos(Math.PI * (0.5 - size)), x);
    }
}
