package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.WeightGroups;

/** Some items with equal weights grouped, and with their phases under one period. */
final class DistinctCoins {
    /** The most consecutive terms that {@link #multiply} takes, which keeps the error of rotating small. */
    static final int BLOCK = 128;

    /** One step of a rotation: the step's angle, its sine and cosine, and a complex product, which has √5 units. */
    static final double STEP_UNITS = Period.RADIANS_UNITS + Outward.ELEMENTARY_UNITS + 3;

    /**
     * The absolute error of a factor that does not shrink with p. With the odds e^-x, p has 3x + 5 units and moves the factor
     * twice as far, and 6xp &lt; 2. Then 1 - p and the sum add 1 each, and multiplying the factor in √5. Repeated
     * squaring errs no more than multiplying copy by copy.
     */
    private static final double FACTOR_UNITS = 7;

    /** The rest of it, over p: twice the other 5 units of p, and the first turn, which errs no more than a step. */
    private static final double START_UNITS = 10 + STEP_UNITS;

    final int size;
    final int[] copies;
    final double[] weights;
    final double[] odds;
    final long[] upperTurns;
    final long[] lowerTurns;

    DistinctCoins(Weights members, TiltedItems items, Period period) {
        WeightGroups groups = WeightGroups.of(members);
        Weights distinct = groups.weights();
        size = groups.size();
        copies = new int[size];
        weights = new double[size];
        odds = new double[size];
        upperTurns = new long[size];
        lowerTurns = new long[size];
        for (int i = 0; i < size; i++) {
            copies[i] = groups.copies(i);
            weights[i] = distinct.getScaled(i, items.shift);
            odds[i] = items.odds(weights[i]);
            upperTurns[i] = period.turnsWord(distinct, i, 0);
            lowerTurns[i] = period.turnsWord(distinct, i, 1);
        }
    }

    /**
     * Bounds the absolute error that a band adds to {@code count} products of factors that are all at most 1, to first
     * order. Only the part p of a factor is rotated.
     */
    static double productError(Band band, int count) {
        return (FACTOR_UNITS * band.size() + (START_UNITS + STEP_UNITS * count) * band.expectedItems()) * Outward.UNIT;
    }

    PairProbe.OutcomePairs pairs() {
        double[] shares = new double[size];
        for (int coin = 0; coin < size; coin++) {
            shares[coin] = copies[coin] * odds[coin] / ((1 + odds[coin]) * (1 + odds[coin]));
        }
        return new PairProbe.OutcomePairs(shares, weights, upperTurns, lowerTurns);
    }

    long phase(int coin, long k) {
        return Period.phase(k, upperTurns[coin], lowerTurns[coin]);
    }

    /** Multiplies each of up to {@link #BLOCK} terms by every item's factor 1 - p + p e^(-iωW). */
    void multiply(Terms terms) {
        for (int coin = 0; coin < size; coin++) {
            double p = odds[coin] / (1 + odds[coin]);
            double start = Period.radians(phase(coin, terms.first));
            double step = Period.radians(phase(coin, 1));
            multiply(
                    terms,
                    1 - p,
                    p * Math.cos(start),
                    -p * Math.sin(start),
                    Math.cos(step),
                    -Math.sin(step),
                    copies[coin]);
        }
    }

    private static void multiply(
            Terms terms, double rest, double firstRe, double firstIm, double stepRe, double stepIm, int power) {
        double[] re = terms.re;
        double[] im = terms.im;
        double turnRe = firstRe;
        double turnIm = firstIm;
        for (int j = 0; j < re.length; j++) {
            double factorRe = rest + turnRe;
            double factorIm = turnIm;
            for (int left = power; ; ) {
                if ((left & 1) != 0) {
                    double product = re[j] * factorRe - im[j] * factorIm;
                    im[j] = re[j] * factorIm + im[j] * factorRe;
                    re[j] = product;
                }
                if ((left >>= 1) == 0) {
                    break;
                }
                double square = factorRe * factorRe - factorIm * factorIm;
                factorIm *= 2 * factorRe;
                factorRe = square;
            }
            double turned = turnRe * stepRe - turnIm * stepIm;
            turnIm = turnRe * stepIm + turnIm * stepRe;
            turnRe = turned;
        }
    }
}
