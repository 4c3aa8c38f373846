package io.github.knapcount.numerics.montecarlo;

/**
 * A guess h at the probability that a member of Ω' fits, as a falling step function of its rounded weight. The rounded
 * weights are cut into <em>bins</em>. The guess starts as a normal distribution's, and learns from the draws. A bad
 * guess costs only time.
 */
final class FitCurve {
    static final int MOST_BINS = 32;

    /** The first guess counts as this many draws in each bin. */
    private static final double PRIOR_DRAWS = 2;

    /** The slack allows S²/4 for each rounding that a solution can meet. The true deviation is about this share. */
    private static final double TRUE_DEVIATION = 0.62;

    /** The logistic function of this times z is within 0.01 of the normal distribution. */
    private static final double LOGISTIC_SLOPE = 1.7;

    /** The share of Ω' in each bin and the lower ones. The last is 1. */
    final double[] sharesUpTo;

    /** h for each bin. */
    final double[] chances;

    private final double[] fits;
    private final double[] draws;
    private double tableShare;

    /**
     * Takes each bin's upper end, as the distance above the capacity over the slack.
     *
     * @param deviations the slack over the bound on the rounding's deviation
     */
    FitCurve(double[] ends, double[] sharesUpTo, double deviations) {
        this.sharesUpTo = sharesUpTo;
        int bins = ends.length;
        chances = new double[bins];
        fits = new double[bins];
        draws = new double[bins];
        double sharpness = deviations / TRUE_DEVIATION;
        // Heavier subsets are the more numerous, so a rounded weight tends to be too low, by the growth in one
        // deviation.
        double drift = Math.min(1, -StrictMath.log(sharesUpTo[(bins - 1) / 2]) / sharpness);
        for (int bin = 0; bin < bins; bin++) {
            double middle = bin == 0 ? -1 : (ends[bin - 1] + ends[bin]) / 2;
            draws[bin] = PRIOR_DRAWS;
            fits[bin] = PRIOR_DRAWS / (1 + StrictMath.exp(LOGISTIC_SLOPE * (middle * sharpness + drift)));
        }
        refit();
    }

    /** Returns the curve of a count that grows by the factor e^growth over the slack. */
    static FitCurve smooth(double growth, double deviations) {
        double[] ends = new double[MOST_BINS];
        double[] shares = new double[MOST_BINS];
        for (int bin = 0; bin < MOST_BINS; bin++) {
            ends[bin] = 2.0 * (bin + 1) / MOST_BINS - 1;
            shares[bin] = StrictMath.exp(growth * (ends[bin] - 1));
        }
        return new FitCurve(ends, shares, deviations);
    }

    int bins() {
        return chances.length;
    }

    double share(int bin) {
        return sharesUpTo[bin] - (bin == 0 ? 0 : sharesUpTo[bin - 1]);
    }

    /** Returns the mean of h over Ω', as the table gives it. */
    double tableShare() {
        return tableShare;
    }

    /** Notes a draw. It changes h only at the next {@link #refit}. */
    void observe(int bin, boolean fit) {
        draws[bin]++;
        fits[bin] += fit ? 1 : 0;
    }

    /** Sets h to the isotonic regression of the draws, by pooling adjacent bins that rise. */
    void refit() {
        double[] poolFits = new double[bins()];
        double[] poolDraws = new double[bins()];
        int[] poolEnds = new int[bins()];
        int top = -1;
        for (int bin = 0; bin < bins(); bin++) {
            double ownFits = fits[bin];
            double ownDraws = draws[bin];
            for (; top >= 0 && poolFits[top] / poolDraws[top] < ownFits / ownDraws; top--) {
                ownFits += poolFits[top];
                ownDraws += poolDraws[top];
            }
            poolFits[++top] = ownFits;
            poolDraws[top] = ownDraws;
            poolEnds[top] = bin;
        }
        tableShare = 0;
        for (int bin = 0, pool = 0; bin < bins(); bin++) {
            pool += bin > poolEnds[pool] ? 1 : 0;
            chances[bin] = poolFits[pool] / poolDraws[pool];
            tableShare += chances[bin] * share(bin);
        }
    }
}
