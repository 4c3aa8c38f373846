package io.github.knapcount.plot;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.sums.SumSpan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/**
 * A sum whose tails can be counted.
 *
 * @param variables about how many choices between two outcomes make up the sum
 * @param counter takes a range with one end
 */
public record CountedSum(SumSpan span, double variables, BiFunction<Knapcount, SumRange, Count> counter) {
    /** Up to either size, an exact count takes milliseconds. */
    private static final int FEW_VARIABLES = 24;

    private static final double FEW_CELLS = 2e6;

    /** Takes the subsets of some items, or those of one size. */
    public static CountedSum of(Instance items, OptionalInt size) {
        if (size.isPresent()) {
            return new CountedSum(
                    SumSpan.ofSize(items, size.getAsInt()),
                    items.size(),
                    (knapcount, range) ->
                            knapcount.countOfSize(items, size.getAsInt(), range).count());
        }
        return new CountedSum(SumSpan.ofSubsets(items), items.size(), (knapcount, range) -> {
            // The complements of the heavy subsets are light.
            BigDecimal capacity = new BigDecimal(
                    range.highest(items.scale())
                            .orElseGet(() -> items.integerWeights()
                                    .total()
                                    .subtract(range.lowest(items.scale()).orElseThrow())),
                    items.scale());
            return knapcount.count(items.withCapacity(capacity)).count();
        });
    }

    public static CountedSum of(IndependentSum sum, SumSpan span) {
        double variables = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int choices = sum.bound(variable) > 0
                    ? Long.SIZE - Long.numberOfLeadingZeros(sum.bound(variable))
                    : Math.max(1, sum.firstOutcome(variable + 1) - sum.firstOutcome(variable) - 1);
            variables += (double) sum.copies(variable) * choices;
        }
        return new CountedSum(
                span,
                variables,
                (knapcount, range) -> knapcount.count(sum, range).count());
    }

    /** Tells whether exact counts are so quick that a whole curve of them is. */
    boolean isSmall() {
        double values = span.most()
                .subtract(span.least())
                .divide(span.unit(), MathContext.DECIMAL32)
                .doubleValue();
        return variables <= FEW_VARIABLES || variables * values <= FEW_CELLS;
    }
}
