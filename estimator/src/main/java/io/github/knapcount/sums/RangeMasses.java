package io.github.knapcount.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.job.Equalities;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sums.SumMoments;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Narrowing;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The mass or the probability of a range of sums, from one tail or two. */
public final class RangeMasses {

    private final Dispatcher dispatcher;
    private final Equalities equalities;
    private final double epsilon;
    private int parts;

    @Inject
    RangeMasses(Dispatcher dispatcher, Equalities equalities, Context context) {
        this.dispatcher = dispatcher;
        this.equalities = equalities;
        epsilon = context.accuracy().epsilon();
    }

    public Count mass(IndependentSum sum, SumRange range) {
        return mass(sum, range, epsilon);
    }

    /** Returns the mass with so little error that its share of {@code total} is within ε too. */
    public Count massOutOf(Count total, IndependentSum sum, SumRange range) {
        double doubt = total.exact().isPresent()
                ? 0
                : total.upper().dividedBy(total.lower()).doubleValue() - 1;
        if (doubt > epsilon / 2) {
            throw new ResourceLimitException(
                    "with this many repeats, double precision cannot reach this epsilon; raise it");
        }
        return mass(sum, range, Narrowing.ONE_TAIL * (epsilon - doubt));
    }

    /**
     * Returns the mass of all choices.
     *
     * @throws IllegalArgumentException if it is 0 or infinite, so that there are no probabilities
     */
    public static Count total(IndependentSum sum) {
        if (hasUnlimitedItem(sum)) {
            throw new IllegalArgumentException("an item without a bound has no probabilities; give it a bound");
        }
        Count total = Tails.total(sum);
        if (total.upper().isZero()) {
            throw new IllegalArgumentException("a variable has no outcome of positive mass");
        }
        return total;
    }

    private Count mass(IndependentSum sum, SumRange range, double allowed) {
        Ends ends = new Ends(
                range.lowest(sum.scale()).orElse(null),
                range.highest(sum.scale()).orElse(null));
        int order = ends.low == null || ends.high == null ? -1 : ends.low.compareTo(ends.high);
        if (order > 0 || SumMoments.extreme(sum, false).isEmpty()) {
            return Intervals.ZERO;
        }
        if (order == 0 && sum.hasWholeMasses() && ends.high != null) {
            return massAt(sum, ends.high);
        }
        DoubleFunction<Count> byEpsilon = partEpsilon -> once(sum, ends, partEpsilon, false);
        return ends.low == null || ends.high == null
                ? Narrowing.tail(allowed, byEpsilon)
                : Narrowing.difference(allowed, byEpsilon, () -> exactly(sum, ends, allowed));
    }

    /** Doubles cannot distinguish an empty range from one of tiny mass, but integer masses can. */
    private Count exactly(IndependentSum sum, Ends ends, double allowed) {
        Count mass = once(sum, ends, allowed, true);
        return !mass.isWithin(allowed)
                        && once(support(sum), ends, allowed, true).upper().isZero()
                ? Intervals.ZERO
                : mass;
    }

    private Count once(IndependentSum sum, Ends ends, double partEpsilon, boolean exactly) {
        BigInteger low = ends.low;
        BigInteger high = ends.high;
        if (low == null || high == null) {
            return tail(sum, high == null, Objects.requireNonNull(high == null ? low : high), partEpsilon, exactly);
        }
        boolean upper = !hasUnlimitedItem(sum)
                && low.add(high).shiftRight(1).compareTo(SumMoments.of(sum).above(0)) > 0;
        return Intervals.minus(
                tail(sum, upper, upper ? low : high, partEpsilon, exactly),
                tail(
                        sum,
                        upper,
                        upper ? high.add(BigInteger.ONE) : low.subtract(BigInteger.ONE),
                        partEpsilon,
                        exactly));
    }

    private Count tail(IndependentSum sum, boolean upper, BigInteger threshold, double partEpsilon, boolean exactly) {
        return Tails.mass(sum, upper, threshold, exactly, dispatcher.part(partEpsilon, parts++));
    }

    private Count massAt(IndependentSum sum, BigInteger target) {
        SumReduction reduction = SumReduction.of(sum, false, target);
        if (!reduction.isFeasible() || !reduction.keepsThreshold()) {
            return Intervals.ZERO;
        }
        Optional<PlainItems> plain = PlainItems.of(reduction.core());
        Count mass = plain.isPresent()
                ? plain.get().mass(Count.exactly(equalities.count(plain.get().instance())))
                : once(sum, new Ends(target, target), epsilon, true);
        if (mass.exact().isEmpty()) {
            throw new ResourceLimitException(
                    "an equality is counted exactly or not at all, and this count has too many digits; use fewer repeats");
        }
        return mass;
    }

    /** Returns the same variables with the mass 1 for every possible outcome. */
    private static IndependentSum support(IndependentSum sum) {
        IndependentSum.Builder support = IndependentSum.builder();
        for (int variable = 0; variable < sum.variables(); variable++) {
            List<BigDecimal> values = IntStream.range(sum.firstOutcome(variable), sum.firstOutcome(variable + 1))
                    .filter(outcome -> sum.mass(outcome) > 0)
                    .mapToObj(outcome -> new BigDecimal(sum.integerValues().get(outcome)))
                    .toList();
            (sum.bound(variable) > 0 ? support.addUpTo(values.get(0), sum.bound(variable)) : support.addGroup(values))
                    .repeat(sum.copies(variable));
        }
        return support.build();
    }

    private static boolean hasUnlimitedItem(IndependentSum sum) {
        return IntStream.range(0, sum.variables())
                .anyMatch(variable -> sum.bound(variable) == IndependentSum.UNLIMITED);
    }

    /** The least and the largest integer of a range, of which at most one is missing. */
    private record Ends(@Nullable BigInteger low, @Nullable BigInteger high) {}
}
