package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The permutation test of two means. Its p-value changes only where the shift is the mean of some differences between
 * the samples, or for the opposite tail at a fraction whose denominator is at most 2mN.
 *
 * @param size that of the first sample, m, whose values come first among all N
 */
record TwoMeans(TiedValues data, int size, Count total) implements Design {
    @Override
    public Splits at(BigDecimal shift) {
        return at(Fraction.of(shift));
    }

    @Override
    public Fraction statistic(NullDistribution distribution) {
        return new Fraction(
                ((Splits) distribution).scaledDistance(), data.denominator().multiply(BigDecimal.valueOf(pairs())));
    }

    @Override
    public Fraction slope() {
        return new Fraction(
                BigDecimal.valueOf(data.values().size()), data.denominator().multiply(BigDecimal.valueOf(pairs())));
    }

    @Override
    public Fraction estimate() {
        return Fraction.of(at(BigDecimal.ZERO).scaledDistance(), pairs());
    }

    @Override
    public Optional<Fraction> lowerEnd(EndSearch search) {
        int n = data.values().size();
        BigDecimal squares = Decimals.squaredDeviations(data.values().subList(0, size))
                .add(Decimals.squaredDeviations(data.values().subList(size, n)));
        long denominators = search.countsBothTails() ? 2L * size * n : Math.min(size, n - size);
        return search.amongFractions(
                data, estimate(), Fraction.of(squares, pairs()).roughly(), denominators, this::at);
    }

    private long pairs() {
        return (long) size * (data.values().size() - size);
    }

    private Splits at(Fraction shift) {
        List<BigDecimal> scores = new ArrayList<>(Decimals.times(data.values(), shift.bottom()));
        if (shift.top().signum() != 0) {
            scores.subList(0, size).replaceAll(value -> value.subtract(shift.top()));
        }
        return new Splits(
                scores,
                Decimals.times(data.radii(), shift.bottom()),
                data.slack().multiply(shift.bottom()),
                size,
                total);
    }
}
