package io.github.knapcount.permutation;

import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The range that a value covers, ends included. Two values are tied if their spans meet. */
record TieSpan(BigDecimal low, BigDecimal high) {
    static TieSpan around(BigDecimal centre, BigDecimal radius) {
        return radius.signum() == 0
                ? new TieSpan(centre, centre)
                : new TieSpan(centre.subtract(radius), centre.add(radius));
    }

    /**
     * Gives each value the span of all that are linked to it by a chain of ties. Any two results are equal or disjoint.
     *
     * @throws ResourceLimitException if a confidence interval would have to shift a chain that is longer than a tie
     */
    static List<TieSpan> ofChains(List<BigDecimal> values, TiedValues data, PermutationTest test) {
        BigDecimal slack = data.slack();
        BigDecimal halfSlack = Decimals.half(slack);
        List<TieSpan> spans = new ArrayList<>();
        boolean points = true;
        for (int i = 0; i < values.size(); i++) {
            BigDecimal radius = data.radii().get(i).add(halfSlack);
            points &= radius.signum() == 0;
            spans.add(around(values.get(i), radius));
        }
        if (points) {
            return spans;
        }
        List<Integer> order = IntStream.range(0, spans.size())
                .boxed()
                .sorted(Comparator.comparing(i -> spans.get(i).low))
                .toList();
        for (int start = 0, end = 0; start < order.size(); start = end) {
            TieSpan chain = spans.get(order.get(start));
            for (; end < order.size() && spans.get(order.get(end)).low.compareTo(chain.high) <= 0; end++) {
                chain = new TieSpan(chain.low, chain.high.max(spans.get(order.get(end)).high));
            }
            if (test.confidence().isPresent()
                    && slack.signum() > 0
                    && chain.high.subtract(chain.low).compareTo(slack.add(slack)) > 0) {
                throw new ResourceLimitException(
                        "the tolerance ties values, through their neighbours, that are further apart than it, so ranks give no confidence interval; lower the tolerance");
            }
            for (int i : order.subList(start, end)) {
                spans.set(i, chain);
            }
        }
        return spans;
    }

    TieSpan negated() {
        return new TieSpan(high.negate(), low.negate());
    }

    TieSpan plus(BigDecimal shift) {
        return new TieSpan(low.add(shift), high.add(shift));
    }
}
