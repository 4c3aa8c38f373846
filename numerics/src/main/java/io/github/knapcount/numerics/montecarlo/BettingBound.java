package io.github.knapcount.numerics.montecarlo;

import io.github.knapcount.numerics.Outward;

/**
 * An upper bound on a number p that holds at all times, except with a given probability. Negate for a lower bound.
 *
 * <p>Each step brings a guess G and a stake λ ≥ 0 that depend only on the past, and then a residual Z with λZ &lt; 1
 * and E Z ≥ p - G. Then E(1 - λZ) ≤ e^(λ(G - p)), so Π (1 - λZ) e^(λ(p - G)) is a supermartingale that starts at 1. By
 * Ville's inequality it ever reaches e^L with probability at most e^-L. Until then, p is at most (L + Σ λG - Σ ln(1 -
 * λZ)) / Σ λ. This is testing by betting, in a form that is linear in p.
 *
 * <p>Source: Waudby-Smith and Ramdas, "Estimating Means of Bounded Random Variables by Betting", Journal of the Royal
 * Statistical Society B 86(1), 2024, doi:10.1093/jrsssb/qkad009.
 */
final class BettingBound {
    /** A term's product and logarithm, where 1 - λZ ≥ 1/10 quadruples the product's error, and the final quotient. */
    private static final double TERM_UNITS = 12;

    private double numerator;
    private double moduli;
    private double stakes;
    private double stakedOutcomes;
    private long steps;
    private double bound = Double.POSITIVE_INFINITY;

    /** Takes L. */
    BettingBound(double logOdds) {
        numerator = logOdds;
        moduli = logOdds;
    }

    void bet(double stake, double guess, double residual) {
        double loss = -StrictMath.log1p(-stake * residual);
        numerator += stake * guess + loss;
        moduli += Math.abs(stake * guess) + Math.abs(loss);
        stakes += stake;
        stakedOutcomes += stake * (guess + residual);
        steps++;
        // The numerator's terms pass through two additions a step at most, and the stakes through one.
        double roundoff = moduli * Outward.error(3 * (double) steps + TERM_UNITS);
        bound = Math.min(bound, (numerator + roundoff) / stakes);
    }

    /** Returns the least bound so far. */
    double bound() {
        return bound;
    }

    /** Returns the mean of G + Z, weighted by the stakes. */
    double mean() {
        return stakedOutcomes / stakes;
    }

    /** Predicts how many more steps bring the bound within {@code gap} of the mean. */
    double stepsToReach(double gap, double stake, double variance) {
        return Math.max(0, numerator - stakedOutcomes - gap * stakes)
                / (stake * Math.max(gap / 4, gap - stake * variance / 2));
    }
}
