package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.sums.LinearMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;

/**
 * One tail of a test's statistic under the null hypothesis. An arrangement of the data is a subset of the items, and the
 * light subsets are those in the tail.
 *
 * @param size that of every such subset, if they have one
 * @param total the number of arrangements
 * @param statistic turns a subset's weight into the statistic. It increases for a lower tail.
 */
public record StatisticTail(Instance items, OptionalInt size, Count total, BigDecimal slack, LinearMap statistic) {
    /** Returns the weights of the arrangements whose statistic is beyond a threshold, or tied with it. */
    public SumRange beyond(BigDecimal threshold) {
        return SumRange.atMost(statistic.invert(threshold, slack, items.scale(), RoundingMode.FLOOR));
    }
}
