package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;

/** A product of very many powers, held as a compensated sum of logarithms with a bound on its error. */
public final class LogProduct {
    /** A term's product with its power, and Kahan's summation, whose second-order part is under 1 for 2^40 terms. */
    private static final double TERM_UNITS = 1 + 3;

    private double sum;
    private double lost;
    private double errorUnits;

    /** Multiplies by {@code e^(log · power)}, where {@code log} errs by the given multiple of 2^-53. */
    public void multiply(double log, double units, double power) {
        double term = log * power - lost;
        double next = sum + term;
        lost = (next - sum) - term;
        sum = next;
        errorUnits += power * (units + TERM_UNITS * Math.abs(log));
    }

    public void multiply(LogProduct other) {
        multiply(other.sum, other.errorUnits, 1);
    }

    public double log() {
        return sum;
    }

    /** Returns a bound on the error of the logarithm. */
    public double error() {
        return Outward.above(Outward.UNIT * (errorUnits + Math.abs(sum)));
    }

    public Magnitude estimate() {
        return exp(sum);
    }

    public Magnitude lower() {
        return Outward.down(exp(sum - error()), Outward.MAGNITUDE_EXP_UNITS);
    }

    public Magnitude upper() {
        return Outward.up(exp(sum + error()), Outward.MAGNITUDE_EXP_UNITS);
    }

    private static Magnitude exp(double log) {
        if (!(Math.abs(log) < 0x1p50)) {
            throw new ResourceLimitException("the answer has too many digits to be bounded; use fewer repeats");
        }
        return Magnitude.exp(log);
    }
}
