package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import java.math.BigDecimal;

/** Phrases and numbers that several commands print. */
final class Wording {
    private static final int LONGEST_PLAIN_NUMBER = 40;

    private Wording() {}

    /** Says what a guarantee promises about {@code subject}, such as the count. */
    static String guarantee(Guarantee guarantee, String subject, Accuracy accuracy) {
        String within = "the estimate is within " + percent(BigDecimal.valueOf(accuracy.epsilon())) + " of it";

        return guarantee + ": "
                + switch (guarantee) {
                    case EXACT -> "every digit is right";
                    case CERTIFIED -> "the true " + subject + " is always in the interval, and " + within;
                    case PROBABILISTIC ->
                        "with probability at least " + confidence(accuracy) + ", the true " + subject
                                + " is in the interval and " + within;
                };
    }

    /** Returns 1 - δ as a percentage. */
    static String confidence(Accuracy accuracy) {
        return percent(BigDecimal.ONE.subtract(BigDecimal.valueOf(accuracy.delta())));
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
