package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.LogProduct;
import java.math.BigInteger;

/** A tilted distribution, and the rule by which a draw from it is accepted. */
interface Proposal {
    /** The chance of accepting has an exponent with 3 units, which is below 746 unless it is 0, and exp has its own. */
    double ACCEPTING_ERROR = Outward.error(3 * Outward.VANISHING_EXPONENT + Outward.ELEMENTARY_UNITS);

    /** Draws, and tells whether the draw is accepted. */
    boolean accepts(Coins coins);

    /** Draws as {@link #accepts} does from the same coins, and returns the number of times that each outcome is chosen. */
    long[] choice(Coins coins);

    /** Returns the factor between the probability of accepting and the mass. */
    LogProduct scale();

    /** Returns a bound on the error that drawing adds to the logarithm of any choice's probability. */
    double drawingError();

    double drawSeconds();

    /** Predicts how many draws make one that is accepted. */
    double drawsPerSample();

    /** Takes θσ. */
    static double drawsPerSample(double depth) {
        return 2 + 2.5 * depth;
    }

    /** Accepts a draw that is {@code room} below the threshold with probability e^(-θ · room). */
    static boolean acceptsRoom(BigInteger room, double theta, int shift, Coins coins) {
        return room.signum() >= 0
                && ExactCoins.toss(Math.exp(-theta * Weights.of(room).getScaled(0, shift)), coins);
    }
}
