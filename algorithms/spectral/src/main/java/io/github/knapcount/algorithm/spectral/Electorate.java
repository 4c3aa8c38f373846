package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.WeightGroups;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * Voters who each join a coalition independently, with one probability. A coalition loses if it weighs at most the
 * capacity, which a voter's own weight may exceed. Tilts are solved on a histogram, and no bound depends on their being
 * exact.
 */
final class Electorate {
    /** A bucket of the histogram spans at most this ratio of weights. */
    private static final double BUCKET_RATIO = 1.02;

    /** θ is at least this over the deviation of the coalition's weight, so that the tilt damps the aliases. */
    private static final double LEAST_TILT = 2;

    /** But θ(T - mean) stays below this, since e to that power multiplies every rounding error. */
    private static final double MOST_GROWTH = 3;

    /** No exponent in Chernoff's bound is larger, so none overflows. */
    private static final double MOST_EXPONENT = 600;

    private static final int SEARCH_STEPS = 80;
    private static final double SEARCH_WIDTH = 1e-5;

    final Weights weights;
    final WeightGroups groups;
    final BigInteger capacity;

    /** A weight W is held as W · 2^-shift. */
    final int shift;

    private final double scaledCapacity;
    private final double[] counts;
    private final double[] means;

    Electorate(Weights weights, WeightGroups groups, BigInteger capacity) {
        this.weights = weights;
        this.groups = groups;
        this.capacity = capacity;
        shift = capacity.max(weights.max()).bitLength();
        scaledCapacity = Weights.of(capacity).getScaled(0, shift);
        double[] bucketCounts = new double[groups.size()];
        double[] bucketMeans = new double[groups.size()];
        int last = -1;
        double edge = -1;
        for (int group = 0; group < groups.size(); group++) {
            if (weight(group) > edge) {
                edge = weight(group) * BUCKET_RATIO;
                last++;
            }
            bucketCounts[last] += groups.copies(group);
            bucketMeans[last] += (weight(group) - bucketMeans[last]) * groups.copies(group) / bucketCounts[last];
        }
        counts = Arrays.copyOf(bucketCounts, last + 1);
        means = Arrays.copyOf(bucketMeans, last + 1);
    }

    /** Returns the game in which a coalition loses if the others win. Its swings at 1 - p are this game's at p. */
    Electorate dual() {
        return new Electorate(
                weights, groups, weights.total().subtract(capacity).subtract(BigInteger.ONE));
    }

    /** Returns the weight of the lightest voter over that of the heaviest. */
    double spread() {
        return weight(0) / weight(groups.size() - 1);
    }

    /** Returns the θ for voters who join with these odds. */
    double theta(double odds) {
        double squares = 0;
        for (int bucket = 0; bucket < counts.length; bucket++) {
            squares += counts[bucket] * means[bucket] * means[bucket];
        }
        double least = LEAST_TILT * (1 + odds) / Math.sqrt(odds * squares);
        double room = scaledCapacity - mean(odds, 0);
        if (room > 0) {
            return Math.min(least, MOST_GROWTH / room);
        }
        return search(least, Double.MAX_VALUE, theta -> mean(odds, theta) <= scaledCapacity);
    }

    /**
     * Bounds the chance that the others, joining with probability p, win together with any one voter. That chance grows
     * with p, and is the largest for the heaviest voter, of weight H. By Chernoff's argument it is at most
     * e^(t(H - T)) Π (1 + p(e^(tW) - 1)), over the other voters and for any t ≥ 0.
     */
    double winningChanceAtMost(double p) {
        int top = groups.size() - 1;
        double heaviest = weight(top);
        double odds = p / (1 - p);
        double t = search(
                1 / MOST_EXPONENT,
                MOST_EXPONENT / heaviest,
                tilt -> mean(odds, -tilt) + heaviest / (1 + odds * StrictMath.exp(tilt * heaviest)) >= scaledCapacity);
        double growth = t * heaviest;
        for (int group = 0; group <= top; group++) {
            int others = groups.copies(group) - (group == top ? 1 : 0);
            growth += others * Math.log1p(p * Math.expm1(t * weight(group)));
        }
        // All terms are positive, and each has some thousand units at most.
        double exponent = Outward.above(growth + Outward.UNDERFLOW) - Outward.below(t * scaledCapacity);
        return Outward.above(Math.exp(Math.min(0, exponent))) + Outward.UNDERFLOW;
    }

    private double weight(int group) {
        return groups.weights().getScaled(group, shift);
    }

    private double mean(double odds, double theta) {
        double mean = 0;
        for (int bucket = 0; bucket < counts.length; bucket++) {
            mean += counts[bucket] * means[bucket] / (1 + StrictMath.exp(theta * means[bucket]) / odds);
        }
        return mean;
    }

    /** Returns about the least value from {@code least} to {@code most} that is enough. */
    private static double search(double least, double most, DoublePredicate enough) {
        double low = least;
        double high = least;
        while (high < most && !enough.test(high)) {
            low = high;
            high = Math.min(most, 4 * high);
        }
        for (int step = 0; step < SEARCH_STEPS && high - low > SEARCH_WIDTH * high; step++) {
            double middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
