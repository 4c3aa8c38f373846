package io.github.knapcount.convolution.fft.kernel;

/** The hot loops in plain Java. */
final class ScalarKernels implements Kernels {
    static final Kernels INSTANCE = new ScalarKernels();

    private ScalarKernels() {}

    @Override
    public void split2(double[] data, int imag, int start, int half, double[] roots, int node) {
        for (int i = start; i < start + half; i++) {
            double wRe = roots[2 * node];
            double wIm = roots[2 * node + 1];
            double aRe = data[i];
            double aIm = data[i + imag];
            double bRe = data[i + half];
            double bIm = data[i + half + imag];
            double tRe = bRe * wRe - bIm * wIm;
            double tIm = bRe * wIm + bIm * wRe;
            data[i] = aRe + tRe;
            data[i + imag] = aIm + tIm;
            data[i + half] = aRe - tRe;
            data[i + half + imag] = aIm - tIm;
        }
    }

    @Override
    public void join2(double[] data, int imag, int start, int half, double[] roots, int node) {
        for (int i = start; i < start + half; i++) {
            double wRe = roots[2 * node];
            double wIm = roots[2 * node + 1];
            double aRe = data[i];
            double aIm = data[i + imag];
            double bRe = data[i + half];
            double bIm = data[i + half + imag];
            double tRe = aRe - bRe;
            double tIm = aIm - bIm;
            data[i] = aRe + bRe;
            data[i + imag] = aIm + bIm;
            data[i + half] = tRe * wRe + tIm * wIm;
            data[i + half + imag] = tIm * wRe - tRe * wIm;
        }
    }

    @Override
    public void split4(double[] data, int imag, int start, int size, int shift, double[] roots, int node) {
        int quarter = 1 << shift;
        for (int block = 0; block < size >> (shift + 2); block++) {
            int first = start + 4 * block * quarter;
            double wRe = roots[2 * (node + block)];
            double wIm = roots[2 * (node + block) + 1];
            double vRe = roots[4 * (node + block)];
            double vIm = roots[4 * (node + block) + 1];
            for (int i = first; i < first + quarter; i++) {
                double aRe = data[i];
                double aIm = data[i + imag];
                double bRe = data[i + quarter];
                double bIm = data[i + quarter + imag];
                double cRe = data[i + 2 * quarter];
                double cIm = data[i + 2 * quarter + imag];
                double dRe = data[i + 3 * quarter];
                double dIm = data[i + 3 * quarter + imag];
                double cwRe = cRe * wRe - cIm * wIm;
                double cwIm = cRe * wIm + cIm * wRe;
                double dwRe = dRe * wRe - dIm * wIm;
                double dwIm = dRe * wIm + dIm * wRe;
                double pRe = aRe + cwRe;
                double pIm = aIm + cwIm;
                double qRe = bRe + dwRe;
                double qIm = bIm + dwIm;
                double rRe = aRe - cwRe;
                double rIm = aIm - cwIm;
                double sRe = bRe - dwRe;
                double sIm = bIm - dwIm;
                double qvRe = qRe * vRe - qIm * vIm;
                double qvIm = qRe * vIm + qIm * vRe;
                double svRe = sRe * vRe - sIm * vIm;
                double svIm = sRe * vIm + sIm * vRe;
                data[i] = pRe + qvRe;
                data[i + imag] = pIm + qvIm;
                data[i + quarter] = pRe - qvRe;
                data[i + quarter + imag] = pIm - qvIm;
                // The second child's root is i times the first child's.
                data[i + 2 * quarter] = rRe - svIm;
                data[i + 2 * quarter + imag] = rIm + svRe;
                data[i + 3 * quarter] = rRe + svIm;
                data[i + 3 * quarter + imag] = rIm - svRe;
            }
        }
    }

    @Override
    public void join4(double[] data, int imag, int start, int size, int shift, double[] roots, int node) {
        int quarter = 1 << shift;
        for (int block = 0; block < size >> (shift + 2); block++) {
            int first = start + 4 * block * quarter;
            double wRe = roots[2 * (node + block)];
            double wIm = roots[2 * (node + block) + 1];
            double vRe = roots[4 * (node + block)];
            double vIm = roots[4 * (node + block) + 1];
            for (int i = first; i < first + quarter; i++) {
                double aRe = data[i];
                double aIm = data[i + imag];
                double bRe = data[i + quarter];
                double bIm = data[i + quarter + imag];
                double cRe = data[i + 2 * quarter];
                double cIm = data[i + 2 * quarter + imag];
                double dRe = data[i + 3 * quarter];
                double dIm = data[i + 3 * quarter + imag];
                double pRe = aRe + bRe;
                double pIm = aIm + bIm;
                double qvRe = aRe - bRe;
                double qvIm = aIm - bIm;
                double rRe = cRe + dRe;
                double rIm = cIm + dIm;
                double svRe = cIm - dIm;
                double svIm = dRe - cRe;
                double qRe = qvRe * vRe + qvIm * vIm;
                double qIm = qvIm * vRe - qvRe * vIm;
                double sRe = svRe * vRe + svIm * vIm;
                double sIm = svIm * vRe - svRe * vIm;
                double cwRe = pRe - rRe;
                double cwIm = pIm - rIm;
                double dwRe = qRe - sRe;
                double dwIm = qIm - sIm;
                data[i] = pRe + rRe;
                data[i + imag] = pIm + rIm;
                data[i + quarter] = qRe + sRe;
                data[i + quarter + imag] = qIm + sIm;
                data[i + 2 * quarter] = cwRe * wRe + cwIm * wIm;
                data[i + 2 * quarter + imag] = cwIm * wRe - cwRe * wIm;
                data[i + 3 * quarter] = dwRe * wRe + dwIm * wIm;
                data[i + 3 * quarter + imag] = dwIm * wRe - dwRe * wIm;
            }
        }
    }

    @Override
    public void wrap(double[] data, int imag, int start, int size, double[] roots, int node, double[] wrapped) {
        for (int i = 0; i < size; i++) {
            int leaf = node + (i >> 3);
            int at = i + 3 * (i & -GROUP);
            double sign = 1 - 2 * (leaf & 1);
            double cRe = sign * roots[leaf & -2];
            double cIm = sign * roots[leaf | 1];
            double bRe = data[start + i];
            double bIm = data[start + i + imag];
            wrapped[at] = bRe * cRe - bIm * cIm;
            wrapped[at + GROUP] = bRe;
            wrapped[at + 2 * GROUP] = bRe * cIm + bIm * cRe;
            wrapped[at + 3 * GROUP] = bIm;
        }
    }

    @Override
    public void multiply(
            double[] data, int imag, int start, int size, double[] wrapped, double scale, double[] product) {
        for (int i = 0; i < size; i++) {
            int group = start + (i & -GROUP);
            int at = i + 3 * (i & -GROUP) + GROUP;
            double re = 0;
            double im = 0;
            for (int j = 0; j < GROUP; j++) {
                double aRe = data[group + j];
                double aIm = data[group + j + imag];
                double bRe = wrapped[at - j];
                double bIm = wrapped[at - j + 2 * GROUP];
                re += aRe * bRe - aIm * bIm;
                im += aRe * bIm + aIm * bRe;
            }
            product[start + i] = re * scale;
            product[start + i + imag] = im * scale;
        }
    }

    @Override
    public double sumOfSquares(double[] values, int count) {
        double[] lanes = new double[GROUP];
        for (int i = 0; i < count; i++) {
            lanes[i & (GROUP - 1)] += values[i] * values[i];
        }
        double total = 0;
        for (double lane : lanes) {
            total += lane;
        }
        return total;
    }

    @Override
    public void tilt(
            long[] cells,
            int at,
            int count,
            double keep,
            long shift,
            long[] shifts,
            double factor,
            double[] ramp,
            double[] target) {
        for (int r = 0; r < count; r++) {
            long total = shifts[r] + shift;
            double cell = unpack(cells[at + r + 1] - total);
            double before = unpack(cells[at + r] - total);
            double slope = ramp[r];
            target[at + r] = (cell - before * keep) * (slope * factor);
        }
    }

    @Override
    public void untilt(
            double[] values,
            int from,
            int count,
            double least,
            long shift,
            long[] shifts,
            double factor,
            double[] ramp,
            long[] cells,
            int at) {
        for (int r = 0; r < count; r++) {
            long total = shifts[r] + shift;
            double value = values[from + r];
            double slope = ramp[r];
            double plain = value / (slope * factor);
            long rounded = (Double.doubleToRawLongBits(plain) + (1L << (WIDENING - 1))) >>> WIDENING;
            cells[at + r] = value >= least ? rounded + total : 0;
        }
    }

    @Override
    public void accumulate(long[] cells, int count, long shift, double factor, double[] sums, int at) {
        for (int r = 0; r < count; r++) {
            double cell = unpack(cells[r] - shift);
            double sum = sums[at + r];
            sums[at + r] = sum + cell * factor;
        }
    }

    private static double unpack(long shifted) {
        return Double.longBitsToDouble(Math.max(shifted, FLOOR) << WIDENING);
    }
}
