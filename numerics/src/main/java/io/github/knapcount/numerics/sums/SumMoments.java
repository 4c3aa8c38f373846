package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Weights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The mean and deviation of a sum whose masses are scaled to probabilities, roughly. They only guide choices, and enter
 * no bound.
 *
 * @param shift both are held times 2^-shift
 */
public record SumMoments(double mean, double deviation, int shift) {
    /** Takes a sum without an unlimited item, in which every variable has some mass. */
    public static SumMoments of(IndependentSum sum) {
        Weights values = sum.integerValues();
        int shift = Math.max(values.max().bitLength(), values.min().bitLength());
        double mean = 0;
        double variance = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int first = sum.firstOutcome(variable);
            double total = 0;
            double own = 0;
            double squares = 0;
            for (int outcome = first; outcome < sum.firstOutcome(variable + 1); outcome++) {
                if (sum.mass(outcome) > 0) {
                    double gap = values.getScaled(outcome, shift) - own;
                    squares += gap * gap * sum.mass(outcome) * (total / (total + sum.mass(outcome)));
                    total += sum.mass(outcome);
                    own += gap * (sum.mass(outcome) / total);
                }
            }
            double bound = (double) sum.bound(variable);
            double copies = (double) sum.copies(variable);
            mean += copies * (bound > 0 ? own * bound / 2 : own);
            variance += copies * (bound > 0 ? own * own * bound * (bound + 2) / 12 : squares / total);
        }
        return new SumMoments(mean, Math.sqrt(variance), shift);
    }

    /** Returns the integer that lies about the given number of standard deviations above the mean. */
    public BigInteger above(double deviations) {
        return new BigDecimal(mean + deviations * deviation)
                .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(shift)))
                .toBigInteger();
    }

    /**
     * Returns the largest or the least sum of positive mass, exactly, or nothing if no choice has any mass.
     *
     * @throws IllegalArgumentException for the largest, if an item is unlimited
     */
    public static Optional<BigInteger> extreme(IndependentSum sum, boolean largest) {
        Weights values = sum.integerValues();
        int sign = largest ? 1 : -1;
        BigInteger total = BigInteger.ZERO;
        long pending = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int best = -1;
            for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
                if (sum.mass(outcome) > 0 && (best < 0 || sign * compare(values, outcome, best) > 0)) {
                    best = outcome;
                }
            }
            long bound = sum.bound(variable);
            if (best < 0) {
                return Optional.empty();
            } else if (largest && bound == IndependentSum.UNLIMITED) {
                throw new IllegalArgumentException("an item without a bound needs an upper limit on the sum,"
                        + " or there are infinitely many solutions");
            } else if (bound == 0 && sum.copies(variable) == 1 && values.fitLongs()) {
                // Both terms are below 2^62, so their sum fits a long.
                pending += values.getLong(best);
                if (Math.abs(pending) >= 1L << 62) {
                    total = total.add(BigInteger.valueOf(pending));
                    pending = 0;
                }
            } else {
                long times = bound == 0 ? 1 : values.get(best).signum() == sign ? bound : 0;
                total = total.add(values.get(best).multiply(BigInteger.valueOf(times * sum.copies(variable))));
            }
        }
        return Optional.of(total.add(BigInteger.valueOf(pending)));
    }

    static int compare(Weights values, int first, int second) {
        return values.fitLongs()
                ? Long.compare(values.getLong(first), values.getLong(second))
                : values.get(first).compareTo(values.get(second));
    }
}
