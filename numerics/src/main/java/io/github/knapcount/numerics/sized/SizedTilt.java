package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Independent coins that take an item with the odds e^(λa - θb), so that the mean size and weight are about the wanted
 * ones. A multiple of the size is taken off each weight, so that the two sums are about uncorrelated. No bound needs any of
 * that to be exact. Weights are held in a unit that keeps each below 1/2.
 *
 * <p>As in {@link TiltedSum}, the computed probabilities define the distribution. A subset of the right size and the
 * weight S has the probability 1/{@link #partition} at S, within that product's error, unless a coin's odds underflow.
 */
public final class SizedTilt {
    private static final double LEAST_EXPONENT = -700;

    /** The search ends with the means this many squared deviations from their targets. These four affect time only. */
    private static final double CLOSE_ENOUGH = 0.01;

    private static final int MOST_STEPS = 100;
    private static final double LEAST_VARIANCE = 1e-9;
    private static final int TASK_ITEMS = 1 << 14;

    private final Context context;

    /** The probability of each coin's less likely side, negated where that side is to leave the item out. */
    private final double[] unlikely;

    private final double[] weights;
    private SizedKnapsack knapsack;
    private int shift;
    private double capacity;
    private double lambda;
    private double theta;
    private Moments moments;
    private final double excess;

    /**
     * Tilts a knapsack.
     *
     * @param damping whether θ must be at least about the inverse of the deviation, which a Fourier series needs
     */
    public SizedTilt(SizedKnapsack original, boolean damping, Context context) {
        this(original, context);
        if (excess < 0) {
            solve(true);
        }
        BigInteger rate = unscaled(moments.covariance / moments.sizeVariance());

        lambda -= theta * Weights.of(rate).getScaled(0, shift);
        int oldShift = shift;
        adopt(SizedKnapsacks.lighterBy(knapsack, rate));
        theta = Math.scalb(theta, shift - oldShift);
        moments = pass(lambda, theta);
        double least = 1
                / Math.max(
                        Math.max(deviation(), capacity - moments.weight),
                        Math.max(Math.scalb(1.0, -shift), Outward.UNIT));
        if (damping && theta < least) {
            theta = least;
            moments = pass(lambda, theta);
        }
    }

    /** Tilts the sizes alone. */
    private SizedTilt(SizedKnapsack original, Context context) {
        this.context = context;
        unlikely = new double[original.items()];
        weights = new double[original.items()];
        BigInteger sizes = original.sizes().total();
        // Centring first leaves doubles the digits in which the weights differ.
        knapsack = SizedKnapsacks.lighterBy(
                original,
                sizes.signum() == 0 ? sizes : original.weights().total().divide(sizes));
        adopt(knapsack);
        double share = ((double) original.totalSize() + 0.1) / (sizes.doubleValue() + 0.2);
        lambda = Math.log(share / (1 - share))
                / Math.max(1, original.sizes().max().doubleValue());
        moments = pass(lambda, 0);
        solve(false);
        double slope = moments.covariance / moments.sizeVariance();
        double mean = moments.weight + slope * ((double) knapsack.totalSize() - moments.size);
        excess = (capacity - mean)
                / Math.sqrt(Math.max(Double.MIN_NORMAL, moments.weightSquares - slope * moments.covariance));
    }

    /** Returns about how many deviations the capacity lies above the mean weight of the subsets of its size. */
    public static double deviationsAboveMean(SizedKnapsack knapsack, Context context) {
        return new SizedTilt(knapsack, context).excess;
    }

    /** Returns the knapsack with the weights that the tilt uses. It has the same solutions. */
    public SizedKnapsack knapsack() {
        return knapsack;
    }

    /** Returns the power of two by which weights are divided. */
    public int shift() {
        return shift;
    }

    public double theta() {
        return theta;
    }

    /** Returns the capacity plus 1/2. */
    public double capacity() {
        return capacity;
    }

    public double weight(int item) {
        return weights[item];
    }

    /** Returns the probability of a coin's less likely side, within 2 units. */
    public double unlikely(int item) {
        return Math.abs(unlikely[item]);
    }

    public boolean favoursTaking(int item) {
        return Double.doubleToRawLongBits(unlikely[item]) < 0;
    }

    /** Returns about the mean weight. */
    public double mean() {
        return moments.weight;
    }

    /** Returns about the deviation of the weight. */
    public double deviation() {
        return Math.sqrt(moments.weightSquares);
    }

    /** Returns about the deviation of the size. */
    public double sizeDeviation() {
        return Math.sqrt(moments.sizeSquares);
    }

    /** Returns Z(λ, θ) e^(θx - λA), for an x that was converted from an exact number. */
    public LogProduct partition(double x) {
        LogProduct product = new LogProduct();
        product.multiply(moments.partition);
        product.multiply(theta * x, (Outward.CONVERSION_UNITS + 1) * Math.abs(theta * x), 1);
        product.multiply(-lambda, Math.abs(lambda), (double) knapsack.totalSize());
        return product;
    }

    private void adopt(SizedKnapsack centred) {
        knapsack = centred;
        shift = Math.max(
                        centred.weights().max().bitLength(),
                        centred.weights().min().bitLength())
                + 2;
        capacity =
                Weights.of(centred.capacity().shiftLeft(1).add(BigInteger.ONE)).getScaled(0, shift + 1);
        for (int item = 0; item < weights.length; item++) {
            weights[item] = centred.weights().getScaled(item, shift);
        }
    }

    private BigInteger unscaled(double value) {
        return new BigDecimal(value)
                .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(shift)))
                .setScale(0, RoundingMode.HALF_EVEN)
                .toBigInteger();
    }

    /** Newton's method on the convex function ln Z - λA + θT, halving a step until the function falls. */
    private void solve(boolean both) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double sizeGap = (double) knapsack.totalSize() - moments.size;
            double slope = moments.covariance / moments.sizeVariance();
            double weightGap = moments.weight + slope * sizeGap - capacity;
            double residual = Math.max(
                    moments.weightSquares - slope * moments.covariance,
                    LEAST_VARIANCE * moments.weightSquares + Outward.UNDERFLOW);
            double thetaStep = both ? Math.max(-theta, Math.min(weightGap / residual, 4 * theta + 64)) : 0;
            double lambdaStep = sizeGap / moments.sizeVariance() + slope * thetaStep;
            boolean close = sizeGap * sizeGap <= CLOSE_ENOUGH * moments.sizeVariance()
                    && (!both || weightGap * weightGap <= CLOSE_ENOUGH * residual);
            if (close || !descend(lambdaStep, thetaStep)) {
                return;
            }
        }
    }

    private boolean descend(double lambdaStep, double thetaStep) {
        double before = objective(moments, lambda, theta);
        for (double length = 1; length > LEAST_VARIANCE; length /= 2) {
            Moments trial = pass(lambda + length * lambdaStep, theta + length * thetaStep);
            if (objective(trial, lambda + length * lambdaStep, theta + length * thetaStep) < before) {
                lambda += length * lambdaStep;
                theta += length * thetaStep;
                moments = trial;
                return true;
            }
        }
        moments = pass(lambda, theta);
        return false;
    }

    private double objective(Moments at, double ownLambda, double ownTheta) {
        return at.partition.log() - ownLambda * (double) knapsack.totalSize() + ownTheta * capacity;
    }

    private Moments pass(double ownLambda, double ownTheta) {
        Moments[] parts = new Moments[weights.length / TASK_ITEMS + 1];
        context.forEach(parts.length, task -> {
            parts[task] = new Moments();
            for (int item = task * TASK_ITEMS; item < Math.min(weights.length, (task + 1L) * TASK_ITEMS); item++) {
                parts[task].add(item, ownLambda, ownTheta);
            }
        });
        Moments total = new Moments();
        for (Moments part : parts) {
            total.partition.multiply(part.partition);
            total.size += part.size;
            total.weight += part.weight;
            total.sizeSquares += part.sizeSquares;
            total.covariance += part.covariance;
            total.weightSquares += part.weightSquares;
        }
        return total;
    }

    /** The means, variances and covariance of some items' size and weight. */
    private final class Moments {
        final LogProduct partition = new LogProduct();
        double size;
        double weight;
        double sizeSquares;
        double covariance;
        double weightSquares;

        double sizeVariance() {
            return sizeSquares + LEAST_VARIANCE;
        }

        void add(int item, double ownLambda, double ownTheta) {
            double a = (double) knapsack.sizes().getLong(item);
            double b = weights[item];
            double exponent = ownLambda * a - ownTheta * b;
            double odds = -Math.abs(exponent) < LEAST_EXPONENT ? 0 : Math.exp(-Math.abs(exponent));
            double rare = odds / (1 + odds);
            double taken = exponent > 0 ? 1 - rare : rare;
            double variance = rare * (1 - rare);
            unlikely[item] = exponent > 0 ? -rare : rare;
            size += taken * a;
            weight += taken * b;
            sizeSquares += variance * a * a;
            covariance += variance * a * b;
            weightSquares += variance * b * b;
            double log = (exponent > 0 ? exponent : 0) + Math.log(1 + odds);
            // λa has 1 unit and θb has 3, and their difference 1 more each. An item that is never taken has no such
            // error.
            double exponentUnits =
                    odds == 0 && exponent < 0 ? 0 : 2 * Math.abs(ownLambda * a) + 4 * Math.abs(ownTheta * b);
            // Then come exp, the two roundings of each side's probability, and the logarithm with its two sums.
            partition.multiply(log, exponentUnits + 2 * Outward.ELEMENTARY_UNITS + 4 + log, 1);
        }
    }
}
