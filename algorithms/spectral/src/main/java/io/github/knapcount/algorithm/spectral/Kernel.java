package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;

/**
 * The coefficients that turn the terms into bounds: the wrapped-around μ is within Σ Re(b_k χ_k) of Σ Re(a_k χ_k), over
 * k from 0 to the degree. For k ≥ 1 the moduli of all coefficients add up to less than 3 + ln(degree).
 *
 * <p>These are Vaaler's polynomials for a function of bounded variation. If the degree reaches P/2, the weights are
 * integers on a cycle of P points, and the discrete Fourier transform is exact with b = 0.
 *
 * <p>Source: Vaaler, "Some Extremal Functions in Fourier Analysis", Bulletin of the American Mathematical Society
 * 12(2), 1985, doi:10.1090/S0273-0979-1985-15349-2.
 */
final class Kernel {
    /**
     * Vaaler's a is 2J g. θP is exact, so g has 8 units. In J ≤ 1, the cotangent's angle has 2.4 units and is at most
     * π/2, which moves J by 3; the tangent has its own, and the other operations 9. The product adds 1. His b has 13.
     */
    private static final double VAALER_UNITS = 8 + 3 + Outward.TAN_UNITS + 9 + 1;

    /**
     * A part of the discrete denominator is a hyperbolic function times a circular one. The angle has 1.4 units and is
     * at most π/2, which moves the denominator by 3 units of its modulus. Inverting adds 3.
     */
    private static final double DISCRETE_UNITS = Outward.HYPERBOLIC_UNITS + Outward.ELEMENTARY_UNITS + 1 + 3 + 3;

    /** The absolute errors of a and b together, in units of {@link Coefficients#size}, which has no more itself. */
    static final double ERROR_UNITS = Math.max(VAALER_UNITS, DISCRETE_UNITS);

    /** The largest θ per unit of weight for which the square of sinh(θ/2) is far from overflowing. */
    private static final double STEEPEST_TILT = 600;

    /**
     * The same for {@link #local} coefficients. With 6 units in each hyperbolic function and 4.4 in the sine, a part of the
     * cotangent has 28, and its factors and sums add 8. The cosine's 6 absolute units make under 9 of the size, and b has 3.
     */
    static final double LOCAL_UNITS = Math.max(ERROR_UNITS, 28 + 8 + 9 + 3);

    final long degree;
    final boolean isExact;
    private final boolean isLocal;
    private final double thetaPeriod;
    private final double points;

    /** Takes the least degree wanted. */
    Kernel(TiltedMeasure items, Period period, long wanted) {
        thetaPeriod = items.theta() * period.length();
        points = Math.scalb(1.0, period.exponent());
        // Exactness is worth a few times the terms.
        isExact = points / 2 <= 4.0 * (double) wanted;
        degree = isExact ? (long) (points / 2) : wanted;
        isLocal = items.wantsLocalRadius() && thetaPeriod <= 2.0 * (double) degree;
        if (isExact && thetaPeriod / points > STEEPEST_TILT) {
            throw new WorkMeter.Exhausted();
        }
    }

    /**
     * Bounds what terms of modulus at most 1 can add to the estimate and the radius together. In the first two kernels |a| ≤
     * 1/(2k) and Σ|b| ≤ 1, so half of this would do, and its rounding does not matter.
     */
    double weightOfAllTerms() {
        return 3 + Math.log((double) degree);
    }

    Coefficients at(long k) {
        return isExact ? discrete(k) : isLocal ? local(k) : vaaler(k);
    }

    /** @param size a bound on |a| + |b| */
    record Coefficients(double estimateRe, double estimateIm, double radiusRe, double radiusIm, double size) {}

    private Coefficients vaaler(long k) {
        double angle = 2 * Math.PI * (double) k;
        double norm = thetaPeriod * thetaPeriod + angle * angle;
        double re = thetaPeriod / norm;
        double im = -angle / norm;
        double terms = (double) (degree + 1);
        if (k == 0) {
            return new Coefficients(re, 0, 1 / terms, 0, re + 1 / terms);
        }
        double u = (double) k / terms;
        double rest = (double) (degree + 1 - k) / terms;
        double cotangent = u <= rest ? 1 / Math.tan(Math.PI * u) : -1 / Math.tan(Math.PI * rest);
        double smoothing = 2 * (Math.PI * u * rest * cotangent + u);
        double fejer = rest / terms;
        return new Coefficients(
                smoothing * re,
                smoothing * im,
                fejer * (1 + thetaPeriod * re),
                fejer * thetaPeriod * im,
                2 / Math.sqrt(norm) + 2 * fejer);
    }

    /**
     * Graham and Vaaler's extremal functions for the exponential itself ("A class of extremal functions for the Fourier
     * transform", Trans. AMS 265, 1981). They differ by Fejér's kernel alone, so only the mass near the capacity adds to the
     * radius. With h = θP/2(N + 1) and C = coth(h + iπu), (N + 1)a = (1 - u)C + (ih/π)(C - coth h). As h ≤ 1 and
     * sin πu ≥ πu(1 - u), |a| is below 1/(2k) + 1/(N + 1), which {@link #weightOfAllTerms} covers.
     */
    private Coefficients local(long k) {
        double terms = (double) (degree + 1);
        double h = thetaPeriod / terms / 2;
        double sinh = Math.sinh(h);
        double cosh = Math.cosh(h);
        double atZero = cosh / sinh;
        if (k == 0) {
            return new Coefficients(atZero / terms / 2, 0, 0.5 / terms, 0, (atZero + 1) / terms / 2);
        }
        double u = (double) k / terms;
        double rest = (double) (degree + 1 - k) / terms;
        double angle = Math.PI * Math.min(u, rest);
        double sine = Math.sin(angle);
        double norm = sinh * sinh + sine * sine;
        double re = sinh * cosh / norm;
        double im = (u <= rest ? -sine : sine) * Math.cos(angle) / norm;
        double slope = h / Math.PI;
        return new Coefficients(
                (rest * re - slope * im) / terms,
                (rest * im + slope * (re - atZero)) / terms,
                rest / terms,
                0,
                ((rest + slope) * (re + Math.abs(im) + 1) + slope * atZero) / terms);
    }

    /** The transform of e^(-θx) over x = 1/2, 3/2, ... is 1 / (2 sinh((θ + iω)/2)). */
    private Coefficients discrete(long k) {
        double halfTheta = thetaPeriod / points / 2;
        double halfOmega = Math.PI * (double) k / points;
        double re = Math.sinh(halfTheta) * Math.cos(halfOmega);
        double im = Math.cosh(halfTheta) * Math.sin(halfOmega);
        double norm = re * re + im * im;
        double factor = (k == 0 || k == degree ? 0.5 : 1) / points;
        return new Coefficients(factor * re / norm, -factor * im / norm, 0, 0, factor / Math.sqrt(norm));
    }
}
