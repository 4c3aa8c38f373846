package io.github.knapcount.cli;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.SumRange;
import java.math.BigDecimal;
import java.util.Optional;

/** The least and the largest sum of a solution, of which at least one is given. */
record SumLimits(Optional<BigDecimal> least, Optional<BigDecimal> most) {
    static SumLimits atMost(BigDecimal capacity) {
        return new SumLimits(Optional.empty(), Optional.of(capacity));
    }

    static SumLimits exactly(BigDecimal sum) {
        return new SumLimits(Optional.of(sum), Optional.of(sum));
    }

    /** Returns the ends of a range among the numbers with {@code scale} decimals. */
    static SumLimits of(SumRange range, int scale) {
        return new SumLimits(
                range.lowest(scale).map(end -> new BigDecimal(end, scale)),
                range.highest(scale).map(end -> new BigDecimal(end, scale)));
    }

    boolean hasTwoEnds() {
        return least.isPresent() && most.isPresent();
    }

    boolean isEquality() {
        return hasTwoEnds() && least.get().compareTo(most.get()) == 0;
    }

    /** Returns the range, with each end moved outward by {@code slack}. */
    SumRange range(BigDecimal slack) {
        if (least.isEmpty()) {
            return SumRange.atMost(most.orElseThrow().add(slack));
        }
        BigDecimal low = least.get().subtract(slack);
        return most.isEmpty()
                ? SumRange.atLeast(low)
                : SumRange.between(low, most.get().add(slack));
    }

    /** Returns a knapsack with as many solutions, given one end or an equality. For a least sum they are the complements. */
    Instance knapsack(Instance items) {
        return items.withCapacity(
                most.isPresent() ? most.get() : items.totalWeight().subtract(least.orElseThrow()));
    }

    String relation() {
        return isEquality() ? "=" : hasTwoEnds() ? "range" : most.isPresent() ? "<=" : ">=";
    }

    String describe() {
        if (least.isEmpty()) {
            return "capacity " + Wording.plain(most.orElseThrow());
        }
        String low = Wording.plain(least.get());
        if (most.isEmpty()) {
            return "weight at least " + low;
        }
        return isEquality() ? "weight exactly " + low : "weight from " + low + " to " + Wording.plain(most.get());
    }
}
