package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.numerics.montecarlo.ErrorBudget;

/**
 * The constants of one round of the second phase, which works under a guess g at a lower bound on the share p.
 *
 * <p>Three steps lie between p and its estimate, and each errs by a small multiple of max(p, g): N partial samples
 * stand for Ω', the second phase's trees stand for the tiny items, and samples from those trees stand for the trees.
 * The factors multiply to 1 + ρ, so the estimate is within ρ · max(p, g) of p. An estimate of at least (1 + ρ)g
 * therefore proves p ≥ g, and is within 1 ± ρ. Otherwise the next round halves the guess.
 *
 * @param tolerance ρ
 * @param delta the probability that this round may fail
 */
record SecondPhaseBudget(double tolerance, double delta, double guess) {
    private static final double LOSS = 0.03;
    private static final double TABLES = 0.01;
    private static final double DRAWS = 0.005;
    private static final double DELTA_FOR_LOSS = 0.1;
    private static final double DELTA_FOR_FIRST_ROUND = 0.7;

    /** Leaves room for the pilot's error, so that the first guess is usually confirmed. */
    private static final double FIRST_GUESS = 0.75;

    static SecondPhaseBudget forRound(ErrorBudget whole, double likelyShare, int round) {
        double tolerance = Math.min(1 / whole.lowRatio() - 1, 1 - 1 / whole.highRatio());
        double share = round == 0 ? DELTA_FOR_FIRST_ROUND : Math.scalb(1 - DELTA_FOR_FIRST_ROUND, -round);
        double guess = Math.scalb(FIRST_GUESS * likelyShare / (1 + tolerance), -round);
        return new SecondPhaseBudget(tolerance, whole.samplingDelta() * share, guess);
    }

    /**
     * Returns N, and also the samples to take for each unit of a tree's share. By Bernstein's inequality, a sum of
     * independent terms in [0, 1/N] leaves its mean μ by a · max(μ, g) with probability at most
     * 2 exp(-N g a² / (2 + 2a/3)).
     */
    long samples() {
        double trees = StrictMath.exp((TABLES + DRAWS) * tolerance) / (1 - LOSS * tolerance);
        double error = Math.sqrt((1 + tolerance) / trees) - 1;
        // A late round's δ can be so small that its reciprocal overflows.
        double logOdds = StrictMath.log(4 / (1 - DELTA_FOR_LOSS)) - StrictMath.log(delta);
        return (long) Math.ceil((2 + 2 * error / 3) * logOdds / (error * error * guess));
    }

    /** Returns r. The solutions with none of the r heaviest tiny items make up less than half the guess. */
    int strata() {
        return 1 - Math.getExponent(guess);
    }

    /** Returns the probability with which one solution may be missing from its tree, by Markov's inequality. */
    double lossProbability() {
        return LOSS * tolerance * DELTA_FOR_LOSS * delta;
    }

    double tableError() {
        return TABLES * tolerance;
    }

    /** Returns how far drawing with 53-bit numbers may move the estimate. */
    double drawError() {
        return 0.5 * DRAWS * tolerance * guess;
    }

    boolean confirms(double estimate) {
        return estimate >= (1 + tolerance) * guess;
    }
}
