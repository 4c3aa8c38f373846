package io.github.knapcount.permutation;

import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.Optional;

/** The sign-flip test. Its p-value changes only where the shift is the mean of some differences. */
record PairedMeans(TiedValues data) implements Design {
    @Override
    public NullDistribution at(BigDecimal shift) {
        return at(Fraction.of(shift));
    }

    @Override
    public Fraction statistic(NullDistribution distribution) {
        return new Fraction(Decimals.sum(((SignFlips) distribution).scores()), data.denominator());
    }

    @Override
    public Fraction slope() {
        return new Fraction(BigDecimal.valueOf(2), data.denominator());
    }

    @Override
    public Fraction estimate() {
        return Fraction.of(Decimals.sum(data.values()), data.values().size());
    }

    @Override
    public Optional<Fraction> lowerEnd(EndSearch search) {
        long n = data.values().size();
        BigDecimal variance = Fraction.of(Decimals.squaredDeviations(data.values()), n * Math.max(1, n - 1))
                .roughly();
        return search.amongFractions(data, estimate(), variance, n, this::at);
    }

    private NullDistribution at(Fraction shift) {
        return new SignFlips(
                Decimals.map(
                        data.values(), value -> value.multiply(shift.bottom()).subtract(shift.top())),
                Decimals.times(data.radii(), shift.bottom()),
                data.slack().multiply(shift.bottom()));
    }
}
