package io.github.knapcount.sums;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Turns a sum s into the number (offset + factor · s) / divisor that the user knows it by, such as a test's statistic.
 *
 * @param factor not 0
 * @param divisor positive
 */
public record LinearMap(BigDecimal offset, BigDecimal factor, BigDecimal divisor) {
    public boolean isIncreasing() {
        return factor.signum() > 0;
    }

    /** Returns the image of a sum: exactly if the divisor is 1, and else to 34 digits. */
    public BigDecimal apply(BigDecimal sum) {
        return divided(offset.add(factor.multiply(sum)));
    }

    /** Returns how far apart the images of two sums are. */
    BigDecimal stretch(BigDecimal distance) {
        return divided(factor.abs().multiply(distance));
    }

    /** Returns the sum whose image is {@code value}, plus {@code slack}, rounded once to so many decimals. */
    public BigDecimal invert(BigDecimal value, BigDecimal slack, int decimals, RoundingMode rounding) {
        return value.multiply(divisor)
                .subtract(offset)
                .add(slack.multiply(factor))
                .divide(factor, decimals, rounding);
    }

    private BigDecimal divided(BigDecimal number) {
        return divisor.compareTo(BigDecimal.ONE) == 0 ? number : number.divide(divisor, MathContext.DECIMAL128);
    }
}
