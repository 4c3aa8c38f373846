package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.ties.SmallerWeights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * The sum of the scores' absolute values that get a plus sign, over all patterns of signs. Flipping a set of scores
 * lowers that sum by the set's own. A sum that is tied with 0 is at most the slack, once each term has been lowered by
 * its radius.
 */
record SignFlips(List<BigDecimal> scores, List<BigDecimal> radii, BigDecimal slack) implements NullDistribution {
    @Override
    public int items() {
        return scores.size();
    }

    @Override
    public Count total() {
        return Count.exactly(BigInteger.ONE.shiftLeft(items()));
    }

    @Override
    public BigDecimal observed() {
        return Decimals.sum(Decimals.map(scores, BigDecimal.ZERO::max));
    }

    @Override
    public boolean isBelowMean() {
        return Decimals.sum(scores).signum() < 0;
    }

    @Override
    public Count upperTail(BigDecimal excess, TailCounter counter) {
        return counter.subsets(flips(excess));
    }

    @Override
    public SignFlips negated() {
        return new SignFlips(Decimals.map(scores, BigDecimal::negate), radii, slack);
    }

    /** Returns the instance whose solutions are the sets that {@link #upperTail} may flip. */
    Instance flips(BigDecimal excess) {
        return SmallerWeights.atMost(arrangements(excess), slack);
    }

    @Override
    public Instance arrangements(BigDecimal excess) {
        Instance.Builder flips = Instance.builder().capacity(excess.negate());
        for (int i = 0; i < items(); i++) {
            flips.add(scores.get(i).subtract(radii.get(i)));
        }
        return flips.build();
    }
}
