package io.github.knapcount.numerics;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import java.util.List;

/**
 * The power of all voters of a knapsack, in which a coalition loses if it fits.
 *
 * @param losing the number of subsets that fit
 * @param byGroup for each group, the number of subsets that fit but no longer do when one of its voters joins
 */
public record Swings(Count losing, List<Count> byGroup) {
    /** Returns the widest interval's half-width, over the least that the largest value can be. */
    public static double relativeHalfWidth(List<Count> counts) {
        Magnitude widest = Magnitude.ZERO;
        Magnitude largest = Magnitude.ZERO;
        for (Count count : counts) {
            Magnitude width =
                    count.exact().isPresent() ? Magnitude.ZERO : count.upper().minus(count.lower());
            widest = width.compareTo(widest) > 0 ? width : widest;
            largest = count.lower().compareTo(largest) > 0 ? count.lower() : largest;
        }
        if (widest.isZero()) {
            return 0;
        }
        return largest.isZero()
                ? Double.POSITIVE_INFINITY
                : widest.dividedBy(largest).doubleValue() / 2;
    }
}
