package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates χ_k = e^(iω(T + 1/2)) Π (1 - p + p e^(-iωW)), with a bound on each value's error.
 *
 * <p>Light bands enter through their cumulants, bands that are almost never taken are left out, and the rest are
 * multiplied in one distinct weight at a time, unless {@link RareItems} can do the improbable ones faster.
 */
final class Characteristic {
    private static final double FACTOR_SECONDS = 4e-9;
    private static final double COIN_SECONDS = 80e-9;
    private static final double TERM_SECONDS = 200e-9;
    private static final double SORT_SECONDS = 100e-9;

    /** Turning a logarithm into a term: the capacity's phase, exp, a sine or cosine, and their product. */
    private static final double POLAR_UNITS = Period.RADIANS_UNITS + 2 * Outward.ELEMENTARY_UNITS + 1;

    private final TiltedItems items;
    private final Period period;
    private final double tolerance;
    private final WorkMeter meter;
    private final @Nullable DistinctCoins[] coins;
    private final long capacityUpper;
    private final long capacityLower;

    /** The bands from this one on are left out. */
    final int usedBands;

    private final double omittedError;

    /** Takes about how large an error each shortcut may cause in a term. */
    Characteristic(TiltedItems items, Period period, double tolerance, WorkMeter meter) {
        this.items = items;
        this.period = period;
        this.tolerance = tolerance;
        this.meter = meter;
        coins = new DistinctCoins[items.bands.size()];
        BigInteger twiceCapacity = items.limit.shiftLeft(1).setBit(0);
        capacityUpper =
                twiceCapacity.shiftLeft(Long.SIZE - 1 - period.exponent()).longValue();
        capacityLower =
                twiceCapacity.shiftLeft(2 * Long.SIZE - 1 - period.exponent()).longValue();
        // A factor is within 2p of 1.
        int used = coins.length;
        double omitted = 0;
        while (used > 0 && omitted + 2 * items.bands.get(used - 1).expectedItems() <= tolerance) {
            omitted += 2 * items.bands.get(--used).expectedItems();
        }
        usedBands = used;
        omittedError = Outward.above(omitted) + Outward.UNDERFLOW;
    }

    /** Returns the number of bands that enter through their cumulants up to term {@code last}. */
    int lightBands(long last, int bands) {
        double omega = period.omega(last);
        double remainder = 0;
        int light = 0;
        while (light < bands && (remainder += remainder(light, omega)) <= tolerance) {
            light++;
        }
        return light;
    }

    /** Returns the predicted time of terms {@code first} to {@code last} over the first {@code bands} bands. */
    double seconds(long first, long last, int bands) {
        double terms = (double) (last - first + 1);
        double seconds = terms * TERM_SECONDS;
        for (int band = lightBands(last, bands); band < bands; band++) {
            DistinctCoins distinct = coins(band);
            double steps = 1 + Math.log((double) items.bands.get(band).size() / distinct.size);
            seconds += distinct.size
                    * (terms * steps * FACTOR_SECONDS + Math.ceil(terms / DistinctCoins.BLOCK) * COIN_SECONDS);
        }
        return seconds;
    }

    /**
     * Evaluates up to {@link DistinctCoins#BLOCK} terms.
     *
     * @param rare the logarithm of the product over the bands from {@link RareItems#firstBand()} on, or null if those
     *     are to be multiplied in like the rest
     */
    Terms evaluate(long first, int count, int bands, @Nullable Terms rare) {
        Terms terms = new Terms(first, count);
        long last = first + count - 1;
        int light = lightBands(last, bands);
        double remainder = 0;
        for (int band = 0; band < light; band++) {
            remainder += remainder(band, period.omega(last));
        }
        double[] cumulants = light == 0
                ? new double[Cumulants.ORDER + 1]
                : items.bands.get(light - 1).cumulantsUpTo();
        double productError = 0;
        for (int band = light; band < bands; band++) {
            productError += DistinctCoins.productError(items.bands.get(band), count);
        }
        for (int j = 0; j < count; j++) {
            double omega = period.omega(first + j);
            double log = Cumulants.logModulus(cumulants, omega);
            double angle = Period.radians(Period.phase(first + j, capacityUpper, capacityLower))
                    + Cumulants.phase(cumulants, omega);
            double logError = remainder + items.sumError * Cumulants.majorant(cumulants, omega);
            if (rare != null) {
                int at = (int) (first + j - rare.first);
                log += rare.re[at];
                angle += rare.im[at];
                logError += rare.error[at];
            }
            // The logarithm took one addition and the angle two. What the last cancels is in the rare items' error.
            logError += (POLAR_UNITS + Math.abs(log) + 2 * Math.abs(angle)) * Outward.UNIT;
            double modulus = Math.exp(log);
            terms.re[j] = modulus * Math.cos(angle);
            terms.im[j] = modulus * Math.sin(angle);
            // Every other factor is at most 1 in modulus, so it passes an absolute error on without growth.
            double own = logError < 1 ? modulus * compounded(logError) : 1 + modulus;
            terms.error[j] = Outward.above(own + compounded(productError) * modulus) + omittedError;
        }
        for (int band = light; band < bands; band++) {
            coins(band).multiply(terms);
        }
        return terms;
    }

    synchronized DistinctCoins coins(int band) {
        DistinctCoins distinct = coins[band];
        if (distinct == null) {
            meter.charge(items.bands.get(band).size() * SORT_SECONDS);
            distinct = new DistinctCoins(items.members(band, Integer.MAX_VALUE), items, period);
            coins[band] = distinct;
        }
        return distinct;
    }

    /** Bounds e^x - 1 for x ≤ 1, and so Π (1 + xᵢ) - 1. The factors of 2^31 items have Σ xᵢ &lt; 0.001. */
    private static double compounded(double x) {
        return x * (1 + x);
    }

    private double remainder(int band, double omega) {
        return Cumulants.remainder(
                items.bands.get(band).variance(), items.bands.get(band).heaviest(), omega);
    }
}
