package io.github.knapcount.numerics.montecarlo;

/**
 * Estimates the share p of a {@link RelaxedSet} that fits, in rounds of draws. Except with the budget's probability for
 * sampling, p/p̂ lies in the budget's range. The estimate does not depend on the number of threads.
 */
public interface ShareEstimator {
    /** Makes about as many draws as are still needed, in parallel. */
    void runRound();

    boolean isDone();

    /** Returns the number of draws that were used. */
    long drawn();

    /** Returns a rough estimate of p from the draws so far. */
    double likelyShare();

    double drawsStillNeeded();

    /**
     * Runs the remaining rounds and returns p̂.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if so few draws fit that doubles cannot reach ε
     */
    double finish();
}
