package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;

/**
 * The variables whose widths lie within a quarter of an octave. An item's width is its weight. For other variables,
 * {@code expectedItems} is the most that they add to the r² of {@link TermScreen}, {@code variance} is an upper bound, and
 * the cumulants are that share, the mean and a lower bound on the variance.
 *
 * @param id the band's place among all possible bands
 * @param lightest a lower bound on their weights
 * @param heaviest an upper bound
 * @param expectedItems Σ p, over this band
 * @param variance Σ p(1-p)W², over this band
 * @param cumulantsUpTo the cumulants of this band and all lighter ones, by order
 */
@SuppressWarnings("ArrayRecordComponent") // Bands are never compared, and the array never leaves this package.
record Band(
        int id,
        double size,
        double lightest,
        double heaviest,
        double expectedItems,
        double variance,
        double[] cumulantsUpTo) {
    private static final int OCTAVES = 80;
    private static final int DROPPED_BITS = 50;
    private static final long LOWEST = Double.doubleToRawLongBits(Math.scalb(1.0, -OCTAVES)) >>> DROPPED_BITS;

    /** The number of possible bands. The first also holds everything lighter. */
    static final int POSSIBLE = 4 * OCTAVES + 1;

    static int idOf(double weight) {
        return (int) Math.max(0, (Double.doubleToRawLongBits(weight) >>> DROPPED_BITS) - LOWEST);
    }

    /** The edges are moved outwards, so that they hold for the true weights and not only for the rounded ones. */
    static double lowerEdge(int id) {
        return id == 0 ? 0 : Outward.below(Double.longBitsToDouble((LOWEST + id) << DROPPED_BITS));
    }

    static double upperEdge(int id) {
        return Outward.above(Double.longBitsToDouble((LOWEST + id + 1) << DROPPED_BITS));
    }

    double varianceUpTo() {
        return cumulantsUpTo[2];
    }
}
