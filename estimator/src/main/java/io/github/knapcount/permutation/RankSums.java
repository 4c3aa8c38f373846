package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The Mann–Whitney test. Its scores are twice the mid-ranks, which makes them whole. */
final class RankSums implements Design {
    private final TiedValues data;
    private final Count total;
    private final SortedSpans first;
    private final SortedSpans second;

    /** Takes the size of the first sample, whose values come first, and the number of splits. */
    RankSums(TiedValues data, int size, Count total, PermutationTest test, BigDecimal mu) {
        this.data = data;
        this.total = total;
        List<BigDecimal> shifted = new ArrayList<>(data.values());
        shifted.subList(0, size).replaceAll(value -> value.subtract(mu));
        List<TieSpan> spans = TieSpan.ofChains(shifted, data, test);
        first = SortedSpans.of(spans.subList(0, size)).plus(mu);
        second = SortedSpans.of(spans.subList(size, spans.size()));
    }

    @Override
    public NullDistribution at(BigDecimal shift) {
        SortedSpans shifted = first.plus(shift.negate());
        List<BigDecimal> scores = Decimals.joined(doubledRanks(shifted, second), doubledRanks(second, shifted));
        return new Splits(
                scores, Collections.nCopies(scores.size(), BigDecimal.ZERO), BigDecimal.ZERO, first.size(), total);
    }

    @Override
    public Fraction statistic(NullDistribution distribution) {
        return Fraction.of(distribution.observed().subtract(BigDecimal.valueOf(first.size() * (first.size() + 1L))), 2);
    }

    @Override
    public Fraction slope() {
        return Fraction.of(BigDecimal.ONE, 2);
    }

    @Override
    public Fraction estimate() {
        if (data.widestTie().signum() == 0) {
            return Fraction.of(leastDifferences().median());
        }
        List<BigDecimal> values = data.values();
        return Fraction.of(PairwiseSums.between(
                        values.subList(0, first.size()).stream().sorted().toList(),
                        values.subList(first.size(), values.size()).stream()
                                .map(BigDecimal::negate)
                                .sorted()
                                .toList())
                .median());
    }

    @Override
    public Optional<Fraction> lowerEnd(EndSearch search) {
        PairwiseSums differences = leastDifferences();
        double variance = (double) differences.size() * (data.values().size() + 1) / 12;
        return search.amongCandidates(data, differences.size(), variance, differences::get, this::at)
                .map(Fraction::of);
    }

    /** Returns for each pair the least shift that ties it. */
    private PairwiseSums leastDifferences() {
        return PairwiseSums.between(first.lows(), second.negated().lows());
    }

    private static List<BigDecimal> doubledRanks(SortedSpans sample, SortedSpans other) {
        long[] within = sample.balances(sample);
        long[] across = sample.balances(other);
        List<BigDecimal> ranks = new ArrayList<>(sample.size());
        for (int i = 0; i < within.length; i++) {
            ranks.add(BigDecimal.valueOf(within[i] + across[i] + sample.size() + other.size() + 1));
        }
        return ranks;
    }
}
