package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PValue;
import io.github.knapcount.numerics.Intervals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A count over a total, and at most 1. */
public final class TailProbability implements PValue {
    private static final int EXACT_DIGITS = 10;

    /** A {@link BigDecimal} cannot hold much less. */
    private static final double LEAST_DECIMAL_EXPONENT = -1e9;

    private final CountResult tail;
    private final Count counted;
    private final Count total;
    private final Count probability;

    public TailProbability(CountResult tail, Count total) {
        this(tail, 0, total);
    }

    /** Doubles the tail the given number of times. */
    public TailProbability(CountResult tail, int doublings, Count total) {
        this.tail = tail;
        this.total = total;
        counted = tail.count().timesPowerOfTwo(doublings);
        probability = probability(counted, total);
    }

    /** Returns the scaled interval. Only its three numbers mean anything. */
    public static Count probability(Count count, Count total) {
        // Dividing by a power of two is exact.
        boolean halves = total.lower().equals(total.upper()) && total.lower().mantissa() == 1;
        Count share = halves ? count : Intervals.dividedBy(count, total);
        long halvings = halves ? total.lower().exponent() : 0;
        UnaryOperator<Magnitude> scale =
                value -> Collections.min(List.of(value.timesPowerOfTwo(-halvings), Magnitude.ONE));
        return Count.certified(scale.apply(share.lower()), scale.apply(share.estimate()), scale.apply(share.upper()));
    }

    @Override
    public Guarantee guarantee() {
        boolean roundedTotal = total.exact().isEmpty() && !tail.count().upper().isZero();
        return roundedTotal && tail.count().guarantee() == Guarantee.EXACT
                ? Guarantee.CERTIFIED
                : tail.count().guarantee();
    }

    @Override
    public Magnitude estimate() {
        return probability.estimate();
    }

    @Override
    public Magnitude lower() {
        return probability.lower();
    }

    @Override
    public Magnitude upper() {
        return probability.upper();
    }

    @Override
    public double log10Lower() {
        return probability.log10Lower();
    }

    @Override
    public double log10Upper() {
        return Math.min(0, probability.log10Upper());
    }

    @Override
    public CountResult tail() {
        return tail;
    }

    @Override
    public String toString() {
        if (!upper().isZero() && upper().log10() < LEAST_DECIMAL_EXPONENT) {
            return probability.toString();
        }
        return counted.exact()
                .filter(count -> guarantee() == Guarantee.EXACT)
                .map(this::tenDigits)
                .orElseGet(() -> new ProbabilityText(lower(), estimate(), upper())
                        .estimateWithin(tail.accuracy().epsilon()));
    }

    private String tenDigits(BigInteger count) {
        if (count.signum() == 0) {
            return "0";
        }
        BigDecimal all = new BigDecimal(total.exact().orElseThrow());
        BigDecimal value = new BigDecimal(count).divide(all, new MathContext(EXACT_DIGITS, RoundingMode.HALF_EVEN));
        return ProbabilityText.exact(value.min(BigDecimal.ONE), EXACT_DIGITS);
    }
}
