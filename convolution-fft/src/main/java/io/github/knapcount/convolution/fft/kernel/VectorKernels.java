package io.github.knapcount.convolution.fft.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The hot loops in the Vector API. No vector crosses a method call, because one that is not inlined puts it on the
 * heap. There is no fused multiply-add, which is very slow on processors that lack it.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > GROUP ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final int LANES = DOUBLES.length();

    /** Tells whether the processor has vectors of both doubles and longs; emulated ones are far slower than scalars. */
    static boolean hasHardware() {
        return LANES >= 2 && VectorSpecies.ofLargestShape(long.class).length() >= LANES;
    }

    @Override
    public void split2(double[] data, int imag, int start, int half, double[] roots, int node) {
        for (int i = start; i < start + half; i += LANES) {
            DoubleVector wRe = DoubleVector.broadcast(DOUBLES, roots[2 * node]);
            DoubleVector wIm = DoubleVector.broadcast(DOUBLES, roots[2 * node + 1]);
            DoubleVector aRe = DoubleVector.fromArray(DOUBLES, data, i);
            DoubleVector aIm = DoubleVector.fromArray(DOUBLES, data, i + imag);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, data, i + half);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, data, i + half + imag);
            DoubleVector tRe = bRe.mul(wRe).sub(bIm.mul(wIm));
            DoubleVector tIm = bRe.mul(wIm).add(bIm.mul(wRe));
            aRe.add(tRe).intoArray(data, i);
            aIm.add(tIm).intoArray(data, i + imag);
            aRe.sub(tRe).intoArray(data, i + half);
            aIm.sub(tIm).intoArray(data, i + half + imag);
        }
    }

    @Override
    public void join2(double[] data, int imag, int start, int half, double[] roots, int node) {
        for (int i = start; i < start + half; i += LANES) {
            DoubleVector wRe = DoubleVector.broadcast(DOUBLES, roots[2 * node]);
            DoubleVector wIm = DoubleVector.broadcast(DOUBLES, roots[2 * node + 1]);
            DoubleVector aRe = DoubleVector.fromArray(DOUBLES, data, i);
            DoubleVector aIm = DoubleVector.fromArray(DOUBLES, data, i + imag);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, data, i + half);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, data, i + half + imag);
            DoubleVector tRe = aRe.sub(bRe);
            DoubleVector tIm = aIm.sub(bIm);
            aRe.add(bRe).intoArray(data, i);
            aIm.add(bIm).intoArray(data, i + imag);
            tRe.mul(wRe).add(tIm.mul(wIm)).intoArray(data, i + half);
            tIm.mul(wRe).sub(tRe.mul(wIm)).intoArray(data, i + half + imag);
        }
    }

    @Override
    public void split4(double[] data, int imag, int start, int size, int shift, double[] roots, int node) {
        int quarter = 1 << shift;
        for (int step = 0; step < size / 4; step += LANES) {
            int block = step >> shift;
            int i = start + step + 3 * (block << shift);
            DoubleVector wRe = DoubleVector.broadcast(DOUBLES, roots[2 * (node + block)]);
            DoubleVector wIm = DoubleVector.broadcast(DOUBLES, roots[2 * (node + block) + 1]);
            DoubleVector vRe = DoubleVector.broadcast(DOUBLES, roots[4 * (node + block)]);
            DoubleVector vIm = DoubleVector.broadcast(DOUBLES, roots[4 * (node + block) + 1]);
            DoubleVector aRe = DoubleVector.fromArray(DOUBLES, data, i);
            DoubleVector aIm = DoubleVector.fromArray(DOUBLES, data, i + imag);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, data, i + quarter);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, data, i + quarter + imag);
            DoubleVector cRe = DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter);
            DoubleVector cIm = DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter + imag);
            DoubleVector dRe = DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter);
            DoubleVector dIm = DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter + imag);
            DoubleVector cwRe = cRe.mul(wRe).sub(cIm.mul(wIm));
            DoubleVector cwIm = cRe.mul(wIm).add(cIm.mul(wRe));
            DoubleVector dwRe = dRe.mul(wRe).sub(dIm.mul(wIm));
            DoubleVector dwIm = dRe.mul(wIm).add(dIm.mul(wRe));
            DoubleVector pRe = aRe.add(cwRe);
            DoubleVector pIm = aIm.add(cwIm);
            DoubleVector qRe = bRe.add(dwRe);
            DoubleVector qIm = bIm.add(dwIm);
            DoubleVector rRe = aRe.sub(cwRe);
            DoubleVector rIm = aIm.sub(cwIm);
            DoubleVector sRe = bRe.sub(dwRe);
            DoubleVector sIm = bIm.sub(dwIm);
            DoubleVector qvRe = qRe.mul(vRe).sub(qIm.mul(vIm));
            DoubleVector qvIm = qRe.mul(vIm).add(qIm.mul(vRe));
            DoubleVector svRe = sRe.mul(vRe).sub(sIm.mul(vIm));
            DoubleVector svIm = sRe.mul(vIm).add(sIm.mul(vRe));
            pRe.add(qvRe).intoArray(data, i);
            pIm.add(qvIm).intoArray(data, i + imag);
            pRe.sub(qvRe).intoArray(data, i + quarter);
            pIm.sub(qvIm).intoArray(data, i + quarter + imag);
            // The second child's root is i times the first child's.
            rRe.sub(svIm).intoArray(data, i + 2 * quarter);
            rIm.add(svRe).intoArray(data, i + 2 * quarter + imag);
            rRe.add(svIm).intoArray(data, i + 3 * quarter);
            rIm.sub(svRe).intoArray(data, i + 3 * quarter + imag);
        }
    }

    @Override
    public void join4(double[] data, int imag, int start, int size, int shift, double[] roots, int node) {
        int quarter = 1 << shift;
        for (int step = 0; step < size / 4; step += LANES) {
            int block = step >> shift;
            int i = start + step + 3 * (block << shift);
            DoubleVector wRe = DoubleVector.broadcast(DOUBLES, roots[2 * (node + block)]);
            DoubleVector wIm = DoubleVector.broadcast(DOUBLES, roots[2 * (node + block) + 1]);
            DoubleVector vRe = DoubleVector.broadcast(DOUBLES, roots[4 * (node + block)]);
            DoubleVector vIm = DoubleVector.broadcast(DOUBLES, roots[4 * (node + block) + 1]);
            DoubleVector aRe = DoubleVector.fromArray(DOUBLES, data, i);
            DoubleVector aIm = DoubleVector.fromArray(DOUBLES, data, i + imag);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, data, i + quarter);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, data, i + quarter + imag);
            DoubleVector cRe = DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter);
            DoubleVector cIm = DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter + imag);
            DoubleVector dRe = DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter);
            DoubleVector dIm = DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter + imag);
            DoubleVector pRe = aRe.add(bRe);
            DoubleVector pIm = aIm.add(bIm);
            DoubleVector qvRe = aRe.sub(bRe);
            DoubleVector qvIm = aIm.sub(bIm);
            DoubleVector rRe = cRe.add(dRe);
            DoubleVector rIm = cIm.add(dIm);
            DoubleVector svRe = cIm.sub(dIm);
            DoubleVector svIm = dRe.sub(cRe);
            DoubleVector qRe = qvRe.mul(vRe).add(qvIm.mul(vIm));
            DoubleVector qIm = qvIm.mul(vRe).sub(qvRe.mul(vIm));
            DoubleVector sRe = svRe.mul(vRe).add(svIm.mul(vIm));
            DoubleVector sIm = svIm.mul(vRe).sub(svRe.mul(vIm));
            DoubleVector cwRe = pRe.sub(rRe);
            DoubleVector cwIm = pIm.sub(rIm);
            DoubleVector dwRe = qRe.sub(sRe);
            DoubleVector dwIm = qIm.sub(sIm);
            pRe.add(rRe).intoArray(data, i);
            pIm.add(rIm).intoArray(data, i + imag);
            qRe.add(sRe).intoArray(data, i + quarter);
            qIm.add(sIm).intoArray(data, i + quarter + imag);
            cwRe.mul(wRe).add(cwIm.mul(wIm)).intoArray(data, i + 2 * quarter);
            cwIm.mul(wRe).sub(cwRe.mul(wIm)).intoArray(data, i + 2 * quarter + imag);
            dwRe.mul(wRe).add(dwIm.mul(wIm)).intoArray(data, i + 3 * quarter);
            dwIm.mul(wRe).sub(dwRe.mul(wIm)).intoArray(data, i + 3 * quarter + imag);
        }
    }

    @Override
    public void wrap(double[] data, int imag, int start, int size, double[] roots, int node, double[] wrapped) {
        for (int i = 0; i < size; i += LANES) {
            int leaf = node + (i >> 3);
            int at = i + 3 * (i & -GROUP);
            double sign = 1 - 2 * (leaf & 1);
            DoubleVector cRe = DoubleVector.broadcast(DOUBLES, sign * roots[leaf & -2]);
            DoubleVector cIm = DoubleVector.broadcast(DOUBLES, sign * roots[leaf | 1]);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, data, start + i);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, data, start + i + imag);
            bRe.mul(cRe).sub(bIm.mul(cIm)).intoArray(wrapped, at);
            bRe.intoArray(wrapped, at + GROUP);
            bRe.mul(cIm).add(bIm.mul(cRe)).intoArray(wrapped, at + 2 * GROUP);
            bIm.intoArray(wrapped, at + 3 * GROUP);
        }
    }

    @Override
    public void multiply(
            double[] data, int imag, int start, int size, double[] wrapped, double scale, double[] product) {
        for (int i = 0; i < size; i += LANES) {
            int group = start + (i & -GROUP);
            int at = i + 3 * (i & -GROUP) + GROUP;
            DoubleVector re = DoubleVector.zero(DOUBLES);
            DoubleVector im = DoubleVector.zero(DOUBLES);
            for (int j = 0; j < GROUP; j++) {
                DoubleVector aRe = DoubleVector.broadcast(DOUBLES, data[group + j]);
                DoubleVector aIm = DoubleVector.broadcast(DOUBLES, data[group + j + imag]);
                DoubleVector bRe = DoubleVector.fromArray(DOUBLES, wrapped, at - j);
                DoubleVector bIm = DoubleVector.fromArray(DOUBLES, wrapped, at - j + 2 * GROUP);
                re = re.add(aRe.mul(bRe).sub(aIm.mul(bIm)));
                im = im.add(aRe.mul(bIm).add(aIm.mul(bRe)));
            }
            re.mul(scale).intoArray(product, start + i);
            im.mul(scale).intoArray(product, start + i + imag);
        }
    }

    @Override
    public double sumOfSquares(double[] values, int count) {
        double[] lanes = new double[GROUP];
        for (int lane = 0; lane < GROUP; lane += LANES) {
            DoubleVector sum = DoubleVector.zero(DOUBLES);
            for (int i = 0; i < count; i += GROUP) {
                DoubleVector value = DoubleVector.fromArray(DOUBLES, values, i + lane);
                sum = sum.add(value.mul(value));
            }
            sum.intoArray(lanes, lane);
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
        for (int r = 0; r < count; r += LANES) {
            LongVector total = LongVector.fromArray(LONGS, shifts, r).add(shift);
            DoubleVector cell = LongVector.fromArray(LONGS, cells, at + r + 1)
                    .sub(total)
                    .max(FLOOR)
                    .lanewise(VectorOperators.LSHL, WIDENING)
                    .reinterpretAsDoubles();
            DoubleVector before = LongVector.fromArray(LONGS, cells, at + r)
                    .sub(total)
                    .max(FLOOR)
                    .lanewise(VectorOperators.LSHL, WIDENING)
                    .reinterpretAsDoubles();
            DoubleVector slope = DoubleVector.fromArray(DOUBLES, ramp, r);
            cell.sub(before.mul(keep)).mul(slope.mul(factor)).intoArray(target, at + r);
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
        long leastBits = Double.doubleToRawLongBits(least);
        for (int r = 0; r < count; r += LANES) {
            LongVector total = LongVector.fromArray(LONGS, shifts, r).add(shift);
            DoubleVector value = DoubleVector.fromArray(DOUBLES, values, from + r);
            DoubleVector slope = DoubleVector.fromArray(DOUBLES, ramp, r);
            DoubleVector plain = value.div(slope.mul(factor));
            // Positive doubles compare as their bits do, so this is all ones where value >= least.
            LongVector proven = LongVector.broadcast(LONGS, leastBits - 1)
                    .sub(value.reinterpretAsLongs().max(0L))
                    .lanewise(VectorOperators.ASHR, 63);
            plain.reinterpretAsLongs()
                    .add(1L << (WIDENING - 1))
                    .lanewise(VectorOperators.LSHR, WIDENING)
                    .add(total)
                    .and(proven)
                    .intoArray(cells, at + r);
        }
    }

    @Override
    public void accumulate(long[] cells, int count, long shift, double factor, double[] sums, int at) {
        for (int r = 0; r < count; r += LANES) {
            DoubleVector cell = LongVector.fromArray(LONGS, cells, r)
                    .sub(shift)
                    .max(FLOOR)
                    .lanewise(VectorOperators.LSHL, WIDENING)
                    .reinterpretAsDoubles();
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, sums, at + r);
            sum.add(cell.mul(factor)).intoArray(sums, at + r);
        }
    }
}
