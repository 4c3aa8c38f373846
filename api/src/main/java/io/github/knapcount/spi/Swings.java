package io.github.knapcount.spi;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import java.util.ArrayList;
import java.util.List;

/**
 * The power of all voters of a {@link Vote}.
 *
 * @param losing the number of subsets that fit
 * @param byVoter for each item, the number of subsets without it that fit, but no longer do when it joins
 * @since 0.2.0
 */
public record Swings(Count losing, List<Count> byVoter) {
    /** Copies the list. */
    public Swings {
        byVoter = List.copyOf(byVoter);
    }

    /** Returns the largest half-width of any voter's interval, divided by a lower bound on the largest value. */
    public double relativeHalfWidth(Vote vote) {
        List<Count> counts = new ArrayList<>(byVoter);
        if (vote.someoneWinsAlone()) {
            counts.add(losing);
        }
        return relativeHalfWidth(counts);
    }

    /** Returns the largest half-width of any interval, divided by a lower bound on the largest count. */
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
