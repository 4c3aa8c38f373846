package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Phrases and numbers that several commands print. */
final class Wording {
    private static final int LONGEST_PLAIN_NUMBER = 40;

    /** The largest power of two that {@link BigDecimal#pow} computes, less room for an interval around it. */
    private static final long LARGEST_DECIMAL_EXPONENT = 999_000_000;

    private static final int DOUBLE_DIGITS = 17;

    private Wording() {}

    /** Tells whether a number converts to a {@link BigDecimal}. With a billion repeats it may not. */
    static boolean fitsDecimal(Magnitude number) {
        return Math.abs(number.exponent()) <= LARGEST_DECIMAL_EXPONENT;
    }

    /** Prints an estimate so that no rounding adds to its error. */
    static String allDigits(Magnitude estimate) {
        return estimate.toString(DOUBLE_DIGITS, RoundingMode.HALF_EVEN);
    }

    /** Says what a guarantee promises about {@code subject}, such as the count. */
    static String guarantee(Guarantee guarantee, String subject, Accuracy accuracy) {
        String within = "the estimate is within " + percent(BigDecimal.valueOf(accuracy.epsilon())) + " of it";
        BigDecimal confidence = BigDecimal.ONE.subtract(BigDecimal.valueOf(accuracy.delta()));
        return guarantee + ": "
                + switch (guarantee) {
                    case EXACT -> "every digit is right";
                    case CERTIFIED -> "the true " + subject + " is always in the interval, and " + within;
                    case PROBABILISTIC ->
                        "with probability at least " + percent(confidence) + ", the true " + subject
                                + " is in the interval and " + within;
                };
    }

    static String algorithm(CountResult result) {
        return result.algorithm()
                + (result.count().guarantee() == Guarantee.PROBABILISTIC ? ", seed " + result.seed() : "");
    }

    static String amount(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String percent(BigDecimal fraction) {
        return plain(fraction.scaleByPowerOfTen(2)) + "%";
    }

    static String plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) <= LONGEST_PLAIN_NUMBER ? shortest.toPlainString() : shortest.toString();
    }
}
