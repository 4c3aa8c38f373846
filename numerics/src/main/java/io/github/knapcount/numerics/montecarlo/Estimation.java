package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.Context;
import java.util.Arrays;

/** The ways to estimate the share of Ω' that fits. They give the same guarantee. */
public enum Estimation {
    /** Samples only the part that the table does not determine. See {@link ControlVariate}. */
    CONTROL_VARIATE {
        @Override
        public ShareEstimator start(
                RelaxedSet set, ErrorBudget budget, double expectedShare, long seed, Context context) {
            return new ControlVariate(set, budget, predictedDraws(budget, expectedShare), seed, context);
        }

        @Override
        public double predictedDraws(ErrorBudget budget, double share) {
            return Wager.best(FitCurve.smooth(-StrictMath.log(share), budget.slackDeviations()), budget, 0)
                    .draws();
        }
    },

    /** Draws from all of Ω' until a set number fit. See {@link GammaBernoulli}. */
    GAMMA {
        @Override
        public ShareEstimator start(
                RelaxedSet set, ErrorBudget budget, double expectedShare, long seed, Context context) {
            Trials trials = (first, count) -> {
                int[] cells = new int[count];
                Arrays.fill(cells, set.threshold());
                return set.draw(first, cells);
            };
            return new GammaBernoulli(trials, budget, set.drawError(), expectedShare, new Coins(seed), context);
        }

        @Override
        public double predictedDraws(ErrorBudget budget, double share) {
            return (double) budget.fitsNeeded() / share;
        }
    };

    /** The line of help for an algorithm's option. */
    public static final String HELP =
            "how the proportion of samples that fit is estimated: control-variate (default) or gamma";

    /**
     * Prepares an estimate.
     *
     * @param expectedShare a guess at p, which only sets the size of the first round
     * @param seed for the estimator's own coins, which must be independent of the set's
     */
    public abstract ShareEstimator start(
            RelaxedSet set, ErrorBudget budget, double expectedShare, long seed, Context context);

    /** Predicts the number of draws where the count grows smoothly, and this share fits. */
    public abstract double predictedDraws(ErrorBudget budget, double share);
}
