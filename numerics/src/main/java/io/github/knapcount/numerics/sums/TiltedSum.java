package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;

/**
 * A sum under a tilt θ, which gives outcome j a probability in proportion to mⱼ e^(-θvⱼ). θ makes the mean about the
 * threshold, and no bound needs it to be exact. Values are held in a unit that puts the threshold between 1/2 and 1.
 *
 * <p>The computed probabilities of each variable, scaled to add up to 1, <em>define</em> the tilted distribution. The
 * mass of any choice with sum S is then its probability times {@link #partition} of S, within that product's
 * error. The exception is choices with an outcome whose probability underflows to 0, and together those have a tilted
 * probability below {@link #DROPPED}.
 */
public final class TiltedSum {
    /** An outcome is dropped at e^-700 of the likeliest, and there are under 10^18 copies of outcomes. */
    public static final double DROPPED = 1e-280;

    private static final double LEAST_EXPONENT = -700;

    /** The search ends with the mean this many deviations from the threshold. These three affect time only. */
    private static final double CLOSE_ENOUGH = 0.1;

    private static final int MOST_STEPS = 200;
    private static final int TASK_OUTCOMES = 1 << 15;

    public final IndependentSum sum;

    /** A value v is held as v · 2^-shift. */
    public final int shift;

    private final double threshold;
    private final double[] logMasses;
    private final double[] probabilities;
    private final Context context;
    private double theta;
    private Part whole;

    /**
     * Tilts a problem.
     *
     * @param damping whether θ must be at least about the inverse of the deviation, which a Fourier series needs
     */
    public TiltedSum(SumProblem problem, boolean damping, Context context) {
        this.context = context;
        sum = problem.sum();
        shift = problem.threshold().bitLength();
        threshold = Weights.of(problem.threshold()).getScaled(0, shift);
        logMasses = new double[sum.firstOutcome(sum.variables())];
        probabilities = new double[logMasses.length];
        for (int outcome = 0; outcome < logMasses.length; outcome++) {
            logMasses[outcome] = sum.mass(outcome) == 1 ? 0 : Math.log(sum.mass(outcome));
        }
        whole = pass();
        solve();
        double least = 1
                / Math.max(Math.max(deviation(), threshold - mean()), Math.max(Math.scalb(1.0, -shift), Outward.UNIT));
        if (damping && theta < least) {
            theta = least;
            whole = pass();
        }
    }

    public double theta() {
        return theta;
    }

    /** Returns about the tilted mean. */
    public double mean() {
        return whole.mean;
    }

    /** Returns about the tilted deviation. */
    public double deviation() {
        return Math.sqrt(whole.variance);
    }

    public double value(int outcome) {
        return sum.integerValues().getScaled(outcome, shift);
    }

    /** Returns a tilted probability, within as many units as its variable has outcomes. */
    public double probability(int outcome) {
        return probabilities[outcome];
    }

    /** Returns Z(θ) e^(θx), for an x that was converted from an exact number. */
    public LogProduct partition(double x) {
        LogProduct product = new LogProduct();
        product.multiply(whole.partition);
        product.multiply(theta * x, (Outward.CONVERSION_UNITS + 1) * theta * x, 1);
        return product;
    }

    /** Returns the threshold, in the unit of the values. */
    public double threshold() {
        return threshold;
    }

    /** Newton's method, inside a bracket. Far from the root its steps can be huge, so θ at most grows fourfold. */
    private void solve() {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double widest = Weights.of(sum.integerValues().max()).getScaled(0, shift);
        double firstStep = 4 / widest;
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = mean() - threshold;
            // A rare, wide outcome inflates the deviation, so the next step must also leave its probability about the
            // same.
            if (Math.abs(excess) <= CLOSE_ENOUGH * Math.min(deviation(), whole.variance / widest)
                    || (excess < 0 && theta == 0)) {
                return;
            }
            low = excess > 0 ? theta : low;
            high = excess > 0 ? high : theta;
            double next = Math.min(theta + excess / whole.variance, 4 * theta + firstStep);
            theta = next > low && next < high ? next : (low + Math.min(high, 4 * low + firstStep)) / 2;
            whole = pass();
        }
    }

    private Part pass() {
        Part[] parts = new Part[Math.min(sum.variables(), probabilities.length / TASK_OUTCOMES + 1)];
        context.forEach(parts.length, task -> {
            parts[task] = new Part();
            int end = (int) ((long) sum.variables() * (task + 1) / parts.length);
            for (int variable = (int) ((long) sum.variables() * task / parts.length); variable < end; variable++) {
                parts[task].add(variable);
            }
        });
        Part total = new Part();
        for (Part part : parts) {
            total.mean += part.mean;
            total.variance += part.variance;
            total.partition.multiply(part.partition);
        }
        return total;
    }

    /** The sums over some variables. */
    private final class Part {
        final LogProduct partition = new LogProduct();
        double mean;
        double variance;

        void add(int variable) {
            int first = sum.firstOutcome(variable);
            int end = sum.firstOutcome(variable + 1);
            double top = Double.NEGATIVE_INFINITY;
            for (int outcome = first; outcome < end; outcome++) {
                probabilities[outcome] = logMasses[outcome] - theta * value(outcome);
                top = probabilities[outcome] > top ? probabilities[outcome] : top;
            }
            double total = 0;
            double moment = 0;
            double worst = 0;
            for (int outcome = first; outcome < end; outcome++) {
                double exponent = probabilities[outcome] - top;
                double odds = exponent == 0 ? 1 : exponent < LEAST_EXPONENT ? 0 : Math.exp(exponent);
                // The logarithm has 2 units and θv has 3. Their difference adds 1 to each, and taking off the top
                // rounds.
                double units = 3 * Math.abs(logMasses[outcome]) + 4 * theta * value(outcome) - exponent;
                worst = odds > 0 && units > worst ? units : worst;
                probabilities[outcome] = odds;
                total += odds;
                moment += odds * value(outcome);
            }
            double own = moment / total;
            double squares = 0;
            for (int outcome = first; outcome < end; outcome++) {
                probabilities[outcome] /= total;
                squares += probabilities[outcome] * (value(outcome) - own) * (value(outcome) - own);
            }
            double copies = (double) sum.copies(variable);
            mean += copies * own;
            variance += copies * squares;
            double log = Math.log(total);
            // Beside the exponent: exp, the quotient, scaling the probabilities to 1, the logarithm and the sum.
            partition.multiply(
                    top + log,
                    worst + Outward.ELEMENTARY_UNITS * (1 + log) + 1 + (end - first) + Math.abs(top + log),
                    copies);
        }
    }
}
