package io.github.knapcount.ties;

import java.math.BigDecimal;

/**
 * What one number's digits say about its origin.
 *
 * @param size its absolute value, without trailing zeros
 * @param nearest the double nearest to that
 */
record PrintedNumber(BigDecimal size, double nearest) {
    /** Every decimal of this many digits survives a double. R and Excel print that many. */
    static final int DOUBLE_DIGITS = 15;

    /** A number with no more decimals than this is taken to be meant exactly. */
    static final int EXACT_DECIMALS = 3;

    static PrintedNumber of(BigDecimal value) {
        BigDecimal size = value.abs().stripTrailingZeros();
        return new PrintedNumber(size, size.doubleValue());
    }

    int digits() {
        return size.precision();
    }

    int decimals() {
        return size.scale();
    }

    boolean isShort() {
        return decimals() <= EXACT_DECIMALS;
    }

    boolean couldBeDouble() {
        return Double.isFinite(nearest) && (digits() <= DOUBLE_DIGITS || isPrintOf(nearest));
    }

    boolean couldBeFloat() {
        return Float.isFinite((float) nearest) && isPrintOf((float) nearest);
    }

    boolean isUnroundedBinary() {
        return size.compareTo(new BigDecimal(nearest)) == 0;
    }

    /** Returns half a unit of the given significant digit. */
    double halfUnit(int digit) {
        return Math.pow(10, digits() - decimals() - digit) / 2;
    }

    /**
     * Returns the largest power of two that has a multiple within {@code doubt} of {@code value}. A difference of two
     * binary numbers is a multiple of their last bit, so this shows how large their rounding can have been.
     */
    static double grain(double value, double doubt) {
        double grain = Math.scalb(2.0, Math.getExponent(value));
        while (Math.abs(value - Math.rint(value / grain) * grain) > doubt) {
            grain /= 2;
        }
        return grain;
    }

    private boolean isPrintOf(double binary) {
        // Doubles lie closer together below a power of two, so its shortest print may be the farther neighbour.
        boolean powerOfTwo = binary == Math.scalb(1.0, Math.getExponent(binary));
        BigDecimal error = size.subtract(new BigDecimal(binary)).abs();
        return powerOfTwo ? error.compareTo(size.ulp()) < 0 : error.add(error).compareTo(size.ulp()) <= 0;
    }
}
