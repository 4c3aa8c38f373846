package io.github.knapcount.permutation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Spans that are equal or disjoint, in ascending order. Every rank is a sum of comparisons between two such lists. */
record SortedSpans(List<TieSpan> spans) {
    static SortedSpans of(List<TieSpan> unsorted) {
        List<TieSpan> sorted = new ArrayList<>(unsorted);
        sorted.sort((a, b) -> a.low().compareTo(b.low()));
        return new SortedSpans(sorted);
    }

    int size() {
        return spans.size();
    }

    SortedSpans plus(BigDecimal shift) {
        if (shift.signum() == 0) {
            return this;
        }
        List<TieSpan> shifted = new ArrayList<>(spans);
        shifted.replaceAll(span -> span.plus(shift));
        return new SortedSpans(shifted);
    }

    SortedSpans negated() {
        List<TieSpan> negated = new ArrayList<>(spans);
        negated.replaceAll(TieSpan::negated);
        Collections.reverse(negated);
        return new SortedSpans(negated);
    }

    /** Returns the lower ends. */
    List<BigDecimal> lows() {
        return spans.stream().map(TieSpan::low).toList();
    }

    /** Returns for each span how many of the others lie below it, minus how many lie above it. */
    long[] balances(SortedSpans others) {
        long[] balances = new long[size()];
        int below = 0;
        int notAbove = 0;
        for (int i = 0; i < balances.length; i++) {
            TieSpan span = spans.get(i);
            while (below < others.size() && others.spans.get(below).high().compareTo(span.low()) < 0) {
                below++;
            }
            while (notAbove < others.size() && others.spans.get(notAbove).low().compareTo(span.high()) <= 0) {
                notAbove++;
            }
            balances[i] = (long) below + notAbove - others.size();
        }
        return balances;
    }
}
