package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.convolution.fft.kernel.RealFft;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.lang.ref.WeakReference;

/** One thread's buffers, and the tilted product of a window in them. The garbage collector may take an idle one. */
final class Workspace {
    private static final ThreadLocal<WeakReference<Workspace>> IDLE = new ThreadLocal<>();

    /** Leading parts are integers of norm about 2^21, so that their product errs by less than 1/2 at any size. */
    private static final int LEADING_BITS = 21;

    private final Kernels kernels;
    private final RealFft fft;
    private final TableTilt tilt;
    private double[] steps = new double[0];
    private double[] sums = new double[0];
    private long[] cells = new long[0];

    private Workspace(Kernels kernels) {
        this.kernels = kernels;
        fft = new RealFft(kernels);
        tilt = new TableTilt(kernels);
    }

    static Workspace ofThread(Kernels kernels) {
        WeakReference<Workspace> reference = IDLE.get();
        Workspace workspace = reference == null ? null : reference.get();
        if (workspace == null || !workspace.kernels.equals(kernels)) {
            workspace = new Workspace(kernels);
            IDLE.set(new WeakReference<>(workspace));
        }
        return workspace;
    }

    /**
     * Returns a buffer that starts with the window's packed outputs, with 0 for each that is not proven to be within
     * the tolerance. A refined product takes three times as long and is about 15 bits more accurate.
     */
    long[] solve(Operand f, Operand g, Window window, boolean refined, double tolerance, Context context) {
        int size = window.size();
        if (steps.length < size + Kernels.GROUP) {
            steps = new double[size + Kernels.GROUP];
            sums = new double[size + Kernels.GROUP];
            cells = new long[size + 2 * Kernels.GROUP];
        }
        tilt.setSlope(window.slope());
        tilt.apply(f, window.f(), true, window.fPeak(), cells, steps, size);
        tilt.apply(g, window.g(), false, window.gPeak(), cells, sums, size);
        double stepNorm = fft.norm(steps, window.f().length());
        double sumNorm = fft.norm(sums, window.g().length());
        double error = window.dropped();
        if (refined) {
            error += multiplyRefined(size, stepNorm, sumNorm, context);
        } else {
            fft.multiply(steps, sums, size, context::checkpoint);
            error += RealFft.errorFactor(size) * stepNorm * sumNorm;
        }
        // Packing and the tilt factors take 2^-40 of the tolerance, and products of errors one part in a hundred.
        double least = error * (1 + 1 / (0.99 * tolerance - 2 * CountTable.PRECISION));
        tilt.undo(sums, window.firstOutput(), window.outputs(), window.fPeak() + window.gPeak(), least, cells);
        return cells;
    }

    /** Uses {@code ab = AB + (a - A)b + A(b - B)}, where {@code AB} is rounded to its exact value. Returns the error. */
    private double multiplyRefined(int size, double stepNorm, double sumNorm, Context context) {
        double stepUnit = unit(stepNorm);
        double sumUnit = unit(sumNorm);
        double[] leadingSteps = new double[size];
        double[] leadingSums = new double[size];
        double[] restSums = new double[size];
        for (int i = 0; i < size; i++) {
            leadingSteps[i] = Math.rint(steps[i] / stepUnit) * stepUnit;
            leadingSums[i] = Math.rint(sums[i] / sumUnit) * sumUnit;
            steps[i] -= leadingSteps[i];
            restSums[i] = sums[i] - leadingSums[i];
        }
        double norms = fft.norm(steps, size) * sumNorm + fft.norm(leadingSteps, size) * fft.norm(restSums, size);
        fft.multiply(steps, sums, size, context::checkpoint);
        System.arraycopy(leadingSteps, 0, steps, 0, size);
        fft.multiply(steps, restSums, size, context::checkpoint);
        fft.multiply(leadingSteps, leadingSums, size, context::checkpoint);
        double unit = stepUnit * sumUnit;
        for (int i = 0; i < size; i++) {
            sums[i] = Math.rint(leadingSums[i] / unit) * unit + (sums[i] + restSums[i]);
        }
        return (RealFft.errorFactor(size) + 0x1p-52) * norms;
    }

    private static double unit(double norm) {
        return Math.scalb(1.0, Math.max(-300, Math.getExponent(norm)) + 1 - LEADING_BITS);
    }
}
