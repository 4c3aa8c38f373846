package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;

/**
 * The period P = 2^exponent, in true weights, at which the tilted weight is wrapped around. Because it is a power of
 * two, W/P is a binary fraction, and the phase k · W/P mod 1 is exact to 2^-63 of a turn for any k and W.
 *
 * @param length P in the unit of the tilted items
 * @param alias a bound on what the wrapped-around copies add to μ
 */
record Period(int exponent, double length, double alias) {
    private static final double TRIAL_STEP = 1.25;

    /** Returns the shortest period whose aliases are at most {@code allowed}. */
    static Period shortest(TiltedItems items, double allowed) {
        int least = Math.getExponent(Math.max(items.deviation(), 1 / items.theta)) + items.shift;
        for (int exponent = Math.max(1, least); ; exponent++) {
            double length = Math.scalb(1.0, exponent - items.shift);
            // No subset weighs less than nothing, so a period beyond the capacity has no alias below it.
            double below = length > items.capacity * Roundoff.MARGIN ? 0 : aliases(items, length, -1);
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
        return Math.abs(shift) >= Long.SIZE
                ? 0
                : shift >= 0 ? weights.getLong(item) << shift : weights.getLong(item) >> -shift;
    }

    /** Returns k times a 128-bit fraction of a turn, in units of 2^-64 turns, for a k that is not negative. */
    static long phase(long k, long upper, long lower) {
        return k * upper + Math.multiplyHigh(k, lower) + (k & (lower >> 63));
    }

    /** Returns a phase in radians, from -π to π, within 8 units of 2^-53. */
    static double radians(long phase) {
        return (double) phase * (Math.PI * 0x1p-63);
    }

    /**
     * Bounds the copies on one side by E e^(t(S-T')) / (e^(|t|P) - 1), at the best of a range of t. Above the capacity t
     * must not exceed θ.
     */
    private static double aliases(TiltedItems items, double length, int side) {
        double best = Double.POSITIVE_INFINITY;
        double most = side > 0 ? Math.min(items.theta, 4096 / length) : 4096 / length;
        for (double t = most; t * length >= 1; t /= TRIAL_STEP) {
            double drift =
                    side * (items.mean() - items.capacity) + 2 * items.sumError * (items.mean() + items.capacity);
            double spread = 0;
            for (Band band : items.bands) {
                spread += side > 0 ? upwardSpread(band, t) : band.variance() * t * t / 2;
            }
            double exponent = t * drift + spread * (1 + 1e-6) - t * length;
            best = Math.min(best, Math.exp(exponent) / -Math.expm1(-t * length) * (1 + 1e-6));
        }
        return best;
    }

    /**
     * Bounds a band's centred cumulant function at t &gt; 0. A coin's has a second derivative of at most p(1-p)e^(tW),
     * and never more than 1/4. Downwards it is at most p(1-p), because p ≤ 1/2.
     */
    private static double upwardSpread(Band band, double t) {
        double x = t * band.heaviest();
        // Probabilities that underflowed were below 1e-300.
        double variance = band.variance() + band.size() * 1e-300;
        double bennett = variance * t * t * (x < 0.01 ? 0.502 : (Math.expm1(x) - x) / (x * x));
        return Math.min(bennett, band.size() * x * x / 8);
    }
}
