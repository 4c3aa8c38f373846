package io.github.knapcount.formats.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;

/**
 * A probability as the ratio of two masses. They are whole numbers, and so exact, if the denominator has at most 15
 * digits. Otherwise they are the probability and its complement, each rounded once.
 *
 * @param decimals the places that the probability was written with, or 0 for a fraction, which is exact
 * @param digits the significant digits that it was written with
 */
public record Odds(double taken, double left, int decimals, int digits) {
    private static final int EXACT_DIGITS = 15;
    private static final double LEAST = 1e-300;

    /**
     * Parses {@code 0.25}, {@code 25%} or {@code 1/4}.
     *
     * @param number parses each number in the text
     * @throws NumberFormatException if it is out of range; the message continues a sentence about the text
     */
    public static Odds parse(String text, Function<String, BigDecimal> number) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            BigDecimal denominator = number.apply(Numerals.trim(text.substring(slash + 1)));
            return of(number.apply(Numerals.trim(text.substring(0, slash))), denominator, 0);
        }
        BigDecimal value =
                text.endsWith("%") ? number.apply(withoutPercent(text)).scaleByPowerOfTen(-2) : number.apply(text);
        return of(value, BigDecimal.ONE, Math.max(0, value.scale()));
    }

    /** Removes a percent sign from the end. */
    public static String withoutPercent(String text) {
        return text.endsWith("%") ? Numerals.trim(text.substring(0, text.length() - 1)) : text;
    }

    private static Odds of(BigDecimal part, BigDecimal whole, int decimals) {
        if (whole.signum() <= 0 || part.signum() < 0 || part.compareTo(whole) > 0) {
            throw new NumberFormatException("is not a probability from 0 to 1; write one such as 0.25, 1/4 or 25%");
        }
        int shift = Math.max(part.scale(), whole.scale());
        if (whole.precision() - whole.scale() + shift <= EXACT_DIGITS) {
            long taken = part.movePointRight(shift).longValue();
            long left = whole.movePointRight(shift).longValue() - taken;
            return new Odds((double) taken, (double) left, decimals, part.precision());
        }
        return new Odds(share(part, whole), share(whole.subtract(part), whole), decimals, part.precision());
    }

    private static double share(BigDecimal part, BigDecimal whole) {
        double share = (whole.compareTo(BigDecimal.ONE) == 0 ? part : part.divide(whole, MathContext.DECIMAL128))
                .doubleValue();
        if (share < LEAST && part.signum() != 0) {
            throw new NumberFormatException("is nearer to 0 or 1 than the limit of 1e-300; correct it");
        }
        return share;
    }

    /** Tells whether the masses are whole numbers. A rounded probability or its complement is strictly between 0 and 1. */
    public boolean isExact() {
        return taken == Math.rint(taken) && left == Math.rint(left);
    }

    /** Returns the probability, rounded once. */
    public double probability() {
        return isExact() ? taken / (taken + left) : taken;
    }

    /** Returns one minus the probability, rounded once. */
    public double complement() {
        return isExact() ? left / (taken + left) : left;
    }
}
