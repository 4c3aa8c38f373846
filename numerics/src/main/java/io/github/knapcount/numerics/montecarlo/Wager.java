package io.github.knapcount.numerics.montecarlo;

/**
 * The stakes that {@link ControlVariate} bets on a draw's residual Z = (fits - h)/density, and how many draws they are
 * predicted to need. Any stakes up to the inverse of Z's range keep the guarantee; the rest of this class affects time.
 *
 * @param upperStake the stake for the upper bound, below 1 over the largest Z
 * @param lowerStake the stake for the lower bound, below 1 over the largest -Z
 * @param range the largest Z less the least
 * @param variance the mean of Z², if h is right
 */
record Wager(Mixture mixture, double upperStake, double lowerStake, double range, double variance, double draws) {
    /** The most of its wealth that a bound can lose on one draw. */
    private static final double MOST_AT_RISK = 0.9;

    private static final int[] OUTER_SIXTEENTHS = {1, 2, 3, 4, 6, 8, 11};

    /** An inner limit that holds less of Ω' than this is not worth its loss of digits. */
    private static final double LEAST_INNER_SHARE = 1e-9;

    /** Keeps the stakes finite where h is 0 or 1 throughout. */
    private static final double LEAST_RESIDUAL = 1e-12;

    /** Returns the wager with the fewest predicted draws, given the number made so far. */
    static Wager best(FitCurve curve, ErrorBudget budget, long drawn) {
        Wager best = of(new Mixture(curve.bins() - 1, Mixture.SIXTEENTHS), curve, budget, drawn);
        for (int bin = curve.bins() - 2; bin >= 0 && curve.sharesUpTo[bin] >= LEAST_INNER_SHARE; bin--) {
            // A limit below the bins in which most draws fit would leave the doubtful ones to the outer draws.
            if (curve.chances[bin + 1] > 0.5) {
                break;
            }
            for (int outer : OUTER_SIXTEENTHS) {
                Wager wager = of(new Mixture(bin, outer), curve, budget, drawn);
                best = wager.draws < best.draws ? wager : best;
            }
        }
        return best;
    }

    /**
     * A stake λ held for N draws leaves a bound about L/(Nλ) + λv/2 from p, with L the logarithm of the odds against
     * a miss and v the variance. It reaches a gap g soonest for λ = g/v. A run that takes longer than that predicts goes
     * on at the best stake for its length, √(2L/Nv), so every run ends.
     */
    static Wager of(Mixture mixture, FitCurve curve, ErrorBudget budget, long drawn) {
        double inner = 1 / mixture.density(0, curve);
        double outer = 1 / mixture.density(curve.bins(), curve);
        double largest = LEAST_RESIDUAL;
        double least = LEAST_RESIDUAL;
        double variance = LEAST_RESIDUAL * LEAST_RESIDUAL;
        for (int bin = 0; bin < curve.bins(); bin++) {
            double weight = bin > mixture.innerBin() ? outer : inner;
            double chance = curve.chances[bin];
            largest = Math.max(largest, (1 - chance) * weight);
            least = Math.max(least, chance * weight);
            variance += curve.share(bin) * chance * (1 - chance) * weight;
        }
        double logOdds = budget.logOddsOfOneSide();
        double share = Math.max(LEAST_RESIDUAL, curve.tableShare());
        double above = (budget.highRatio() - 1) * share;
        double below = (1 - budget.lowRatio()) * share;
        double late = Math.sqrt(2 * logOdds / ((double) drawn * variance));
        double upper = Math.min(Math.min(above / variance, late), MOST_AT_RISK / largest);
        double lower = Math.min(Math.min(below / variance, late), MOST_AT_RISK / least);
        double slower = Math.min(upper * (above - upper * variance / 2), lower * (below - lower * variance / 2));
        return new Wager(mixture, upper, lower, largest + least, variance, logOdds / slower);
    }
}
