package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.Arrays;

/**
 * The product over improbable items for a long run of terms at once, where very many of them would make it slow.
 *
 * <p>With the odds q, ln((1 + q e^(-iωW)) / (1 + q)) = Σ_j (-1)^(j+1) (q^j / j) (e^(-ijωW) - 1). That is a sum of
 * exponentials at the points jW/P, which a non-uniform FFT evaluates: each point moves to the nearest of M grid points,
 * and a Taylor series in the distance moved takes one FFT an order.
 */
final class RareItems {
    static final int LONGEST_SEGMENT = 1 << 18;

    /** Items with higher odds than this need too long a series. It affects time only. */
    private static final double MOST_ODDS = 0.4;

    private static final int MOST_ORDERS = 24;

    /**
     * The error of a point's part in one order, apart from sums and the FFT. With x = -ln q, q^j/j has j(3x + 4) units,
     * which over all j is (3x + 4)/(1 - q) units of q: no more than a probability has. Scaling it takes 2 and turning
     * it a step. Each order then adds 2 for the offset, 4 for the factor and 1 for the sum.
     */
    private static final double POINT_UNITS =
            TiltedItems.PROBABILITY_UNITS + 2 + DistinctCoins.STEP_UNITS + 7 * MOST_ORDERS;

    /** The orders' moduli add up to e^(π/2) &lt; 5 times the amplitude, and the value at zero to once more. */
    private static final double AMPLITUDES = 6;

    private static final double POINT_SECONDS = 120e-9;
    private static final double GRID_SECONDS = 500e-9;

    private final Characteristic characteristic;
    private final double tolerance;
    private final int firstBand;
    private final double itemTolerance;
    private final double points;

    RareItems(TiltedItems items, Characteristic characteristic, double tolerance) {
        this.characteristic = characteristic;
        this.tolerance = tolerance;
        int first = characteristic.usedBands;
        double count = 1;
        while (first > 0 && items.odds(items.bands.get(first - 1).lightest()) <= MOST_ODDS) {
            count += items.bands.get(--first).size();
        }
        firstBand = first;
        itemTolerance = tolerance / (4 * count);
        double sum = 0;
        for (Band band : items.bands.subList(first, characteristic.usedBands)) {
            // An item has a point for each power of its odds above the tolerance.
            sum += band.size() * Math.floor(Outward.above(Math.log(itemTolerance) / items.logOdds(band.lightest())));
        }
        points = sum;
    }

    int firstBand() {
        return firstBand;
    }

    /** Returns the predicted time of one segment, which is infinite if its points would not fit the memory. */
    double seconds(int count, long bytes) {
        boolean fits = points < 0x1p30 && bytes(count) <= (double) bytes;
        return fits ? points * POINT_SECONDS + gridSize(count) * GRID_SECONDS : Double.POSITIVE_INFINITY;
    }

    /** Returns about the memory that one segment needs. */
    double bytes(int count) {
        return 32 * points + 64.0 * gridSize(count);
    }

    /** Returns the logarithm of the product for up to {@link #LONGEST_SEGMENT} terms. */
    Terms logarithms(long first, int count, Context context) {
        int size = gridSize(count);
        Points sources = new Points(first + size / 2, size);
        for (int band = firstBand; band < characteristic.usedBands; band++) {
            context.checkpoint();
            sources.add(characteristic.coins(band));
        }
        Terms logs = new Terms(first, count);
        ComplexFft fft = new ComplexFft(size);
        double[] factors = new double[count];
        Arrays.fill(factors, 1);
        // A term is at most M/2 from the centre and a point at most 1/2 from the grid, so the series is in at most π/2.
        double remainder = sources.amplitude;
        for (int order = 0; order < MOST_ORDERS && (order == 0 || remainder > tolerance); order++) {
            context.checkpoint();
            double[] re = new double[size];
            double[] im = new double[size];
            sources.spread(re, im);
            fft.transform(re, im);
            accumulate(order, re, im, factors, logs);
            remainder *= Math.PI / 2 / (order + 1);
        }
        double rounding = AMPLITUDES * Outward.error(sources.count + POINT_UNITS + fft.errorUnits());
        // A term at M/2 from the centre multiplies the error of a point's position by that.
        double displacement = Math.PI * size * Period.PHASE_ERROR;
        double error = Outward.above(remainder + 2 * sources.truncated + sources.amplitude * (rounding + displacement));
        for (int j = 0; j < count; j++) {
            logs.re[j] -= sources.atZero;
            logs.error[j] = error;
        }
        return logs;
    }

    /** Adds the transform times (-2πiκ/M)^order / order!, where κ is a term's distance from the centre. */
    private static void accumulate(int order, double[] re, double[] im, double[] factors, Terms logs) {
        int size = re.length;
        double[] toRe = order % 2 == 0 ? re : im;
        double[] toIm = order % 2 == 0 ? im : re;
        double reSign = order % 4 < 2 ? 1 : -1;
        double imSign = (order + 1) % 4 < 2 ? 1 : -1;
        for (int j = 0; j < factors.length; j++) {
            int offset = j - size / 2;
            logs.re[j] += reSign * factors[j] * toRe[offset & (size - 1)];
            logs.im[j] += imSign * factors[j] * toIm[offset & (size - 1)];
            factors[j] *= 2 * Math.PI * offset / size / (order + 1);
        }
    }

    private static int gridSize(int count) {
        return Integer.highestOneBit(2 * Math.max(2, count) - 1);
    }

    /** The exponentials, turned so that the segment's centre is term 0. */
    private final class Points {
        int count;

        /** The sum of the coefficients, and of their moduli. */
        double atZero;

        double amplitude;

        /** A bound on the coefficients left out. */
        double truncated;

        private final long centre;
        private final int cellShift;
        private final int room = (int) points;
        private final int[] cells = new int[room];
        private final double[] offsets = new double[room];
        private final double[] re = new double[room];
        private final double[] im = new double[room];

        Points(long centre, int size) {
            this.centre = centre;
            cellShift = Long.SIZE - Integer.numberOfTrailingZeros(size);
        }

        void add(DistinctCoins coins) {
            for (int coin = 0; coin < coins.size; coin++) {
                double odds = coins.odds[coin];
                double power = odds;
                for (int j = 1; power > itemTolerance; j++, power *= odds) {
                    double coefficient = (j % 2 == 1 ? power : -power) * coins.copies[coin] / j;
                    long position = coins.phase(coin, j);
                    long cell = (position + (1L << (cellShift - 1))) >>> cellShift;
                    double angle = Period.radians(coins.phase(coin, centre * j));
                    cells[count] = (int) cell;
                    offsets[count] = Math.scalb((double) (position - (cell << cellShift)), -cellShift);
                    re[count] = coefficient * Math.cos(angle);
                    im[count++] = -coefficient * Math.sin(angle);
                    atZero += coefficient;
                    amplitude += Math.abs(coefficient);
                }
                truncated += coins.copies[coin] * power / (1 - odds);
            }
        }

        /** Adds the points to the grid, and multiplies each by its offset for the next order. */
        void spread(double[] gridRe, double[] gridIm) {
            for (int i = 0; i < count; i++) {
                gridRe[cells[i]] += re[i];
                gridIm[cells[i]] += im[i];
                re[i] *= offsets[i];
                im[i] *= offsets[i];
            }
        }
    }
}
