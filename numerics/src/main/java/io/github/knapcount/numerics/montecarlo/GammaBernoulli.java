package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Huber's gamma Bernoulli approximation scheme ("A Bernoulli mean estimate with known relative error distribution",
 * 2017). Run trials until k succeed, adding an Exp(1) variable to R for each, and estimate p̂ = (k - 1)/R. Then p/p̂
 * has the distribution Gamma(k, rate k - 1), whatever p is. It takes k/p trials on average.
 */
public final class GammaBernoulli {
    private static final long MAX_FITS = 1L << 36;

    /**
     * The ends of the range come from about ten roundings, and the distribution's scale and the reported interval add
     * six. A tail z deviations out magnifies them z√k times, up to 10^7, so the ends are moved inwards.
     */
    private static final double END_UNITS = 32;

    /** Draws a few more trials than a round is likely to need. It affects time only. */
    private static final double SURPLUS = 1.03;

    private final Trials trials;
    private final long fitsNeeded;
    private final double expectedShare;
    private final Context context;
    private long drawn;
    private long fits;

    /** Takes a guess at p, which only sets the size of the first round. */
    public GammaBernoulli(Trials trials, long fitsNeeded, double expectedShare, Context context) {
        this.trials = trials;
        this.fitsNeeded = fitsNeeded;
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
        return Outward.above(ratio.cumulativeProbability(Outward.up(low, END_UNITS))
                + ratio.survivalProbability(Outward.down(high, END_UNITS)));
    }

    /**
     * Runs about as many trials as are still needed, in parallel. Those past the k-th success are ignored, so the size
     * of a round never changes the estimate.
     */
    public void runRound() {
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

    public boolean isDone() {
        return fits == fitsNeeded;
    }

    /** Returns a rough estimate of p from the trials so far. */
    public double likelyShare() {
        return drawn == 0 ? expectedShare : ((double) fits + 1) / ((double) drawn + 1);
    }

    public double trialsStillNeeded() {
        return (double) (fitsNeeded - fits) / likelyShare();
    }

    public long drawn() {
        return drawn;
    }

    /** Runs the remaining rounds and returns p̂. */
    public double finish(RandomGenerator random) {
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
        return (double) (fitsNeeded - 1) / sum;
    }
}
