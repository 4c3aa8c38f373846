package io.github.knapcount.numerics;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Independent coins that take item i with probability 1/(1 + e^(θWᵢ)), where θ ≥ 0 makes their mean weight the capacity.
 * A random solution looks like those coins. All weights here are shares of the capacity.
 *
 * <p>θ is solved on a histogram, in one pass over the items. No bound depends on its being exact.
 */
public final class Tilt {
    private static final int OCTAVES = 64;
    private static final int BUCKET_BITS = 5;

    /** How many standard deviations on either side of the mean the lower bound's coins are given. */
    private static final double SPREAD = 1.5;

    /** At least the constant of the Berry–Esseen inequality for terms with different distributions. */
    private static final double BERRY_ESSEEN = 0.8;

    /**
     * The error of an item's term in a moment. A weight is a quotient of two conversions, so x = λW has 6 units and the
     * probability 6x + 4. The cube of the weight and the other factors add under 60.
     */
    private static final double TERM_UNITS = (2 * Outward.CONVERSION_UNITS + 2) * Outward.VANISHING_EXPONENT + 64;

    /** From this σ on, what underflows in the moments is far below one unit of σ³. */
    private static final double LEAST_DEVIATION = 1e-50;

    /** The relative width at which the search for λ stops. No bound depends on it. */
    private static final double SEARCH_WIDTH = 1e-7;

    private final Weights weights;
    private final int shift;
    private final double capacity;
    private final double[] counts;
    private final double[] means;
    private final double theta;
    private @Nullable Sums sumsAtTheta;

    /** ln Z(λ), and the mean, variance and sum of absolute third central moments of the coins tilted by λ. */
    private record Sums(double logPartition, double mean, double variance, double thirdMoments) {}

    public Tilt(Knapsack knapsack) {
        weights = knapsack.weights();
        shift = knapsack.capacity().bitLength();
        capacity = Weights.of(knapsack.capacity()).getScaled(0, shift);
        double[] bucketCounts = new double[(OCTAVES << BUCKET_BITS) + 1];
        double[] bucketSums = new double[bucketCounts.length];
        long lowest = Double.doubleToRawLongBits(Math.scalb(1.0, -OCTAVES)) >>> (52 - BUCKET_BITS);
        for (int i = 0; i < weights.size(); i++) {
            double weight = weights.getScaled(i, shift);
            int bucket = (int) Math.max(0, (Double.doubleToRawLongBits(weight) >>> (52 - BUCKET_BITS)) - lowest);
            bucketCounts[bucket]++;
            bucketSums[bucket] += weight;
        }
        int used = 0;
        for (int bucket = 0; bucket < bucketCounts.length; bucket++) {
            if (bucketCounts[bucket] > 0) {
                bucketSums[used] = bucketSums[bucket] / bucketCounts[bucket] / capacity;
                bucketCounts[used++] = bucketCounts[bucket];
            }
        }
        counts = Arrays.copyOf(bucketCounts, used);
        means = Arrays.copyOf(bucketSums, used);
        theta = solve(0);
    }

    public double theta() {
        return theta;
    }

    /** Returns about the standard deviation of the weight of coins tilted by {@code lambda}. */
    public double deviation(double lambda) {
        return Math.sqrt(moments(lambda)[1]);
    }

    /**
     * Returns about how much more capacity multiplies the count by e: 1/θ far in the tail, and the coins' standard
     * deviation near the middle. This is the normal distribution's Mills ratio, by Boyd's approximation.
     */
    public double growthLength() {
        double deviation = deviation(theta);
        double tail = theta * deviation;
        return 2 * deviation / (tail + Math.sqrt(tail * tail + 8 / Math.PI));
    }

    /** Returns a proven upper bound on the natural logarithm of the count: Z(θ)e^θ, by Chernoff's argument. */
    public double logUpperBound() {
        double bound = sumsAtTheta().logPartition() + theta;
        return bound + roundingAllowance(bound);
    }

    /**
     * Returns a proven lower bound on the natural logarithm of the count. For coins tilted by any λ ≥ 0 and any a, the
     * count is at least Z(λ)e^(λa) Pr[a ≤ weight ≤ 1].
     */
    public double logLowerBound() {
        // The empty set and every single item fit.
        double singles = Outward.down(StrictMath.log(weights.size() + 1.0), Outward.ELEMENTARY_UNITS);
        double nearlyNormal = berryEsseenBound();
        return Math.max(singles, nearlyNormal > 0 ? nearlyNormal : cantelliBound());
    }

    /**
     * Is within a few units of the upper bound where many items share the variance, and else 0. Each end of the window
     * below the capacity is within 0.8 ρ/σ³ of the normal distribution, whose density is least at one of the ends.
     */
    private double berryEsseenBound() {
        Sums sums = sumsAtTheta();
        double deviation = Math.sqrt(sums.variance());
        double error = Outward.above(2 * BERRY_ESSEEN * sums.thirdMoments() / (sums.variance() * deviation));
        double window = 3 * error + Math.min(0.5, 1 / (theta * deviation));
        double meanError = roundingAllowance(sums.mean()) / deviation;
        double capacityAbove = (1 - sums.mean()) / deviation;
        double farthest =
                Outward.above(Math.max(Math.abs(capacityAbove), Math.abs(capacityAbove - window)) + meanError);
        double likely =
                Outward.below(window * StrictMath.exp(-farthest * farthest / 2) / Math.sqrt(2 * Math.PI)) - error;
        // A smaller probability would give a poor bound. As ρ/σ³ ≥ 1/√n, this one has a logarithm above -16.
        if (!(likely > error / 100 && deviation > LEAST_DEVIATION)) {
            return 0;
        }
        double bound = sums.logPartition() + theta * Math.max(0, 1 - window * deviation);
        return bound + StrictMath.log(likely) - roundingAllowance(bound + theta);
    }

    /** Holds for any weights: under a slightly stronger tilt, Cantelli's inequality bounds both tails. */
    private double cantelliBound() {
        double lambda = solve(SPREAD * 1.1);
        Sums sums = exactSums(lambda);
        double deviation = Outward.above(Math.sqrt(sums.variance() + Outward.UNDERFLOW));
        double bound = sums.logPartition() + lambda * Math.max(0, Outward.below(sums.mean()) - SPREAD * deviation);
        boolean fits = Outward.above(sums.mean()) + SPREAD * deviation <= 1;
        double likely = StrictMath.log(1 - 2 / (1 + SPREAD * SPREAD));
        return fits ? bound + likely - roundingAllowance(bound) : 0;
    }

    /**
     * Bounds the absolute error of the mean, or of ln Z plus a few terms, given their sum. A term ln(1 + q) has 2 units
     * of itself and under 4 absolute ones: 1 from 1 + q, and (6x + 2)p &lt; 3 from q. The sum adds n units of itself.
     * ln Z needs none of the {@link #TERM_UNITS}, which there cover the few terms and their additions.
     */
    private double roundingAllowance(double sum) {
        return (sum + 1) * Outward.error(4.0 * weights.size() + TERM_UNITS);
    }

    private Sums sumsAtTheta() {
        if (sumsAtTheta == null) {
            sumsAtTheta = exactSums(theta);
        }
        return sumsAtTheta;
    }

    /** Sums over every item, and not over the histogram. */
    private Sums exactSums(double lambda) {
        double logPartition = 0;
        double mean = 0;
        double variance = 0;
        double thirdMoments = 0;
        for (int i = 0; i < weights.size(); i++) {
            double weight = weights.getScaled(i, shift) / capacity;
            double odds = Math.exp(-lambda * weight);
            double p = odds / (1 + odds);
            double itemVariance = p * (1 - p) * weight * weight;
            logPartition += Math.log(1 + odds);
            mean += p * weight;
            variance += itemVariance;
            thirdMoments += itemVariance * weight * (1 - 2 * p * (1 - p));
        }
        return new Sums(logPartition, mean, variance, thirdMoments);
    }

    /** Finds a λ ≥ 0 at which the mean weight is {@code deviations} standard deviations below the capacity. */
    private double solve(double deviations) {
        if (fits(0, deviations)) {
            return 0;
        }
        double low = 0;
        double high = 1;
        while (!fits(high, deviations)) {
            low = high;
            high *= 4;
        }
        for (int step = 0; step < 60 && high - low > SEARCH_WIDTH * high; step++) {
            double middle = (low + high) / 2;
            if (fits(middle, deviations)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean fits(double lambda, double deviations) {
        double[] moments = moments(lambda);
        return moments[0] + deviations * Math.sqrt(moments[1]) <= 1;
    }

    private double[] moments(double lambda) {
        double mean = 0;
        double variance = 0;
        for (int bucket = 0; bucket < counts.length; bucket++) {
            double p = 1 / (1 + StrictMath.exp(lambda * means[bucket]));
            mean += counts[bucket] * p * means[bucket];
            variance += counts[bucket] * p * (1 - p) * means[bucket] * means[bucket];
        }
        return new double[] {mean, variance};
    }
}
