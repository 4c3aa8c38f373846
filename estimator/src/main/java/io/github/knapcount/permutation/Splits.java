package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.ties.SmallerWeights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The sum of the first sample's scores, over all ways to choose that sample from the pooled scores.
 *
 * @param size that of the first sample, whose scores come first
 */
record Splits(List<BigDecimal> scores, List<BigDecimal> radii, BigDecimal slack, int size, Count total)
        implements NullDistribution {
    @Override
    public int items() {
        return scores.size();
    }

    @Override
    public BigDecimal observed() {
        return Decimals.sum(scores.subList(0, size));
    }

    @Override
    public boolean isBelowMean() {
        return scaledDistance().signum() < 0;
    }

    @Override
    public Count upperTail(BigDecimal excess, TailCounter counter) {
        return counter.subsets(SmallerWeights.atMost(arrangements(excess), slack), size);
    }

    /** A score that leaves the sample is lowered by its radius, and one that enters is raised. The others cancel. */
    @Override
    public Instance arrangements(BigDecimal excess) {
        Instance.Builder negated = Instance.builder();
        BigDecimal own = BigDecimal.ZERO;
        for (int i = 0; i < items(); i++) {
            BigDecimal weight = (i < size ? radii.get(i) : radii.get(i).negate()).subtract(scores.get(i));
            negated.add(weight);
            own = i < size ? own.add(weight) : own;
        }
        return negated.capacity(own.subtract(excess)).build();
    }

    @Override
    public Splits negated() {
        return new Splits(Decimals.map(scores, BigDecimal::negate), radii, slack, size, total);
    }

    /**
     * Counts the splits at least as far from the mean as the observed one, if that lies above it, and else all. Each score
     * enters the comparison of two distances with a factor of at most 2, which bounds the effect of the radii.
     */
    Count bothTails(TailCounter counter) {
        BigDecimal n = BigDecimal.valueOf(items());
        BigDecimal radius = Decimals.sum(radii);
        BigDecimal margin = slack.add(radius).add(radius).multiply(n);
        BigDecimal distance = scaledDistance();
        if (distance.compareTo(margin) <= 0) {
            return total;
        }
        Instance.Builder builder = Instance.builder().capacity(0);
        scores.forEach(builder::add);
        Instance pooled = builder.build();
        BigDecimal mirrored = observed()
                .multiply(n)
                .subtract(distance)
                .subtract(distance)
                .add(margin)
                .divide(n, pooled.scale(), RoundingMode.FLOOR);
        return Intervals.plus(
                upperTail(BigDecimal.ZERO, counter), counter.subsets(pooled.withCapacity(mirrored), size));
    }

    /** Returns the observed sum minus the mean, times the number of scores. */
    BigDecimal scaledDistance() {
        return observed()
                .multiply(BigDecimal.valueOf(items()))
                .subtract(Decimals.sum(scores).multiply(BigDecimal.valueOf(size)));
    }
}
