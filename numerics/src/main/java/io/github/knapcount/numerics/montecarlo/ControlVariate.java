package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.Arrays;

/**
 * Estimates the share p of Ω' that fits by sampling only the part that the table does not determine. See
 * {@code docs/theory/guarantee.md}.
 *
 * <p>A member's rounded weight nearly decides whether it fits. With h a {@linkplain FitCurve guess} at that, the mean H
 * of h over Ω' follows from the table, and a draw from a {@link Mixture} of limits gives the residual
 * Z = (fits - h)/density, whose mean is p - H. Two {@linkplain BettingBound bounds} close in on p, and the first draw at
 * which they are within ε ends the run. The guarantee holds for every input and every h.
 *
 * <p>It takes about ln(2/δ) · max(2v/ε², r/ε) draws, where v and r are the variance and the range of Z/p.
 */
final class ControlVariate implements ShareEstimator {
    /** The guess and the stakes are kept for this many draws, or a sixteenth of those so far. It affects time only. */
    private static final int LEAST_REFIT_INTERVAL = 32;

    /** Draws a few more than a round is likely to need, since each round has a fixed cost. It affects time only. */
    private static final double SURPLUS = 1.07;

    /** How many times the planned draws, or those so far, a round may make, so that a hopeless attempt ends early. */
    private static final double MOST_GROWTH = 4;

    /** The most of ε that the errors of tables and draws may take before the run is refused. */
    private static final double MOST_BIAS = 0.5;

    /** H is a sum over the bins of terms with 4 units, each at most the bin's share. Z has 7 more. */
    private static final double ARITHMETIC_ERROR = Outward.error(4 * FitCurve.MOST_BINS + 16);

    private final RelaxedSet set;
    private final ErrorBudget budget;
    private final double plannedDraws;
    private final long seed;
    private final Context context;

    /** The last cell of each bin. */
    private final int[] binEnds;

    private final FitCurve curve;
    private final BettingBound upper;
    private final BettingBound negatedLower;
    private Wager wager;
    private long drawn;

    ControlVariate(RelaxedSet set, ErrorBudget budget, double plannedDraws, long seed, Context context) {
        this.set = set;
        this.budget = budget;
        this.plannedDraws = plannedDraws;
        this.seed = seed;
        this.context = context;
        double slack = Math.max(0, set.threshold() - set.capacity());
        int span = (int) Math.min(set.threshold(), 2 * slack);
        binEnds = new int[Math.max(1, Math.min(FitCurve.MOST_BINS, span))];
        double[] ends = new double[binEnds.length];
        double[] shares = new double[binEnds.length];
        for (int bin = 0; bin < binEnds.length; bin++) {
            binEnds[bin] = set.threshold() - (int) ((long) span * (binEnds.length - 1 - bin) / binEnds.length);
            ends[bin] = (binEnds[bin] + 0.5 - set.capacity()) / (slack + 0.5);
            double share = set.sizeUpTo(binEnds[bin])
                    .dividedBy(set.sizeUpTo(set.threshold()))
                    .doubleValue();
            // True sizes never fall, so raising one to the one before keeps its relative error.
            shares[bin] = Math.min(1, Math.max(share, bin == 0 ? 0 : shares[bin - 1]));
        }
        curve = new FitCurve(ends, shares, budget.slackDeviations());
        wager = Wager.best(curve, budget, 0);
        upper = new BettingBound(budget.logOddsOfOneSide());
        negatedLower = new BettingBound(budget.logOddsOfOneSide());
    }

    /** The size of a round depends on the draws alone, so the mixture may change between rounds. */
    @Override
    public void runRound() {
        if (drawn > 0 && bias() > MOST_BIAS * (1 - budget.lowRatio()) * Math.min(1, upper.bound())) {
            throw ErrorBudget.beyondDoubles();
        }
        double needed = drawsStillNeeded();
        context.progress().update("sampling", (double) drawn / ((double) drawn + needed));
        double most = Math.min(Batches.ROUND, MOST_GROWTH * Math.max(plannedDraws, (double) drawn));
        int[] cells = new int[(int) Math.ceil(Math.min(most, SURPLUS * needed + 2 * Math.sqrt(needed)))];
        Mixture mixture = wager.mixture();
        long first = drawn;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = mixture.isOuter(Coins.derive(seed, first + i)) ? set.threshold() : binEnds[mixture.innerBin()];
        }
        boolean[] fits = new boolean[cells.length];
        Batches.forEach(cells.length, context, (from, size) -> {
            int[] own = Arrays.copyOfRange(cells, from, from + size);
            System.arraycopy(set.draw(first + from, own), 0, fits, from, size);
            System.arraycopy(own, 0, cells, from, size);
        });
        for (int from = 0; from < cells.length && !isDone(); ) {
            context.checkpoint();
            int to = (int) Math.min(cells.length, from + Math.max(LEAST_REFIT_INTERVAL, drawn / 16));
            betOn(cells, fits, from, to);
            curve.refit();
            wager = Wager.of(mixture, curve, budget, drawn);
            from = to;
        }
        wager = Wager.best(curve, budget, drawn);
    }

    @Override
    public boolean isDone() {
        double estimate = estimate();
        return estimate > 0
                && -negatedLower.bound() >= Outward.up(estimate * budget.lowRatio(), ErrorBudget.RANGE_UNITS)
                && upper.bound() <= Outward.down(estimate * budget.highRatio(), ErrorBudget.RANGE_UNITS);
    }

    @Override
    public long drawn() {
        return drawn;
    }

    @Override
    public double likelyShare() {
        return curve.tableShare();
    }

    @Override
    public double drawsStillNeeded() {
        double share = curve.tableShare();
        double above = (budget.highRatio() - 1) * share - bias();
        double below = (1 - budget.lowRatio()) * share - bias();
        if (!(below > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return LEAST_REFIT_INTERVAL
                + Math.max(
                        upper.stepsToReach(Math.max(below, above), wager.upperStake(), wager.variance()),
                        negatedLower.stepsToReach(below, wager.lowerStake(), wager.variance()));
    }

    @Override
    public double finish() {
        while (!isDone()) {
            runRound();
        }
        return estimate();
    }

    private void betOn(int[] cells, boolean[] fits, int from, int to) {
        double bias = bias();
        for (int i = from; i < to && !isDone(); i++) {
            int found = Arrays.binarySearch(binEnds, cells[i]);
            int bin = found >= 0 ? found : -found - 1;
            double residual =
                    ((fits[i] ? 1 : 0) - curve.chances[bin]) / wager.mixture().density(bin, curve);
            upper.bet(wager.upperStake(), curve.tableShare() + bias, residual);
            negatedLower.bet(wager.lowerStake(), bias - curve.tableShare(), -residual);
            curve.observe(bin, fits[i]);
            drawn++;
        }
    }

    /**
     * Bounds how far the mean of h/density under the real draws is from H, and what 53-bit draws add to the mean of Z.
     * As h falls, H is a sum of the table's cells with weights that are not negative, and so errs by a factor e^τ at most.
     * The probability of each draw errs by another. The same factor on the draws that fit is part of the budget's range.
     */
    private double bias() {
        return Outward.above(StrictMath.expm1(2 * budget.tableError()) * curve.tableShare()
                + (set.drawError() + ARITHMETIC_ERROR) * wager.range()
                + ARITHMETIC_ERROR);
    }

    /** One bound's guesses are H plus the bias, and the other's are -H plus it. */
    private double estimate() {
        return (upper.mean() - negatedLower.mean()) / 2;
    }
}
