package io.github.knapcount.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Quantile;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sums.SumMoments;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Returns bounds on the least x with Pr[S ≤ x] ≥ level. Each probe computes the smaller tail at one x, and proves that
 * x is below the quantile, that it is not, or neither. The search narrows the gap after the last x of the first kind
 * and the gap before the first x of the second, until each is one unit or within ε in its tail. Where it probes only
 * affects time.
 */
public final class QuantileSearch {
    /** The share of ε for a probe's own error, and the most by which a proven end's tail may differ from the level. */
    private static final double PROBE_ERROR = 0.2;

    private static final double END_DISTANCE = 0.75;

    /** A probe aims this far from the level, so that it proves something and yet ends its side. */
    private static final double AIM = 0.45;

    /** While a probe takes about this few steps and has this small an error, the search may take this many probes. */
    private static final double FEW_STEPS = 1e5;

    private static final double SHARP_ERROR = 1e-9;
    private static final int MOST_SHARP_PROBES = 100;

    private static final int FRACTION_BITS = 52;

    private final Dispatcher dispatcher;
    private final Context context;

    @Inject
    QuantileSearch(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    /** Takes a level above 0 and at most 1. */
    public Quantile of(IndependentSum sum, BigDecimal level) {
        if (level.signum() <= 0 || level.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException("a quantile's level must be above 0 and at most 1, but is " + level);
        }
        return new Search(sum, level).run();
    }

    /**
     * What is known at one x.
     *
     * @param verdict -1 if x is proven to be below the quantile, 1 if it is proven not to be, and else 0
     * @param logTail the logarithm of the smaller tail's probability
     */
    private record Probe(int verdict, double logTail) {}

    private final class Search {
        private final IndependentSum sum;
        private final Count total;
        private final boolean upper;

        /** The probability of the smaller tail at the quantile. */
        private final BigDecimal share;

        private final double logShare;
        private final double epsilon = context.accuracy().epsilon();
        private final TreeMap<BigInteger, Probe> probes = new TreeMap<>();
        private BigInteger below;
        private BigInteger reached;
        private boolean chance;

        /** Whether probes are quick and about exact, so that the search goes on to the quantile itself. */
        private boolean sharp;

        private int parts;

        Search(IndependentSum sum, BigDecimal level) {
            this.sum = sum;
            total = RangeMasses.total(sum);
            upper = level.compareTo(BigDecimal.ONE.subtract(level)) > 0;
            share = upper ? BigDecimal.ONE.subtract(level) : level;
            logShare = share.signum() == 0
                    ? Double.NEGATIVE_INFINITY
                    : Math.log(10) * (Magnitude.of(share.unscaledValue()).log10() - share.scale());
            reached = SumMoments.extreme(sum, true).orElseThrow();
            below = (share.signum() == 0
                            ? reached
                            : SumMoments.extreme(sum, false).orElseThrow())
                    .subtract(BigInteger.ONE);
            sharp = hasFewSums();
            probes.put(below, new Probe(-1, upper ? 0 : Double.NEGATIVE_INFINITY));
            probes.put(reached, new Probe(1, upper ? Double.NEGATIVE_INFINITY : 0));
        }

        private boolean hasFewSums() {
            double logChoices = 0;
            double outcomes = 0;
            for (int variable = 0; variable < sum.variables(); variable++) {
                double own = (double) sum.bound(variable) + sum.firstOutcome(variable + 1) - sum.firstOutcome(variable);
                logChoices += (double) sum.copies(variable) * Math.log(own);
                outcomes += (double) sum.copies(variable) * own;
            }
            return Math.min(
                            Math.exp(logChoices / 2),
                            outcomes * reached.subtract(below).doubleValue())
                    <= FEW_STEPS;
        }

        Quantile run() {
            SumMoments moments = SumMoments.of(sum);
            for (double deviations = 0;
                    share.signum() > 0 && deviations < 64;
                    deviations = 2 * deviations + Math.sqrt(-2 * logShare)) {
                BigInteger guess = moments.above(upper ? deviations : -deviations);
                if (guess.compareTo(below) > 0 && guess.compareTo(reached) < 0) {
                    probe(guess);
                }
            }
            for (int step = 0; narrow(-1, step) || narrow(1, step); step++) {
                context.checkpoint();
            }
            BigInteger lower = below.add(BigInteger.ONE);
            Guarantee guarantee =
                    chance ? Guarantee.PROBABILISTIC : lower.equals(reached) ? Guarantee.EXACT : Guarantee.CERTIFIED;
            return new Quantile(
                    new BigDecimal(lower, sum.scale()),
                    new BigDecimal(reached, sum.scale()),
                    guarantee,
                    context.seed());
        }

        /** Probes once beside one end, unless that end is done. Every third step halves, in case the tail has steps. */
        private boolean narrow(int side, int step) {
            BigInteger from = side < 0 ? below : Objects.requireNonNull(probes.lowerKey(reached));
            BigInteger to = side < 0 ? Objects.requireNonNull(probes.higherKey(below)) : reached;
            BigInteger gap = to.subtract(from);
            boolean close = Math.abs(logTail(side < 0 ? from : to) - logShare) <= END_DISTANCE * Math.log1p(epsilon);
            if (gap.equals(BigInteger.ONE) || (close && !(sharp && parts < MOST_SHARP_PROBES))) {
                return false;
            }
            double aim = depth(logShare + (upper ? -side : side) * AIM * Math.log1p(epsilon));
            double fraction = (aim - depth(logTail(from))) / (depth(logTail(to)) - depth(logTail(from)));
            fraction = close || step % 3 == 2 || !(fraction > 0 && fraction < 1) ? 0.5 : fraction;
            BigInteger offset = gap.multiply(BigInteger.valueOf((long) Math.scalb(fraction, FRACTION_BITS)))
                    .shiftRight(FRACTION_BITS);
            probe(from.add(offset.max(BigInteger.ONE)));
            return true;
        }

        private double logTail(BigInteger x) {
            return Objects.requireNonNull(probes.get(x)).logTail();
        }

        /** Returns about the z-score of a normal tail with this probability. A tail's x is nearly linear in it. */
        private static double depth(double logTail) {
            double root = Math.sqrt(Math.max(0, -2 * logTail));
            return root - 2.3 / (1 + root);
        }

        private void probe(BigInteger x) {
            Dispatcher part = dispatcher.part(PROBE_ERROR * epsilon, parts++);
            Count tail = Tails.mass(sum, upper, upper ? x.add(BigInteger.ONE) : x, false, part);
            sharp &= tail.isWithin(SHARP_ERROR);
            chance |= tail.guarantee() == Guarantee.PROBABILISTIC;
            // The tail times the share's denominator, against the total times its numerator.
            Count left = Intervals.times(tail, Count.exactly(BigInteger.TEN.pow(share.scale())));
            Count right = Intervals.times(total, Count.exactly(share.unscaledValue()));
            int verdict;
            if (left.exact().isPresent() && right.exact().isPresent()) {
                int order = left.exact().get().compareTo(right.exact().get());
                verdict = (upper ? order <= 0 : order >= 0) ? 1 : -1;
            } else {
                int order = left.lower().compareTo(right.upper()) > 0
                        ? 1
                        : left.upper().compareTo(right.lower()) < 0 ? -1 : 0;
                verdict = upper ? -order : order;
            }
            probes.put(
                    x,
                    new Probe(
                            verdict,
                            Math.log(10)
                                    * tail.estimate()
                                            .dividedBy(total.estimate())
                                            .log10()));
            below = verdict < 0 ? x : below;
            reached = verdict > 0 ? x : reached;
        }
    }
}
