package io.github.knapcount.numerics;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import java.math.BigInteger;

/** Arithmetic on counts that keeps their intervals true, and exact counts exact. */
public final class Intervals {
    public static final Count ZERO = Count.exactly(BigInteger.ZERO);

    private Intervals() {}

    public static Count plus(Count a, Count b) {
        if (a.exact().isPresent() && b.exact().isPresent()) {
            return Count.exactly(a.exact().get().add(b.exact().get()));
        }
        return of(
                a,
                b,
                a.lower().plus(b.lower()),
                a.estimate().plus(b.estimate()),
                a.upper().plus(b.upper()));
    }

    /** Returns a difference that is known not to be negative. */
    public static Count minus(Count a, Count b) {
        if (a.exact().isPresent() && b.exact().isPresent()) {
            return Count.exactly(a.exact().get().subtract(b.exact().get()));
        }
        return of(
                a,
                b,
                a.lower().minus(b.upper()),
                a.estimate().minus(b.estimate()),
                a.upper().minus(b.lower()));
    }

    public static Count times(Count a, Count b) {
        if (a.exact().isPresent() && b.exact().isPresent()) {
            return Count.exactly(a.exact().get().multiply(b.exact().get()));
        }
        return of(
                a,
                b,
                a.lower().times(b.lower()),
                a.estimate().times(b.estimate()),
                a.upper().times(b.upper()));
    }

    /** Returns a quotient, which is never marked exact. */
    public static Count dividedBy(Count a, Count b) {
        return of(
                a,
                b,
                a.lower().dividedBy(b.upper()),
                a.estimate().dividedBy(b.estimate()),
                a.upper().dividedBy(b.lower()));
    }

    /** Allows for the given number of further units of error. */
    public static Count widened(Count count, double units) {
        return of(count, count, Outward.down(count.lower(), units), count.estimate(), Outward.up(count.upper(), units));
    }

    /** Returns the count, or if its estimate is not within ε of the whole interval, one with the estimate that errs least. */
    public static Count centred(Count count, double epsilon) {
        return count.isWithin(epsilon)
                ? count
                : labelled(
                        count.guarantee() == Guarantee.PROBABILISTIC,
                        count.lower(),
                        Count.certified(count.lower(), count.upper()).estimate(),
                        count.upper());
    }

    /** Takes ends that each come from one operation on exact operands. */
    private static Count of(Count a, Count b, Magnitude lower, Magnitude estimate, Magnitude upper) {
        boolean chance = a.guarantee() == Guarantee.PROBABILISTIC || b.guarantee() == Guarantee.PROBABILISTIC;
        return labelled(chance, Outward.down(lower, 1), estimate, Outward.up(upper, 1));
    }

    private static Count labelled(boolean chance, Magnitude lower, Magnitude estimate, Magnitude upper) {
        return chance ? Count.probabilistic(lower, estimate, upper) : Count.certified(lower, estimate, upper);
    }
}
