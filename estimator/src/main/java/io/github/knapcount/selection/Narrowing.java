package io.github.knapcount.selection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Intervals;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * Brings an answer that is made of tails within ε. A range with two ends is a difference of two tails, whose errors are
 * relative to those and not to it. So the tails are refined until the answer is narrow enough.
 */
public final class Narrowing {

    /** The share of ε that one tail gets at first, and each of two. */
    public static final double ONE_TAIL = 0.97;

    private static final double TWO_TAILS = 0.25;

    /** The most by which one round divides the tails' ε, and where it ends. */
    private static final double MOST_REFINEMENT = 30;

    private static final double LEAST_EPSILON = 1e-12;

    private Narrowing() {}

    /** Takes what gives the answer from one tail with a given ε. */
    public static Count tail(double allowed, DoubleFunction<Count> byEpsilon) {
        try {
            return refine(allowed, ONE_TAIL * allowed, byEpsilon);
        } catch (ResourceLimitException refusal) {
            // Its bounds, if any, are those of a part.
            throw new ResourceLimitException(refusal.reason(), String.valueOf(refusal.getMessage()), null);
        }
    }

    /** Takes what gives the difference of two tails with a given ε, and the last resort for a narrow or empty range. */
    public static Count difference(double allowed, DoubleFunction<Count> byEpsilon, Supplier<Count> exactly) {
        try {
            return refine(allowed, TWO_TAILS * allowed, byEpsilon);
        } catch (ResourceLimitException refusal) {
            try {
                Count count = exactly.get();
                if (count.isWithin(allowed)) {
                    return count;
                }
            } catch (ResourceLimitException alsoRefused) {
                // The first refusal says more.
            }
            throw new ResourceLimitException(
                    refusal.reason(),
                    "a range is the difference of two tails, and these could not be computed precisely enough; "
                            + "widen the range, or raise epsilon (" + refusal.getMessage() + ")",
                    null);
        }
    }

    private static Count refine(double allowed, double firstEpsilon, DoubleFunction<Count> byEpsilon) {
        double epsilon = firstEpsilon;
        do {
            Count count = Intervals.centred(byEpsilon.apply(epsilon), allowed);
            if (count.isWithin(allowed)) {
                return count;
            }
            double reached = count.upper()
                    .minus(count.lower())
                    .dividedBy(count.upper().plus(count.lower()))
                    .doubleValue();
            epsilon /= count.lower().isZero() ? MOST_REFINEMENT : Math.min(MOST_REFINEMENT, 2 * reached / allowed);
        } while (epsilon >= LEAST_EPSILON);
        throw new ResourceLimitException("double precision cannot reach this epsilon here; raise it");
    }
}
