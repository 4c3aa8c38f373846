package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Splits ε and δ among the ways in which the estimate |Ω'| · p̂ can err. Every constant of a run comes from here.
 *
 * <p>With C the count, p the probability that a sample fits and τ = {@link #tableError()} + {@link #drawError()}:
 * |Ω'| p lies between (1 - {@link #lostShare()}) C e^-τ and C e^τ, unless too many solutions are lost; and p/p̂ lies
 * between {@link #lowRatio()} and {@link #highRatio()}, unless sampling fails. Together these put C in the interval.
 */
public final class ErrorBudget {
    /** Held back so that the estimate is still within ε after it is rounded for printing. */
    private static final double PRINTING = 0.01;

    private static final double ROUNDING_LOSS = 0.03;
    private static final double RARE_LOSS = 0.001;
    private static final double TABLES = 0.01;
    private static final double DRAWS = 0.005;
    private static final double DELTA_FOR_LOSS = 0.1;
    private static final double DELTA_FOR_FIRST_ATTEMPT = 0.8;

    /** Below this, the shares of δ lose their digits and then underflow to zero. */
    private static final double MIN_DELTA = 1e-300;

    /** Moving p by this times τp moves its logarithm by less than τ, for any τ up to 0.2. */
    private static final double VARIATION_PER_ERROR = 0.9;

    /**
     * The ends of the range for p/p̂ come from about ten roundings, and an estimator and the reported interval add a few.
     * A tail z deviations out magnifies them z√k times, up to 10^7, so an estimator moves the ends inwards by this.
     */
    static final double RANGE_UNITS = 32;

    private final double epsilon;
    private final double delta;
    private final double lowRatio;
    private final double highRatio;
    private final double logOdds;
    private final long fitsNeeded;

    /** Makes the budget of attempt 0, 1, 2 and so on. Their shares of δ add up to 1. */
    public ErrorBudget(Accuracy accuracy, int attempt) {
        if (accuracy.delta() < MIN_DELTA) {
            throw new ResourceLimitException("sampling needs a delta of at least 1e-300; raise it");
        }
        epsilon = accuracy.epsilon() * (1 - PRINTING);
        delta = accuracy.delta()
                * (attempt == 0 ? DELTA_FOR_FIRST_ATTEMPT : Math.scalb(1 - DELTA_FOR_FIRST_ATTEMPT, -attempt));
        lowRatio = StrictMath.exp(tableError() + drawError()) / (1 + epsilon);
        highRatio = StrictMath.exp(-tableError() - drawError()) * (1 - lostShare()) / (1 - epsilon);
        logOdds = Outward.above(StrictMath.log(2) - StrictMath.log(samplingDelta()));
        fitsNeeded = GammaBernoulli.fitsNeeded(lowRatio(), highRatio(), samplingDelta());
    }

    /**
     * Returns the probability η with which one solution may be missing from Ω'. By Markov's inequality, more than a
     * share ε₁ of them is missing with probability at most η/ε₁.
     */
    public double lossProbability() {
        return ROUNDING_LOSS * epsilon * DELTA_FOR_LOSS * delta;
    }

    /** Returns the share of solutions that may be given up because they provably are of a rare kind. */
    public double rareShare() {
        return RARE_LOSS * epsilon;
    }

    /** Returns the logarithmic error allowed in |Ω'| and in the probabilities of samples, together. */
    public double tableError() {
        return TABLES * epsilon;
    }

    /** Returns the logarithmic error in p allowed for drawing with 53-bit numbers. */
    public double drawError() {
        return DRAWS * epsilon;
    }

    public double lowRatio() {
        return lowRatio;
    }

    public double highRatio() {
        return highRatio;
    }

    /** Returns ln(1/α), where α is the probability with which p/p̂ may leave its range on one side. */
    double logOddsOfOneSide() {
        return logOdds;
    }

    /** Returns about how many times the deviation of the rounding the slack must be. */
    double slackDeviations() {
        return Math.sqrt(-2 * StrictMath.log(lossProbability()));
    }

    /** Returns the probability with which p/p̂ may leave its range. */
    public double samplingDelta() {
        return (1 - DELTA_FOR_LOSS) * delta;
    }

    /** Returns how many samples must fit before the gamma Bernoulli scheme stops. */
    public long fitsNeeded() {
        return fitsNeeded;
    }

    /** Returns the count and its interval, from |Ω'| and p̂. */
    public Count count(Magnitude relaxedCount, double share) {
        Magnitude estimate = relaxedCount.times(share);
        return Count.probabilistic(estimate, epsilon);
    }

    /** Refuses a share of fitting samples so small that drawing with 53-bit numbers could exceed its part of ε. */
    public void requirePrecise(double share, double totalVariation) {
        if (totalVariation > VARIATION_PER_ERROR * drawError() * share * lowRatio()) {
            throw beyondDoubles();
        }
    }

    public static ResourceLimitException beyondDoubles() {
        return new ResourceLimitException("too few samples fit to reach this epsilon in double precision; raise it");
    }

    /** Returns the budget for a result's details. */
    public Map<String, Object> describe() {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("epsilonLost", lostShare());
        parts.put("epsilonTables", tableError());
        parts.put("epsilonDraws", drawError());
        parts.put("samplingRatioLow", lowRatio());
        parts.put("samplingRatioHigh", highRatio());
        parts.put("deltaLost", DELTA_FOR_LOSS * delta);
        parts.put("deltaSampling", samplingDelta());
        parts.put("lossProbability", lossProbability());
        parts.put("fitsNeeded", fitsNeeded);
        return parts;
    }

    private double lostShare() {
        return ROUNDING_LOSS * epsilon + rareShare();
    }
}
