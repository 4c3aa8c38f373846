package io.github.knapcount.job;

import io.github.knapcount.api.Magnitude;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Prints a probability and its interval in one notation. The estimate ends with its first uncertain digit. The bounds
 * have one digit more, and are rounded outward.
 */
public final class ProbabilityText {
    private static final int MOST_DIGITS = 10;
    private static final int DOUBLE_DIGITS = 17;

    /** Smaller probabilities are written with an exponent. */
    private static final BigDecimal LEAST_PLAIN = new BigDecimal("0.0001");

    private final BigDecimal lower;
    private final BigDecimal estimate;
    private final BigDecimal upper;

    /** The decimals down to the largest power of ten that is at most the width, and so has a multiple inside. */
    private final int decimals;

    public ProbabilityText(Magnitude lower, Magnitude estimate, Magnitude upper) {
        this.lower = decimal(lower, RoundingMode.FLOOR);
        this.estimate = decimal(estimate, RoundingMode.HALF_EVEN);
        this.upper = decimal(upper, RoundingMode.CEILING);
        BigDecimal width = this.upper.subtract(this.lower);
        int most = MOST_DIGITS - 1 - exponent(this.upper);
        decimals = width.signum() == 0 ? most : Math.min(most, -exponent(width));
    }

    /** Prints a probability that is known exactly, with {@code digits} significant digits. */
    public static String exact(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return write(rounded.setScale(rounded.scale() + digits - rounded.precision()), rounded);
    }

    public static String exact(Magnitude value, int digits) {
        return exact(decimal(value, RoundingMode.HALF_EVEN), digits);
    }

    /** Tells whether the interval supports any digit of the estimate. */
    public boolean hasEstimate() {
        return lower.compareTo(BigDecimal.valueOf(1, decimals)) >= 0;
    }

    public String estimate() {
        return write(rounded(decimals), upper);
    }

    /** Returns the estimate with any further digits that it needs to be within ε of the whole interval. */
    public String estimateWithin(double epsilon) {
        return write(rounded(decimalsWithin(epsilon)), upper);
    }

    /** Tells whether {@link #estimateWithin} needs no more digits than the bounds have. */
    public boolean isShortWithin(double epsilon) {
        return decimalsWithin(epsilon) <= decimals + 1;
    }

    public String interval() {
        return lowerBound() + " to " + upperBound();
    }

    public String lowerBound() {
        return write(lower.setScale(decimals + 1, RoundingMode.FLOOR), upper);
    }

    public String upperBound() {
        return write(upper.setScale(decimals + 1, RoundingMode.CEILING), upper);
    }

    private int decimalsWithin(double epsilon) {
        BigDecimal least = upper.multiply(BigDecimal.ONE.subtract(BigDecimal.valueOf(epsilon)));
        BigDecimal most = lower.multiply(BigDecimal.ONE.add(BigDecimal.valueOf(epsilon)));
        int places = decimals;
        while (places < DOUBLE_DIGITS - 1 - exponent(estimate)
                && (rounded(places).compareTo(least) < 0 || rounded(places).compareTo(most) > 0)) {
            places++;
        }
        return places;
    }

    /** Rounds the estimate to the nearest value inside the interval, if there is one with so few decimals. */
    private BigDecimal rounded(int places) {
        BigDecimal nearest = estimate.setScale(places, RoundingMode.HALF_EVEN);
        BigDecimal least = lower.setScale(places, RoundingMode.CEILING);
        BigDecimal most = upper.setScale(places, RoundingMode.FLOOR);
        return least.compareTo(most) <= 0 ? nearest.max(least).min(most) : nearest;
    }

    /** Writes a value in the notation that suits {@code largest}. */
    private static String write(BigDecimal value, BigDecimal largest) {
        if (value.signum() == 0) {
            return "0";
        }
        return largest.compareTo(LEAST_PLAIN) >= 0
                ? value.toPlainString()
                : new BigDecimal(value.unscaledValue(), value.precision() - 1) + "e" + exponent(value);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - 1 - value.scale();
    }

    /** A normal double holds a magnitude exactly, and converts faster. */
    private static BigDecimal decimal(Magnitude value, RoundingMode rounding) {
        MathContext context = new MathContext(MathContext.DECIMAL128.getPrecision(), rounding);
        return value.doubleValue() > Double.MIN_NORMAL
                ? new BigDecimal(value.doubleValue(), context)
                : value.toBigDecimal(context);
    }
}
