package io.github.knapcount.algorithm.spectral;

/**
 * The cumulants of a sum of coins up to order 12, which give ln E e^(zS) for the items with |z|W ≤ 1.
 *
 * <p>For one coin let g(t) = ln(1 - p + p e^t) and v = p(1 - p). On |t| = 2, |g''| ≤ v e²/cos²1 &lt; 26v. By Cauchy's
 * estimate the m-th Taylor coefficient of g is at most 26v / (m(m-1) 2^(m-2)), so for |t| ≤ 1 the series errs by at most
 * v |t|² (|t|/2)^11 / 3.
 */
final class Cumulants {
    static final int ORDER = 12;

    /**
     * What a coin's term of the series adds to the error of its p, relative to its share of the {@link #majorant}. At
     * order 12 the power of W has 36 units, that of ω 29, the polynomial in v 10 and the factorial and the series' own
     * sums 10. The polynomial magnifies the error of p only where p is large, and so accurate: by under 100 units.
     */
    static final double TERM_UNITS = 256;

    private static final double[] INVERSE_FACTORIALS = new double[ORDER + 1];

    static {
        double factorial = 1;
        for (int m = 1; m <= ORDER; m++) {
            factorial *= m;
            INVERSE_FACTORIALS[m] = 1 / factorial;
        }
    }

    private Cumulants() {}

    /** Adds the m-th cumulant of a coin of weight {@code w} to {@code sums[at + m]}, and p to {@code sums[at]}. */
    static void add(double w, double p, double[] sums, int at) {
        double v = p * (1 - p);
        double square = w * w;
        double even = v * square;
        double odd = even * w * (1 - 2 * p);
        sums[at] += p;
        sums[at + 1] += p * w;
        sums[at + 2] += even;
        sums[at + 3] += odd;
        sums[at + 4] += (even *= square) * (1 - 6 * v);
        sums[at + 5] += (odd *= square) * (1 - 12 * v);
        sums[at + 6] += (even *= square) * (1 + v * (-30 + v * 120));
        sums[at + 7] += (odd *= square) * (1 + v * (-60 + v * 360));
        sums[at + 8] += (even *= square) * (1 + v * (-126 + v * (1680 - v * 5040)));
        sums[at + 9] += (odd *= square) * (1 + v * (-252 + v * (5040 - v * 20_160)));
        sums[at + 10] += (even *= square) * (1 + v * (-510 + v * (17_640 + v * (-151_200 + v * 362_880))));
        sums[at + 11] += odd * square * (1 + v * (-1020 + v * (52_920 + v * (-604_800 + v * 1_814_400))));
        sums[at + 12] += even
                * square
                * (1 + v * (-2046 + v * (168_960 + v * (-3_160_080 + v * (19_958_400 - v * 39_916_800)))));
    }

    /** Returns the real part of the series at z = -iω. */
    static double logModulus(double[] cumulants, double omega) {
        return alternating(cumulants, ORDER, omega) * -omega * omega;
    }

    /** Returns the imaginary part of the series at z = -iω. */
    static double phase(double[] cumulants, double omega) {
        return alternating(cumulants, ORDER - 1, omega) * -omega;
    }

    /**
     * Bounds the series with every monomial of every coin replaced by its modulus, for ωW ≤ 1. Rounding errors are
     * relative to this. At the worst v, 1/4, the orders from 2 on add up to 0.85 vW²ω².
     */
    static double majorant(double[] cumulants, double omega) {
        return omega * (cumulants[1] + omega * cumulants[2]);
    }

    /**
     * Bounds what the series leaves out, for coins of this variance and weights of at most {@code heaviest}. The 26
     * above is 2% more than e²/cos²1, which covers the rounding here.
     */
    static double remainder(double variance, double heaviest, double omega) {
        double half = omega * heaviest / 2;
        return half > 0.5 ? Double.POSITIVE_INFINITY : variance * omega * omega * Math.pow(half, ORDER - 1) / 3;
    }

    private static double alternating(double[] cumulants, int highest, double omega) {
        double sum = 0;
        for (int m = highest; m >= 1; m -= 2) {
            sum = cumulants[m] * INVERSE_FACTORIALS[m] - sum * omega * omega;
        }
        return sum;
    }
}
