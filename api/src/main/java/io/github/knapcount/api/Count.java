package io.github.knapcount.api;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number of subsets, or a total mass: an estimate, an interval around it, and the guarantee of that interval.
 *
 * @since 0.1.0
 */
public final class Count {
    /** Converting an integer errs by a relative 2^-52 and applying this margin by 2^-53. 1 ± this margin is exact. */
    private static final double CONVERSION_MARGIN = 0x1p-51;

    /**
     * The error of a decimal logarithm L, in ulps of |L| + 1: a tenth from the constant log 2, a quarter from the
     * mantissa's logarithm, and a half each from their sum and from applying this margin.
     */
    private static final double LOGARITHM_ULPS = 2;

    /** Four units of 2^-53: one each for 1 ± ε, the division and applying this margin, and one to spare. */
    private static final double DIVISION_MARGIN = 0x1p-51;

    /** Sixteen units of 2^-53: seven for bounds that were divided by 1 ± ε and rounded outward, four for the test. */
    private static final double ROUNDING_ALLOWANCE = 0x1p-49;

    private final Guarantee guarantee;
    private final @Nullable BigInteger exact;
    private final Magnitude lower;
    private final Magnitude estimate;
    private final Magnitude upper;

    private Count(
            Guarantee guarantee, @Nullable BigInteger exact, Magnitude lower, Magnitude estimate, Magnitude upper) {
        if (lower.compareTo(estimate) > 0 || estimate.compareTo(upper) > 0) {
            throw new IllegalArgumentException("estimate " + estimate + " lies outside " + lower + " to " + upper);
        }
        this.guarantee = guarantee;
        this.exact = exact;
        this.lower = lower;
        this.estimate = estimate;
        this.upper = upper;
    }

    /**
     * Returns a count known to the last digit.
     *
     * @throws IllegalArgumentException if the value is negative
     */
    public static Count exactly(BigInteger value) {
        Magnitude nearest = Magnitude.of(value);
        double margin = value.bitLength() - value.getLowestSetBit() <= 53 ? 0 : CONVERSION_MARGIN;
        return new Count(Guarantee.EXACT, value, nearest.times(1 - margin), nearest, nearest.times(1 + margin));
    }

    /**
     * Returns a count proven to lie between two bounds. Its estimate is their harmonic mean, which has the smallest
     * worst-case relative error.
     *
     * @throws IllegalArgumentException if the lower bound exceeds the upper one
     */
    public static Count certified(Magnitude lower, Magnitude upper) {
        Magnitude mean = lower.isZero() ? lower : lower.times(upper).times(2).dividedBy(lower.plus(upper));
        mean = mean.compareTo(lower) < 0 ? lower : mean.compareTo(upper) > 0 ? upper : mean;
        return new Count(Guarantee.CERTIFIED, null, lower, mean, upper);
    }

    /**
     * Returns a count proven to lie between two bounds, with a better estimate than the bounds alone give.
     *
     * @throws IllegalArgumentException unless the estimate lies between the bounds
     */
    public static Count certified(Magnitude lower, Magnitude estimate, Magnitude upper) {
        return new Count(Guarantee.CERTIFIED, null, lower, estimate, upper);
    }

    /**
     * Returns a count that lies between two bounds with probability at least 1 - δ.
     *
     * @throws IllegalArgumentException unless the estimate lies between the bounds
     */
    public static Count probabilistic(Magnitude lower, Magnitude estimate, Magnitude upper) {
        return new Count(Guarantee.PROBABILISTIC, null, lower, estimate, upper);
    }

    /**
     * Returns a count whose {@code estimate} has a relative error of at most {@code epsilon} with probability at least
     * 1 - δ. Its interval is {@code [estimate / (1 + epsilon), estimate / (1 - epsilon)]}, rounded outward. For an
     * {@code epsilon} from 2·10^-12 up, the result {@linkplain #isWithin is within} it.
     *
     * @throws IllegalArgumentException unless {@code epsilon} lies strictly between 0 and 1
     * @since 0.2.0
     */
    public static Count probabilistic(Magnitude estimate, double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must lie strictly between 0 and 1, but is " + epsilon);
        }
        return probabilistic(
                estimate.dividedBy(Magnitude.of(1 + epsilon)).times(1 - DIVISION_MARGIN),
                estimate,
                estimate.dividedBy(Magnitude.of(1 - epsilon)).times(1 + DIVISION_MARGIN));
    }

    /** Returns whether the count is exact, certified or probabilistic. */
    public Guarantee guarantee() {
        return guarantee;
    }

    /** Returns every digit of the count, if the guarantee is exact. */
    public Optional<BigInteger> exact() {
        return Optional.ofNullable(exact);
    }

    /** Returns the point estimate, which lies in the interval. */
    public Magnitude estimate() {
        return estimate;
    }

    /** Returns the lower end of the interval. */
    public Magnitude lower() {
        return lower;
    }

    /** Returns the upper end of the interval. */
    public Magnitude upper() {
        return upper;
    }

    /** Returns the decimal logarithm of the lower bound, rounded down. */
    public double log10Lower() {
        return lower.log10() - logarithmError(lower);
    }

    /** Returns the decimal logarithm of the upper bound, rounded up. */
    public double log10Upper() {
        return upper.log10() + logarithmError(upper);
    }

    /**
     * Tells whether the estimate is within a factor {@code 1 ± epsilon} of every value in the interval. The test allows
     * for the rounding of the bounds, by a relative 2^-49, or {@code epsilon / 1024} if that is less.
     */
    public boolean isWithin(double epsilon) {
        double allowance = Math.min(ROUNDING_ALLOWANCE, epsilon / 1024);
        return exact != null
                || (estimate.compareTo(lower.times((1 + epsilon) * (1 + allowance))) <= 0
                        && estimate.compareTo(upper.times((1 - epsilon) * (1 - allowance))) >= 0);
    }

    /**
     * Returns this count times {@code 2^power}, for a {@code power} that is not negative.
     *
     * @throws IllegalArgumentException if the power is negative
     */
    public Count timesPowerOfTwo(int power) {
        if (power < 0) {
            throw new IllegalArgumentException("power must not be negative, but is " + power);
        }
        return new Count(
                guarantee,
                exact == null ? null : exact.shiftLeft(power),
                lower.timesPowerOfTwo(power),
                estimate.timesPowerOfTwo(power),
                upper.timesPowerOfTwo(power));
    }

    /** Returns every digit of an exact count, and otherwise the estimate in scientific notation. */
    @Override
    public String toString() {
        if (exact != null) {
            return exact.toString();
        }
        // Enough digits that rounding moves the estimate by under a hundredth of the interval's width.
        double width = upper.isZero() ? 1 : upper.minus(lower).dividedBy(upper).doubleValue();
        int digits = (int) Math.max(5, Math.min(16, Math.ceil(3 - Math.log10(width))));
        return estimate.toString(digits, RoundingMode.HALF_EVEN);
    }

    private static double logarithmError(Magnitude value) {
        return value.isZero() || value.equals(Magnitude.ONE)
                ? 0
                : LOGARITHM_ULPS * Math.ulp(Math.abs(value.log10()) + 1);
    }
}
