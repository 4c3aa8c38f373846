package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lower end of a confidence interval: where a p-value that never falls as the shift grows passes a level. A
 * shift counts as rejected only if the whole interval of its p-value says so, which rounds the end outward.
 *
 * <p>The search runs along an axis on which the p-value jumps only at fractions with a bounded denominator. It aims by
 * the normal approximation and then by secants, and probes the simplest fraction near its aim, which keeps the weights
 * small. The aim affects only the time.
 */
final class EndSearch {
    /** Between exact p-values, the search ends at this share of a standard error. */
    private static final double RESOLUTION = 1e-7;

    /** Between inexact ones, it ends at a rejected shift whose p-value may be within this many ε of the level. */
    private static final double NEAR_LEVEL = 2;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final BigDecimal level;
    private final boolean bothTails;
    private final TailCounter counter;
    private Guarantee guarantee = Guarantee.EXACT;

    /** Takes the largest p-value that rejects, and whether that of two samples counts both tails. */
    EndSearch(BigDecimal level, boolean bothTails, TailCounter counter) {
        this.level = level;
        this.bothTails = bothTails;
        this.counter = counter;
    }

    boolean countsBothTails() {
        return bothTails;
    }

    /** Returns the weakest guarantee of the counts so far. */
    Guarantee guarantee() {
        return guarantee;
    }

    boolean rejects(NullDistribution distribution) {
        return judge(distribution).rejected();
    }

    /**
     * Searches for a test of means.
     *
     * @param variance about that of the estimate
     * @param denominators the largest denominator of a jump, in units of the data's last decimal place
     */
    Optional<Fraction> amongFractions(
            TiedValues data,
            Fraction estimate,
            BigDecimal variance,
            long denominators,
            Function<Fraction, NullDistribution> distribution) {
        int decimals = Decimals.mostDecimals(data);
        // No jump has a larger numerator.
        BigDecimal reach = Decimals.sum(Decimals.map(data.values(), BigDecimal::abs))
                .add(data.widestTie())
                .multiply(BigDecimal.valueOf(4L * data.values().size()))
                .movePointRight(decimals)
                .add(BigDecimal.ONE);
        BigDecimal error = variance.signum() == 0
                ? BigDecimal.ONE
                : variance.sqrt(MathContext.DECIMAL32).movePointRight(decimals);
        Axis axis = new Axis(
                reach.negate(), reach, BigDecimal.valueOf(denominators), estimate.timesPowerOfTen(decimals), error);
        return search(axis, position -> judge(distribution.apply(position.timesPowerOfTen(-decimals))))
                .map(end -> end.timesPowerOfTen(-decimals));
    }

    /**
     * Searches for a test of ranks. Position k is the shift just below candidate k, counted from 0.
     *
     * @param variance about that of the number of candidates below the true shift
     * @param candidate the ascending shifts at which the ranks change
     */
    Optional<BigDecimal> amongCandidates(
            TiedValues data,
            long candidates,
            double variance,
            Function<Long, BigDecimal> candidate,
            Function<BigDecimal, NullDistribution> distribution) {
        // Halving the slack, and then a sum, adds two decimals.
        BigDecimal hair = BigDecimal.valueOf(1, Decimals.mostDecimals(data) + 3);
        BigDecimal last = BigDecimal.valueOf(candidates);
        Axis axis = new Axis(
                BigDecimal.ZERO, last, BigDecimal.ONE, Fraction.of(last, 2), BigDecimal.valueOf(Math.sqrt(variance)));
        Map<BigDecimal, Verdict> known = new TreeMap<>();
        return search(
                        axis,
                        position -> known.computeIfAbsent(
                                candidate.apply(position.top().longValueExact()),
                                shift -> judge(distribution.apply(shift.subtract(hair)))))
                .map(end -> candidate.apply(
                        Math.max(0, end.rounded(0, RoundingMode.FLOOR).longValueExact() - 1)));
    }

    /** Returns a position below which all are rejected, or nothing if the first is not. */
    private Optional<Fraction> search(Axis axis, Function<Fraction, Verdict> test) {
        double epsilon = counter.epsilon();
        Fraction low = Fraction.of(axis.first().subtract(BigDecimal.ONE));
        Fraction high = Fraction.of(axis.last());
        Verdict atLow = null;
        Verdict atHigh = null;
        Fraction aim = axis.centre().plus(times(axis.error(), score(level.doubleValue())));
        for (int step = 0; ; step++) {
            Fraction probe = simplestNear(aim, low, high, axis);
            if (probe == null) {
                return Optional.of(high);
            }
            Verdict verdict = test.apply(probe);
            if (verdict.rejected()) {
                low = probe;
                atLow = verdict;
            } else if (Fraction.of(axis.first()).isBelow(probe)) {
                high = probe;
                atHigh = verdict;
            } else {
                return Optional.empty();
            }
            BigDecimal width = high.minus(low);
            BigDecimal scale = axis.error().min(probe.roughly().abs().max(BigDecimal.ONE));
            if (verdict.rejected()
                    && !verdict.exact()
                    && verdict.most() >= level.doubleValue() * (1 - NEAR_LEVEL * epsilon)) {
                return Optional.of(roundedDown(low, times(scale, epsilon / 4)));
            }
            if (atLow != null && width.compareTo(times(scale, RESOLUTION)) < 0 && width.compareTo(BigDecimal.TEN) > 0) {
                return Optional.of(roundedDown(low, width));
            }
            double target = score(level.doubleValue() * (verdict.exact() ? 1 : 1 - NEAR_LEVEL * epsilon / 2));
            if (atLow == null || atHigh == null) {
                double stride = Math.max(Math.abs(target - score(verdict.most())), epsilon / 4);
                BigDecimal move = times(axis.error(), stride)
                        .multiply(BigDecimal.valueOf(3).pow(Math.max(0, step - 1)));
                aim = probe.plus(verdict.rejected() ? move : move.negate());
            } else {
                // Every other step halves the range, since the secant method converges slowly on a step function.
                double share = (target - score(atLow.most())) / (score(atHigh.most()) - score(atLow.most()));
                aim = low.plus(times(width, (step < 4 || step % 2 == 0) && share > 0 && share < 1 ? share : 0.5));
            }
        }
    }

    /** Returns a possible jump near the aim and strictly between two positions, or null if there is none between them. */
    private @Nullable Fraction simplestNear(Fraction aim, Fraction low, Fraction high, Axis axis) {
        Fraction centre = aim.isBelow(low) ? low : high.isBelow(aim) ? high : aim;
        BigDecimal radius = times(axis.error(), counter.epsilon() / 8).min(times(high.minus(low), 1.0 / 16));
        for (; ; radius = radius.add(radius)) {
            Fraction from = centre.plus(radius.negate());
            Fraction to = centre.plus(radius);
            Fraction simplest = Fraction.simplestBetween(low.isBelow(from) ? from : low, to.isBelow(high) ? to : high);
            if (simplest.bottom().compareTo(axis.denominators()) <= 0) {
                return simplest;
            }
            if (!low.isBelow(from) && !to.isBelow(high)) {
                return null;
            }
        }
    }

    private Verdict judge(NullDistribution distribution) {
        Count tail = bothTails && distribution instanceof Splits splits
                ? splits.bothTails(counter)
                : distribution.upperTail(BigDecimal.ZERO, counter);
        Count total = distribution.total();
        Magnitude most = Intervals.dividedBy(tail, total).upper();
        if (tail.exact().isPresent() && total.exact().isPresent()) {
            BigDecimal allowed = level.multiply(new BigDecimal(total.exact().get()));
            return new Verdict(new BigDecimal(tail.exact().get()).compareTo(allowed) <= 0, true, most.doubleValue());
        }
        guarantee = Collections.max(List.of(guarantee, tail.guarantee(), Guarantee.CERTIFIED));
        return new Verdict(
                most.compareTo(Outward.down(Magnitude.of(level.doubleValue()), 2)) <= 0, false, most.doubleValue());
    }

    /** Returns the normal score of a p-value, which is about linear in the shift. */
    private double score(double p) {
        double tail = bothTails ? p / 2 : p;
        return NORMAL.inverseCumulativeProbability(Math.max(Double.MIN_NORMAL, Math.min(tail, 1 - 1e-9)));
    }

    private static Fraction roundedDown(Fraction position, BigDecimal doubt) {
        return Fraction.of(position.rounded(-Decimals.exponent(doubt), RoundingMode.FLOOR));
    }

    private static BigDecimal times(BigDecimal value, double factor) {
        return value.multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64);
    }

    /**
     * The positions to search.
     *
     * @param first an integer below which the p-value stays the same
     * @param last an integer whose p-value is 1
     * @param denominators the largest denominator of a jump
     * @param centre about where the p-value is a half
     * @param error about one standard error
     */
    private record Axis(
            BigDecimal first, BigDecimal last, BigDecimal denominators, Fraction centre, BigDecimal error) {}

    /** What a count says about a shift, with the most that its p-value can be. */
    private record Verdict(boolean rejected, boolean exact, double most) {}
}
