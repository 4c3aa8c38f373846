package io.github.knapcount.cli;

import io.github.knapcount.api.Magnitude;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prints an estimate and its interval with exponents, which may be beyond those of a {@link BigDecimal}. */
record ScientificText(Magnitude lower, Magnitude estimate, Magnitude upper) {
    private static final int DOUBLE_DIGITS = 17;
    private static final int WORKING_DIGITS = 34;

    /** Returns the fewest digits, from {@code least} on, with which the estimate is within ε of the whole interval. */
    int digitsWithin(double epsilon, int least) {
        BigDecimal error = BigDecimal.valueOf(epsilon);
        long shift = (long) estimate.log10();
        BigDecimal low = shifted(upper, WORKING_DIGITS, shift).multiply(BigDecimal.ONE.subtract(error));
        BigDecimal high = shifted(lower, WORKING_DIGITS, shift).multiply(BigDecimal.ONE.add(error));
        for (int digits = least; digits < DOUBLE_DIGITS; digits++) {
            BigDecimal shown = shifted(estimate, digits, shift);
            if (shown.compareTo(low) >= 0 && shown.compareTo(high) <= 0) {
                return digits;
            }
        }
        return DOUBLE_DIGITS;
    }

    String estimate(int digits) {
        return estimate.toString(digits, RoundingMode.HALF_EVEN);
    }

    String interval(int digits) {
        return lower.toString(digits, RoundingMode.FLOOR) + " to " + upper.toString(digits, RoundingMode.CEILING);
    }

    /** Returns a number as it is printed, divided by {@code 10^shift}. */
    private static BigDecimal shifted(Magnitude number, int digits, long shift) {
        if (number.isZero()) {
            return BigDecimal.ZERO;
        }
        String text = number.toString(digits, RoundingMode.HALF_EVEN);
        int mark = text.indexOf('e');
        long exponent = Long.parseLong(text.substring(mark + 1));
        return new BigDecimal(text.substring(0, mark)).scaleByPowerOfTen(Math.toIntExact(exponent - shift));
    }
}
