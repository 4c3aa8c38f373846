package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;

/**
 * A Gauss–Legendre rule for ∫₀¹ f(p) dp, where f(p) is the probability of an event when n voters each join with
 * probability p. Its nodes come in pairs p and 1 - p. See {@code docs/theory/swings.md}.
 *
 * <p>The error bound does not trust the nodes and weights. It measures what the rule, as computed, makes of each Chebyshev
 * polynomial, and multiplies that by a bound on f's coefficient (Trefethen, "Approximation Theory and Approximation
 * Practice", theorems 8.1 and 19.3).
 */
final class Quadrature {
    /** Newton's method doubles the digits of a first guess that has at least two. */
    private static final int NEWTON_STEPS = 4;

    /** The odds tan²(φ/2): the angle's 2.4 units grow by up to π/2, the tangent adds its own, and squaring doubles. */
    private static final double ODDS_UNITS = 2 * (2.4 * Math.PI / 2 + Outward.TAN_UNITS) + 1;

    /** The absolute error of one node's cos(kφ) times its weight, over that weight. */
    private static final double COSINE_UNITS = Period.RADIANS_UNITS + Outward.ELEMENTARY_UNITS + 1;

    /** Each pair's p/(1 - p) for the p below 1/2, ascending. */
    final double[] odds;

    /** The weight of each node of a pair. */
    final double[] weights;

    /** A bound on the rule's error, where f is taken at exactly these odds. */
    final double error;

    /** Each pair's φ, with p = sin²(φ/2), in 2^-64 turns. So kφ is exact. */
    private final long[] angles;

    /** Takes the number of voters, and about the error wanted. */
    Quadrature(int voters, double wanted, Context context) {
        int pairs = 1;
        while (truncationError(voters, 2 * pairs) > wanted) {
            pairs++;
        }
        odds = new double[pairs];
        weights = new double[pairs];
        angles = new long[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            context.checkpoint();
            solve(pair);
        }
        // The derivative of f by ln(odds) is the covariance of the event and the coalition's size, at most √n/4.
        double displacement = Math.sqrt(voters) / 4 * Outward.error(ODDS_UNITS);
        double beyond = (truncationError(voters, 2 * pairs) + displacement) * (1 + residual(0));
        double within = residual(0);
        for (int k = 2; k < 4 * pairs && k <= voters; k += 2) {
            context.checkpoint();
            within += 2 * Math.exp(-(double) k * k / (2.0 * voters)) * residual(k);
        }
        error = Outward.above(beyond + within) + Outward.UNDERFLOW;
    }

    /**
     * Bounds what the degrees from 2m on add to the error of m nodes: (32/15) cosh(t)^n e^(-2(m-1)t) / (e^(2t) - 1) at
     * t = 2m/n, with cosh t ≤ e^(t²/2).
     */
    private static double truncationError(int voters, int nodes) {
        double t = 2.0 * nodes / voters;
        return t > 1 ? 0 : 32.0 / 15 * Math.exp(-nodes * t) / -Math.expm1(-2 * t);
    }

    /** Bounds the rule's error on the Chebyshev polynomial of an even degree k. On odd ones, a pair's nodes cancel. */
    private double residual(int k) {
        double sum = 0;
        double total = 0;
        for (int pair = 0; pair < angles.length; pair++) {
            sum += 2 * weights[pair] * Math.cos(Period.radians(k * angles[pair]));
            total += 2 * weights[pair];
        }
        // The integral is at most 1 in modulus, and has one rounding.
        double integral = 1 / (1 - (double) k * k);
        return Math.abs(sum - integral) + (total + 1) * Outward.error(COSINE_UNITS + angles.length);
    }

    /** Finds a root cos φ of the Legendre polynomial. */
    private void solve(int pair) {
        int nodes = 2 * angles.length;
        double angle = Math.PI * (pair + 0.75) / (nodes + 0.5);
        double slope = 1;
        for (int step = 0; step <= NEWTON_STEPS; step++) {
            double x = StrictMath.cos(angle);
            double before = 1;
            double value = x;
            for (int degree = 2; degree <= nodes; degree++) {
                double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                before = value;
                value = next;
            }
            slope = nodes * (x * value - before) / StrictMath.sin(angle);
            angle -= value / slope;
        }
        angles[pair] = (long) (angle / Math.PI * 0x1p63);
        weights[pair] = 1 / (slope * slope);
        double tangent = StrictMath.tan(Period.radians(angles[pair]) / 2);
        odds[pair] = tangent * tangent;
    }
}
