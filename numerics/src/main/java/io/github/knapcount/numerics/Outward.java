package io.github.knapcount.numerics;

import io.github.knapcount.api.Magnitude;

/**
 * Outward rounding: turns a computed number into a bound on the true one.
 *
 * <p>Errors are counted in <em>units</em>. One unit is one rounding to nearest, a factor (1 + d) or its inverse with
 * |d| ≤ 2^-53. The units of a product's or a quotient's operands add. A sum of terms of one sign has the units of its
 * worst term, and one for each addition that the term passes through. An exponent x of k units gives e^x another k|x|.
 * A difference has no such rule, so round its operands first. Underflow is not counted: see {@link #UNDERFLOW}.
 */
public final class Outward {
    /** The relative error of +, -, ×, /, a square root, and converting a long. */
    public static final double UNIT = 0x1p-53;

    /** Java allows exp, expm1, log, log1p, log10, pow, sin and cos 1 ulp, and an ulp is up to two units. */
    public static final double ELEMENTARY_UNITS = 2;

    /** Java 17 allows tan 1 ulp, and later releases 1.25. */
    public static final double TAN_UNITS = 2.5;

    /** Java allows sinh, cosh and tanh 2.5 ulps. */
    public static final double HYPERBOLIC_UNITS = 5;

    /** What {@code Magnitude.of(BigInteger)} and {@code Weights.getScaled} promise. */
    public static final double CONVERSION_UNITS = 2;

    /** What {@link Magnitude#exp} promises. */
    public static final double MAGNITUDE_EXP_UNITS = 4;

    /** From this x on, e^-x is below the least double. */
    public static final double VANISHING_EXPONENT = 746;

    /** An operation that underflows errs by at most 2^-1074 absolutely. This covers 2^74 of them. */
    public static final double UNDERFLOW = 0x1p-1000;

    /** Exceeds the error of 2^33 units, which is 9.6e-7. */
    private static final double BLANKET = 1e-6;

    private Outward() {}

    /**
     * Bounds the relative error of the given number of units, compounded: ku/(1 - ku), rounded up (Lemma 3.1 of Higham,
     * "Accuracy and Stability of Numerical Algorithms", second edition, SIAM, 2002, doi:10.1137/1.9780898718027). It
     * holds relative to either the true or the computed value.
     *
     * @throws IllegalArgumentException unless there are from 0 to 2^52 units
     */
    public static double error(double units) {
        if (!(units >= 0 && units <= 0x1p52)) {
            throw new IllegalArgumentException("units must lie from 0 to 2^52, but are " + units);
        }
        double linear = units * UNIT;
        return Math.nextUp(linear / Math.nextDown(1 - linear));
    }

    /**
     * Returns an upper bound on a number of either sign that was computed with the given number of units of error. Zero
     * stays zero.
     */
    public static double up(double value, double units) {
        if (value == 0 || !Double.isFinite(value)) {
            return value;
        }
        return Math.nextUp(value + Math.nextUp(Math.abs(value) * error(units)));
    }

    /**
     * Returns a lower bound on a number of either sign that was computed with the given number of units of error. Zero
     * stays zero.
     */
    public static double down(double value, double units) {
        return -up(-value, units);
    }

    public static Magnitude up(Magnitude value, double units) {
        return Magnitude.of(up(value.mantissa(), units), value.exponent());
    }

    public static Magnitude down(Magnitude value, double units) {
        return Magnitude.of(Math.max(0, down(value.mantissa(), units)), value.exponent());
    }

    /** Returns an upper bound on {@code e^power}. */
    public static Magnitude expUp(double power) {
        return up(Magnitude.exp(power), MAGNITUDE_EXP_UNITS);
    }

    /** Returns a lower bound on {@code e^power}. */
    public static Magnitude expDown(double power) {
        return down(Magnitude.exp(power), MAGNITUDE_EXP_UNITS);
    }

    /**
     * Returns an upper bound on a non-negative number of up to 2^33 units, such as a formula in three sums over all
     * items. It costs a millionth, so it suits error terms and thresholds, and saves counting their roundings.
     */
    public static double above(double value) {
        return value * (1 + BLANKET);
    }

    /** Returns a lower bound on a non-negative number of up to 2^33 units. See {@link #above}. */
    public static double below(double value) {
        return value * (1 - BLANKET);
    }
}
