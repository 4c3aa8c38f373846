package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Outward;

/**
 * Which solutions a tree must keep. Let independent coins take an item of weight W with probability 1/(1 + e^(θW/T)).
 * The tree may give up any set of solutions whose probability under those coins is at most e^-exponent.
 */
public record TypicalSolutions(double theta, double exponent) {
    /** Gives up nothing. */
    public static final TypicalSolutions ALL = new TypicalSolutions(0, Double.POSITIVE_INFINITY);

    /**
     * How much of some items one solution holds, at most.
     *
     * @param items their number, at least 1
     * @param weight their weight
     */
    record Share(int items, double weight) {}

    /** Returns the allowance of each of {@code parts} sets that are given up together. */
    TypicalSolutions dividedAmong(int parts) {
        return new TypicalSolutions(theta, exponent + StrictMath.log(parts));
    }

    /**
     * Lowers {@code ofAny} for a run of items, giving up the solutions that hold too many of them and those that hold
     * too much weight. Weights in units are rounded down, which only raises the probabilities and so the bounds.
     */
    Share share(ScaledItems items, int fromRank, int toRank, Share ofAny) {
        if (exponent == Double.POSITIVE_INFINITY) {
            return ofAny;
        }
        double rate = theta / (double) items.capacity();
        double count = 0;
        double countVariance = 0;
        double weight = 0;
        double weightVariance = 0;
        for (int rank = fromRank; rank < toRank; rank++) {
            double item = (double) items.weightAt(rank);
            double taken = 1 / (1 + StrictMath.exp(rate * item));
            count += taken;
            countVariance += taken * (1 - taken);
            weight += taken * item;
            weightVariance += taken * (1 - taken) * item * item;
        }
        TypicalSolutions half = dividedAmong(2);
        double mostItems = half.upperBound(count, countVariance, 1);
        double mostWeight = half.upperBound(weight, weightVariance, (double) items.weightAt(toRank - 1));
        return new Share(Math.max(1, Math.min(ofAny.items(), (int) mostItems)), Math.min(ofAny.weight(), mostWeight));
    }

    /**
     * Bernstein's inequality: what a sum of independent terms, none above {@code largest}, exceeds only with the given
     * small probability.
     */
    private double upperBound(double mean, double variance, double largest) {
        double linear = largest * exponent / 3;
        // The moments are sums of under 2^31 positive terms, each of a few thousand units.
        return Outward.above(mean + linear + Math.sqrt(linear * linear + 2 * variance * exponent));
    }
}
