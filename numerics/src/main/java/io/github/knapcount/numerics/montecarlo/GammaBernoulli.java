package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Huber's gamma Bernoulli approximation scheme. Run trials until k succeed, adding an Exp(1) variable to R for each,
 * and estimate p̂ = (k - 1)/R. Then p/p̂ has the distribution Gamma(k, rate k - 1), whatever p is. It takes k/p trials
 * on average.
 *
 * <p>Source: Huber, "A Bernoulli Mean Estimate with Known Relative Error Distribution", Random Structures and
 * Algorithms 50(2), 2017, arXiv:1309.5413.
 */
public final class GammaBernoulli implements ShareEstimator {
    private static final long MAX_FITS = 1L << 36;

    /** Draws a few more trials than a round is likely to need. It affects time only. */
    private static final double SURPLUS = 1.03;

    private final Trials trials;
    private final ErrorBudget budget;
    private final double drawError;
    private final RandomGenerator random;
    private final long fitsNeeded;
    private final double expectedShare;
    private final Context context;
    private long drawn;
    private long fits;

    /** Takes a guess at p, which only sets the size of the first round. */
    public GammaBernoulli(
            Trials trials,
            ErrorBudget budget,
            double drawError,
            double expectedShare,
            RandomGenerator random,
            Context context) {
        this.budget = budget;
        this.drawError = drawError;
        this.random = random;
        this.trials = trials;
        fitsNeeded = budget.fitsNeeded();
        this.expectedShare = expectedShare;
        this.context = context;
    }

    /** Returns a k, close to the least, for which p/p̂ leaves [low, high] with probability at most {@code delta}. */
    static long fitsNeeded(double low, double high, double delta) {
        long enough = 2;
        while (missProbability(enough, low, high) > delta) {
            enough *= 2;
            if (enough > MAX_FITS) {
                throw new ResourceLimitException(
                        "sampling would need over " + MAX_FITS + " samples for this epsilon; raise it");
            }
        }
        for (long step = enough / 4; step > enough >> 12; step /= 2) {
            if (missProbability(enough - step, low, high) <= delta) {
                enough -= step;
            }
        }
        return enough;
    }

    /**
     * Bounds the probability from above, if the library's gamma distribution, which states no bound, has six digits.
     */
    static double missProbability(long k, double low, double high) {
        GammaDistribution ratio = GammaDistribution.of((double) k, 1.0 / (double) (k - 1));
        return Outward.above(ratio.cumulativeProbability(Outward.up(low, ErrorBudget.RANGE_UNITS))
                + ratio.survivalProbability(Outward.down(high, ErrorBudget.RANGE_UNITS)));
    }

    /**
     * Runs about as many trials as are still needed, in parallel. Those past the k-th success are ignored, so the size
     * of a round never changes the estimate.
     */
    @Override
    public void runRound() {
        // The final check would come too late to save the time; this one errs on the side of going on.
        budget.requirePrecise(drawn == 0 ? 1 : 4 * likelyShare(), drawError);
        double missing = (double) (fitsNeeded - fits);
        double wanted = (missing + 3 * Math.sqrt(missing)) * SURPLUS / likelyShare();
        if (drawn > 0 && fits < 16) {
            wanted = Math.min(wanted, 4.0 * (double) drawn);
        }
        context.progress().update("sampling", (double) fits / (double) fitsNeeded);
        boolean[] outcomes = trials.runInParallel(drawn, (int) Math.min(Batches.ROUND, Math.ceil(wanted)), context);
        for (int i = 0; i < outcomes.length && !isDone(); i++) {
            drawn++;
            fits += outcomes[i] ? 1 : 0;
        }
    }

    @Override
    public boolean isDone() {
        return fits == fitsNeeded;
    }

    @Override
    public double likelyShare() {
        return drawn == 0 ? expectedShare : ((double) fits + 1) / ((double) drawn + 1);
    }

    @Override
    public double drawsStillNeeded() {
        return (double) (fitsNeeded - fits) / likelyShare();
    }

    @Override
    public long drawn() {
        return drawn;
    }

    @Override
    public double finish() {
        while (!isDone()) {
            runRound();
        }
        // A sum of N exponentials is minus the logarithm of a product of uniforms; sixteen at a time cannot underflow.
        double sum = 0;
        for (long left = drawn; left > 0; left -= 16) {
            double product = 1;
            for (long i = Math.min(16, left); i > 0; i--) {
                product *= 1 - random.nextDouble();
            }
            sum -= StrictMath.log(product);
        }
        double share = (double) (fitsNeeded - 1) / sum;
        budget.requirePrecise(share, drawError);
        return share;
    }
}
