package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A count over a power of two, and at most 1. */
final class TailProbability implements PValue {
    private static final int EXACT_DIGITS = 10;

    private final CountResult tail;
    private final int halvings;
    private final Count probability;

    TailProbability(CountResult tail, int halvings) {
        this.tail = tail;
        this.halvings = halvings;
        probability = probability(tail.count(), halvings);
    }

    /** Returns the scaled interval. Only its three numbers mean anything. */
    static Count probability(Count count, int halvings) {
        UnaryOperator<Magnitude> scale =
                value -> Collections.min(List.of(value.timesPowerOfTwo(-halvings), Magnitude.ONE));
        return Count.certified(scale.apply(count.lower()), scale.apply(count.estimate()), scale.apply(count.upper()));
    }

    @Override
    public Guarantee guarantee() {
        return tail.count().guarantee();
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
        return tail.count()
                .exact()
                .map(this::tenDigits)
                .orElseGet(() -> new ProbabilityText(lower(), estimate(), upper())
                        .estimateWithin(tail.accuracy().epsilon()));
    }

    private String tenDigits(BigInteger count) {
        BigDecimal all = new BigDecimal(BigInteger.ONE.shiftLeft(Math.max(0, halvings)));
        BigDecimal value = new BigDecimal(count).divide(all, new MathContext(EXACT_DIGITS, RoundingMode.HALF_EVEN));
        return ProbabilityText.exact(value.min(BigDecimal.ONE), EXACT_DIGITS);
    }
}
