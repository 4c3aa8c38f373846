package io.github.knapcount.formats.opb;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A sum of terms that is at most one integer, and perhaps at least another.
 *
 * @param negated whether the sum is that of the negated coefficients
 */
record OpbConstraint(OpbCoefficients written, boolean negated, Optional<BigInteger> least, BigInteger most) {
    BigInteger coefficient(int slot) {
        return negated ? written.get(slot).negate() : written.get(slot);
    }

    boolean isEquality() {
        return least.isPresent() && least.get().equals(most);
    }

    /** Returns the constraint that both hold, if the other's sum is a multiple of this one's. */
    Optional<OpbConstraint> and(OpbConstraint other, int lastSlot) {
        int pivot = 1;
        while (pivot < lastSlot && coefficient(pivot).signum() == 0) {
            pivot++;
        }
        BigInteger own = coefficient(pivot);
        BigInteger theirs = other.coefficient(pivot);
        boolean proportional = own.signum() != 0 && theirs.signum() != 0;
        for (int slot = 1; proportional && slot <= lastSlot; slot++) {
            proportional = coefficient(slot)
                    .multiply(theirs)
                    .equals(other.coefficient(slot).multiply(own));
        }
        if (!proportional) {
            return Optional.empty();
        }
        // This sum is the other times own / theirs, and a negative factor swaps the ends.
        boolean swaps = own.signum() != theirs.signum();
        Optional<BigInteger> low = (swaps ? Optional.of(other.most) : other.least)
                .map(end -> quotient(end.multiply(own), theirs, RoundingMode.CEILING));
        Optional<BigInteger> high = (swaps ? other.least : Optional.of(other.most))
                .map(end -> quotient(end.multiply(own), theirs, RoundingMode.FLOOR));
        return Optional.of(new OpbConstraint(
                written,
                negated,
                low.map(end -> end.max(least.orElse(end))).or(() -> least),
                high.orElse(most).min(most)));
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, RoundingMode rounding) {
        return new BigDecimal(dividend)
                .divide(new BigDecimal(divisor), 0, rounding)
                .toBigInteger();
    }
}
