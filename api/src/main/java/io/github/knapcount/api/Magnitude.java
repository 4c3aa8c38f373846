package io.github.knapcount.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative real number with a double's 53 bits of precision and a 64-bit exponent. Each arithmetic operation
 * rounds to nearest, so its relative error is at most 2^-53.
 *
 * @since 0.1.0
 */
public final class Magnitude implements Comparable<Magnitude> {
    /** The number 0. */
    public static final Magnitude ZERO = new Magnitude(0, 0);
    /** The number 1. */
    public static final Magnitude ONE = new Magnitude(1, 0);

    private static final double LOG10_OF_2 = 0.30102999566398120;
    private static final double LN_2 = 0.6931471805599453;
    private static final double LN_2_REMAINDER = 2.3190468138462996e-17;

    /** From here on a number is printed without making a {@link BigDecimal} of its size, which may not exist. */
    private static final long LEAST_SHIFTED_EXPONENT = 1 << 20;

    private final double mantissa;
    private final long exponent;

    private Magnitude(double mantissa, long exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    /**
     * Returns {@code value}, exactly.
     *
     * @throws IllegalArgumentException if the value is negative or not finite
     */
    public static Magnitude of(double value) {
        return of(value, 0);
    }

    /**
     * Returns {@code value · 2^exponent}, exactly.
     *
     * @throws IllegalArgumentException if the value is negative or not finite
     */
    public static Magnitude of(double value, long exponent) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("value must be finite and not negative, but is " + value);
        }
        if (value == 0) {
            return ZERO;
        }
        if (value < Double.MIN_NORMAL) {
            return of(value * 0x1p64, exponent - 64);
        }
        int own = Math.getExponent(value);
        return new Magnitude(Math.scalb(value, -own), Math.addExact(exponent, own));
    }

    /**
     * Returns {@code value} with a relative error of at most 2^-52.
     *
     * @throws IllegalArgumentException if the value is negative
     */
    public static Magnitude of(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - 62);
        return of((double) value.shiftRight(shift).longValue(), shift);
    }

    /**
     * Returns {@code e^power} with a relative error of at most 2^-51.
     *
     * @throws IllegalArgumentException unless the power is negative infinity or lies strictly between -2^50 and 2^50
     */
    public static Magnitude exp(double power) {
        if (power == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        if (!(Math.abs(power) < 0x1p50)) {
            throw new IllegalArgumentException("power must lie within ±2^50, but is " + power);
        }
        double twos = Math.rint(power / LN_2);
        double rest = Math.fma(-twos, LN_2, power) - twos * LN_2_REMAINDER;
        return of(StrictMath.exp(rest), (long) twos);
    }

    /** Returns the factor in [1, 2) that multiplies {@code 2^exponent()}, or 0 for zero. */
    public double mantissa() {
        return mantissa;
    }

    /** Returns the binary exponent, which is 0 for zero. */
    public long exponent() {
        return exponent;
    }

    /** Tells whether this number is 0. */
    public boolean isZero() {
        return mantissa == 0;
    }

    /** Returns the sum. */
    public Magnitude plus(Magnitude other) {
        return compareTo(other) >= 0 ? of(mantissa + other.scaledTo(exponent), exponent) : other.plus(this);
    }

    /** Returns the difference, or zero if {@code other} is the larger. */
    public Magnitude minus(Magnitude other) {
        return compareTo(other) <= 0 ? ZERO : of(mantissa - other.scaledTo(exponent), exponent);
    }

    /** Returns the product. */
    public Magnitude times(Magnitude other) {
        return of(mantissa * other.mantissa, exponent + other.exponent);
    }

    /**
     * Returns the product.
     *
     * @throws IllegalArgumentException if the factor is negative or not finite
     */
    public Magnitude times(double factor) {
        return times(of(factor));
    }

    /** Returns this times {@code 2^power}, exactly. */
    public Magnitude timesPowerOfTwo(long power) {
        return of(mantissa, exponent + power);
    }

    /**
     * Returns the quotient.
     *
     * @throws ArithmeticException if {@code other} is zero
     */
    public Magnitude dividedBy(Magnitude other) {
        if (other.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return of(mantissa / other.mantissa, exponent - other.exponent);
    }

    /** Returns the decimal logarithm, which is negative infinity for zero. */
    public double log10() {
        return Math.fma((double) exponent, LOG10_OF_2, StrictMath.log10(mantissa));
    }

    /** Returns the nearest double, which may be zero or infinite. */
    public double doubleValue() {
        return scaledTo(0);
    }

    /**
     * Returns this number rounded as {@code context} says, so that a bound can be rounded outward for printing.
     *
     * @throws ArithmeticException if its decimal exponent does not fit an {@code int}
     */
    public BigDecimal toBigDecimal(MathContext context) {
        if (isZero()) {
            return BigDecimal.ZERO;
        }
        if (Math.abs(exponent) >= LEAST_SHIFTED_EXPONENT) {
            return overPowerOfTen((long) log10(), context).scaleByPowerOfTen(Math.toIntExact((long) log10()));
        }
        int power = (int) Math.abs(exponent);
        BigDecimal two = BigDecimal.valueOf(2);
        // Short powers are exact, so that a round number such as 1000 stays round in every rounding mode.
        MathContext working = new MathContext(power < 256 ? 0 : context.getPrecision() + 40);
        BigDecimal scale = two.pow(power, working);
        BigDecimal factor = new BigDecimal(mantissa);
        return exponent >= 0 ? factor.multiply(scale, context) : factor.divide(scale, context);
    }

    /**
     * Returns scientific notation such as {@code 1.2345e+2573}, with the given number of significant digits.
     *
     * @throws ArithmeticException if the decimal exponent does not fit an {@code int}
     */
    public String toString(int digits, RoundingMode rounding) {
        if (isZero()) {
            return "0";
        }
        MathContext context = new MathContext(digits, rounding);
        long shift = Math.abs(exponent) < LEAST_SHIFTED_EXPONENT ? 0 : (long) log10();
        BigDecimal rounded = shift == 0 ? toBigDecimal(context) : overPowerOfTen(shift, context);
        StringBuilder text = new StringBuilder(rounded.unscaledValue().toString());
        long power = rounded.precision() - 1L - rounded.scale() + shift;
        text.append("0".repeat(digits - text.length()));
        if (digits > 1) {
            text.insert(1, '.');
        }
        return text.append(power < 0 ? "e" : "e+").append(power).toString();
    }

    /** Divides by a power of ten near this number. Each square's own power of ten is held apart, so no scale overflows. */
    private BigDecimal overPowerOfTen(long shift, MathContext context) {
        MathContext working = new MathContext(context.getPrecision() + 60);
        BigDecimal base = exponent > 0 ? BigDecimal.valueOf(2) : BigDecimal.valueOf(5, 1);
        BigDecimal power = BigDecimal.ONE;
        long tens = 0;
        for (long bit = Long.highestOneBit(Math.abs(exponent)); bit > 0; bit >>= 1) {
            power = power.multiply(power).multiply((Math.abs(exponent) & bit) == 0 ? BigDecimal.ONE : base, working);
            int places = power.precision() - power.scale();
            power = power.scaleByPowerOfTen(-places);
            tens = 2 * tens + places;
        }
        return power.scaleByPowerOfTen(Math.toIntExact(tens - shift)).multiply(new BigDecimal(mantissa), context);
    }

    /** Returns scientific notation with five significant digits. */
    @Override
    public String toString() {
        return toString(5, RoundingMode.HALF_EVEN);
    }

    @Override
    public int compareTo(Magnitude other) {
        if (isZero() || other.isZero() || exponent == other.exponent) {
            return Double.compare(mantissa, other.mantissa);
        }
        return Long.compare(exponent, other.exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Magnitude that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(mantissa) + Long.hashCode(exponent);
    }

    private double scaledTo(long reference) {
        return Math.scalb(mantissa, (int) Math.max(-4096, Math.min(4096, exponent - reference)));
    }
}
