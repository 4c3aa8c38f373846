package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import java.math.BigInteger;

/**
 * The period P = 2^exponent, in true weights, at which the tilted weight is wrapped around. Because it is a power of
 * two, W/P is a binary fraction, and the phase k · W/P mod 1 is exact to 2^-63 of a turn for any k and W.
 *
 * @param length P in the unit of the tilted items
 * @param alias a bound on what the wrapped-around copies add to μ
 */
record Period(int exponent, double length, double alias) {
    /** The absolute error of {@link #radians}: up to π times 2.4 units (the conversion, π itself and the product). */
    static final double RADIANS_UNITS = 8;

    /** How far {@link #phase} may be off, in turns: under 2^-64 from the product and 2^-65 from the fraction. */
    static final double PHASE_ERROR = 0x1p-63;

    /** The ratio of the trial values of t, and the largest tP. Any t gives a bound, so these affect time only. */
    private static final double TRIAL_STEP = 1.25;

    private static final double MOST_DECAY = 4096;

    /** Below this x, e^x - 1 - x would cancel too much; from it on, it has about 400 units. */
    private static final double SMALL_EXPONENT = 0.01;

    /** Returns the shortest period whose aliases are at most {@code allowed}. */
    static Period shortest(TiltedMeasure items, double allowed) {
        int least = Math.getExponent(Math.max(items.deviation(), 1 / items.theta())) + items.shift();
        for (int exponent = Math.max(1, least); ; exponent++) {
            double length = Math.scalb(1.0, exponent - items.shift());
            // No subset weighs less than nothing, so a period beyond the capacity has no alias below it.
            double below = items.isCoins() && length > Outward.above(items.capacity()) ? 0 : aliases(items, length, -1);
            double alias = below + aliases(items, length, 1);
            if (alias <= allowed) {
                return new Period(exponent, length, alias);
            }
        }
    }

    double omega(long k) {
        return 2 * Math.PI * (double) k / length;
    }

    /** Returns the fraction of W/P as 128 bits: word 0 is the upper half and word 1 the lower. */
    long turnsWord(BigInteger weight, int word) {
        return weight.shiftLeft(Long.SIZE * (word + 1) - exponent).longValue();
    }

    long turnsWord(Weights weights, int item, int word) {
        if (!weights.fitLongs()) {
            return turnsWord(weights.get(item), word);
        }
        int shift = Long.SIZE * (word + 1) - exponent;
        return shift >= Long.SIZE
                ? 0
                : shift >= 0
                        ? weights.getLong(item) << shift
                        : weights.getLong(item) >> Math.min(-shift, Long.SIZE - 1);
    }

    /** Returns k times a weight over P, in units of 2^-64 turns. */
    long phase(Weights weights, int item, long k) {
        return phase(k, turnsWord(weights, item, 0), turnsWord(weights, item, 1));
    }

    /** Returns e^(iωx) for some terms, given 2x. Each errs by less than a step of a rotation. */
    Terms turned(BigInteger twice, long first, int count) {
        long upper = twice.shiftLeft(Long.SIZE - 1 - exponent).longValue();
        long lower = twice.shiftLeft(2 * Long.SIZE - 1 - exponent).longValue();
        Terms terms = new Terms(first, count);
        for (int j = 0; j < count; j++) {
            double angle = radians(phase(first + j, upper, lower));
            terms.re[j] = Math.cos(angle);
            terms.im[j] = Math.sin(angle);
        }
        return terms;
    }

    /** Returns k times a 128-bit fraction of a turn, in units of 2^-64 turns, for a k that is not negative. */
    static long phase(long k, long upper, long lower) {
        return k * upper + Math.multiplyHigh(k, lower) + (k & (lower >> 63));
    }

    /** Returns a phase in radians, from -π to π. */
    static double radians(long phase) {
        return (double) phase * (Math.PI * 0x1p-63);
    }

    /**
     * Bounds the copies on one side by E e^(t(S-T')) / (e^(|t|P) - 1), at the best of a range of t. Above the capacity
     * t must not exceed θ.
     */
    private static double aliases(TiltedMeasure items, double length, int side) {
        double best = Double.POSITIVE_INFINITY;
        double most = side > 0 ? Math.min(items.theta(), MOST_DECAY / length) : MOST_DECAY / length;
        for (double t = most; t * length >= 1; t /= TRIAL_STEP) {
            // One error is the mean's and the capacity's. The other covers the drift's part in the roundings below.
            double drift = side * (items.mean() - items.capacity()) + 2 * items.meanError();
            double spread = 0;
            for (Band band : items.bands()) {
                spread += side > 0 || !items.isCoins() ? upwardSpread(band, t) : band.variance() * t * t / 2;
            }
            double exponent = t * drift + Outward.above(spread) - t * length;
            // tP is exact, and its part in rounding the exponent is at most MOST_DECAY units.
            best = Math.min(best, Outward.above(Math.exp(exponent) / -Math.expm1(-t * length)));
        }
        return best + Outward.UNDERFLOW;
    }

    /**
     * Bounds a band's centred cumulant function at t &gt; 0. A coin's has a second derivative of at most p(1-p)e^(tW),
     * and never more than 1/4. Downwards it is at most p(1-p), because p ≤ 1/2. For any other variable the same two
     * bounds, by Bennett and Hoeffding, hold in both directions.
     */
    private static double upwardSpread(Band band, double t) {
        double x = t * band.heaviest();
        // (e^y - 1 - y)/y² grows with y, so a larger y is safe. It can be so large that underflows in the variance
        // count.
        double y = Math.max(x, SMALL_EXPONENT);
        double bennett = (band.variance() + Outward.UNDERFLOW) * t * t * ((Math.expm1(y) - y) / (y * y));
        return Math.min(bennett, band.size() * x * x / 8);
    }
}
