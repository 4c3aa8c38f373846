package io.github.knapcount.plot;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Probability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A count or a probability with its interval: the height of a point. */
public record Height(Magnitude lower, Magnitude estimate, Magnitude upper, Guarantee guarantee) {
    private static final int DIGITS = 4;
    private static final int EXACT_DIGITS = 10;
    private static final int DOUBLE_DIGITS = 15;
    private static final double LEAST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e10;

    public static Height of(Count count) {
        return new Height(count.lower(), count.estimate(), count.upper(), count.guarantee());
    }

    public static Height of(Probability p) {
        return new Height(p.lower(), p.estimate(), p.upper(), p.guarantee());
    }

    boolean isProven() {
        return guarantee != Guarantee.PROBABILISTIC;
    }

    /** Returns the estimate in a few digits, and says so if that is not the whole truth. */
    public String brief() {
        return isShortAndExact() ? interval() : "about " + text(estimate, DIGITS - 1, RoundingMode.HALF_EVEN);
    }

    /** Returns the interval, rounded outward, or an exact value in ten digits. */
    String interval() {
        if (guarantee == Guarantee.EXACT || upper.isZero()) {
            return (isShortAndExact() ? "" : "about ") + text(estimate, EXACT_DIGITS, RoundingMode.HALF_EVEN);
        }
        return text(lower, DIGITS, RoundingMode.FLOOR) + " to " + text(upper, DIGITS, RoundingMode.CEILING);
    }

    private boolean isShortAndExact() {
        return upper.isZero()
                || (guarantee == Guarantee.EXACT
                        && estimate.doubleValue() < LARGEST_PLAIN
                        && text(estimate, EXACT_DIGITS, RoundingMode.HALF_EVEN)
                                .equals(text(estimate, DOUBLE_DIGITS, RoundingMode.HALF_EVEN)));
    }

    private static String text(Magnitude value, int digits, RoundingMode rounding) {
        if (value.isZero() || (value.doubleValue() >= LEAST_PLAIN && value.doubleValue() < LARGEST_PLAIN)) {
            return Axis.label(new BigDecimal(value.doubleValue(), new MathContext(digits, rounding)));
        }
        return value.toString(digits, rounding).replaceFirst("\\.?0*e\\+?", "e");
    }
}
