package io.github.knapcount.permutation;

import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Zeros;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Wilcoxon's signed-rank test. Its scores are twice the signed mid-ranks, which makes them whole. */
final class SignedRanks implements Design {
    private final TiedValues data;
    private final Zeros zeros;
    private final BigDecimal halfSlack;
    private final SortedSpans differences;

    SignedRanks(TiedValues data, PairedTest test, BigDecimal mu) {
        this.data = data;
        zeros = test.zeros();
        halfSlack = Decimals.half(data.slack());
        List<BigDecimal> shifted = Decimals.map(data.values(), value -> value.subtract(mu));
        List<BigDecimal> sizes =
                Decimals.map(shifted, value -> value.abs().compareTo(data.slack()) > 0 ? value.abs() : BigDecimal.ZERO);
        List<TieSpan> spans = TieSpan.ofChains(sizes, data, test);
        for (int i = 0; i < spans.size(); i++) {
            spans.set(i, shifted.get(i).signum() < 0 ? spans.get(i).negated() : spans.get(i));
        }
        differences = SortedSpans.of(spans).plus(mu);
    }

    @Override
    public NullDistribution at(BigDecimal shift) {
        long[] scores = prattScores(shift);
        long dropped = zeros == Zeros.DROP
                ? Arrays.stream(scores).filter(score -> score == 0).count()
                : 0;
        return lowered(scores, dropped, dropped);
    }

    @Override
    public Fraction statistic(NullDistribution distribution) {
        return Fraction.of(distribution.observed(), 2);
    }

    @Override
    public Fraction slope() {
        return Fraction.of(BigDecimal.ONE, 2);
    }

    @Override
    public Fraction estimate() {
        return Fraction.of(
                PairwiseSums.within(data.values().stream().sorted().toList()).median(), 2);
    }

    /** Pratt's p-value is monotone in the shift. Wilcoxon's is the same, except where a difference becomes a zero. */
    @Override
    public Optional<Fraction> lowerEnd(EndSearch search) {
        PairwiseSums sums = PairwiseSums.within(differences.lows());
        Optional<BigDecimal> end = search.amongCandidates(
                data,
                sums.size(),
                sums.size() * (2.0 * differences.size() + 1) / 12,
                place -> Decimals.half(sums.get(place)).subtract(halfSlack),
                shift -> lowered(prattScores(shift), 0, 0));
        return end.map(pratt -> zeros == Zeros.PRATT
                        ? pratt
                        : firstKept(zonesBelow(pratt), search).orElse(pratt))
                .map(Fraction::of);
    }

    /** A difference outranks another in size if their sum and their difference have its own sign. */
    private long[] prattScores(BigDecimal shift) {
        long[] scores = differences.balances(new SortedSpans(List.of(TieSpan.around(shift, halfSlack))));
        long[] within = differences.balances(differences);
        long[] across = differences.balances(differences.negated().plus(shift.add(shift)));
        Arrays.setAll(scores, i -> scores[i] == 0 ? 0 : scores[i] + within[i] + across[i]);
        return scores;
    }

    /** Moves the positive and the negative scores towards 0 by the given numbers of ranks, and leaves out the zeros. */
    private static SignFlips lowered(long[] scores, long offPositive, long offNegative) {
        List<BigDecimal> kept = new ArrayList<>();
        for (long score : scores) {
            if (score != 0) {
                kept.add(BigDecimal.valueOf(
                        score > 0 ? Math.max(0, score - 2 * offPositive) : Math.min(0, score + 2 * offNegative)));
            }
        }
        return new SignFlips(kept, Collections.nCopies(kept.size(), BigDecimal.ZERO), BigDecimal.ZERO);
    }

    /** Lists the ranges of shifts that start below a limit and turn some differences into zeros. */
    private List<Zone> zonesBelow(BigDecimal limit) {
        List<TieSpan> shifts = differences.spans().stream()
                .map(span ->
                        new TieSpan(span.low().subtract(halfSlack), span.high().add(halfSlack)))
                .toList();
        List<Zone> zones = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (int start = 0, end = 0;
                start < shifts.size() && shifts.get(start).low().compareTo(limit) < 0;
                start = end) {
            TieSpan zone = shifts.get(start);
            while (end < shifts.size() && shifts.get(end).low().compareTo(zone.low()) == 0) {
                end++;
            }
            while (shifts.get(from).high().compareTo(zone.low()) < 0) {
                from++;
            }
            while (to < shifts.size() && shifts.get(to).low().compareTo(zone.high()) <= 0) {
                to++;
            }
            zones.add(new Zone(zone, end - start, to - from));
        }
        return zones;
    }

    /**
     * Returns the start of the first zone that may contain a shift that is not rejected. No shift in these zones has
     * lower scores than the last one with the most ranks off the positive scores and the fewest off the negative ones.
     * So one count can reject them all.
     */
    private Optional<BigDecimal> firstKept(List<Zone> zones, EndSearch search) {
        if (zones.isEmpty()
                || search.rejects(lowered(
                        prattScores(zones.get(zones.size() - 1).shifts().high()),
                        zones.stream().mapToInt(Zone::mostZeros).max().orElseThrow(),
                        zones.stream().mapToInt(Zone::fewestZeros).min().orElseThrow()))) {
            return Optional.empty();
        }
        if (zones.size() == 1) {
            return Optional.of(zones.get(0).shifts().low());
        }
        // The zones in doubt are usually the last few.
        int split = zones.size() - 1 - zones.size() / 8;
        return firstKept(zones.subList(0, split), search)
                .or(() -> firstKept(zones.subList(split, zones.size()), search));
    }

    private record Zone(TieSpan shifts, int fewestZeros, int mostZeros) {}
}
