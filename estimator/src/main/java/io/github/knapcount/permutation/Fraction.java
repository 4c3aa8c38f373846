package io.github.knapcount.permutation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A quotient with a positive denominator. */
record Fraction(BigDecimal top, BigDecimal bottom) {
    private static final MathContext ROUGH = MathContext.DECIMAL64;

    static Fraction of(BigDecimal value) {
        return new Fraction(value, BigDecimal.ONE);
    }

    static Fraction of(BigDecimal top, long bottom) {
        return new Fraction(top, BigDecimal.valueOf(bottom));
    }

    /** Returns the fraction with the least denominator strictly between two others, by their continued fractions. */
    static Fraction simplestBetween(Fraction low, Fraction high) {
        BigDecimal whole = low.rounded(0, RoundingMode.FLOOR);
        Fraction next = of(whole.add(BigDecimal.ONE));
        if (next.isBelow(high)) {
            return next;
        }
        Fraction lowRest = low.plus(whole.negate());
        Fraction from = high.plus(whole.negate()).inverse();
        Fraction rest = lowRest.top.signum() == 0
                ? of(from.rounded(0, RoundingMode.FLOOR).add(BigDecimal.ONE))
                : simplestBetween(from, lowRest.inverse());
        return rest.inverse().plus(whole);
    }

    boolean isBelow(Fraction other) {
        return top.multiply(other.bottom).compareTo(other.top.multiply(bottom)) < 0;
    }

    Fraction plus(BigDecimal amount) {
        return new Fraction(top.add(amount.multiply(bottom)), bottom);
    }

    Fraction timesPowerOfTen(int power) {
        return new Fraction(top.scaleByPowerOfTen(power), bottom);
    }

    BigDecimal rounded(int decimals, RoundingMode mode) {
        return top.divide(bottom, decimals, mode);
    }

    /** Returns the value to sixteen digits. */
    BigDecimal roughly() {
        return top.divide(bottom, ROUGH);
    }

    /** Returns the difference to sixteen digits. */
    BigDecimal minus(Fraction other) {
        return top.multiply(other.bottom)
                .subtract(other.top.multiply(bottom))
                .divide(bottom.multiply(other.bottom), ROUGH);
    }

    private Fraction inverse() {
        return new Fraction(bottom, top);
    }
}
