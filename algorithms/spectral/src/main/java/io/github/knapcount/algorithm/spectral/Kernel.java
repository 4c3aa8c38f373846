package io.github.knapcount.algorithm.spectral;

/**
 * The coefficients that turn the terms into bounds: the wrapped-around μ is within Σ Re(b_k χ_k) of Σ Re(a_k χ_k), over
 * k from 0 to the degree. For k ≥ 1 the moduli of all coefficients add up to less than 3 + ln(degree).
 *
 * <p>These are Vaaler's polynomials for a function of bounded variation ("Some extremal functions in Fourier analysis",
 * 1985). If the degree reaches P/2, the weights are integers on a cycle of P points, and the discrete Fourier transform
 * is exact with b = 0.
 */
final class Kernel {
    /** The absolute error of a computed coefficient, in units of 2^-53 times {@link Coefficients#size}. */
    static final double ERROR_UNITS = 64;

    final long degree;
    final boolean isExact;
    private final double thetaPeriod;
    private final double points;

    /** Takes the least degree wanted. */
    Kernel(TiltedItems items, Period period, long wanted) {
        thetaPeriod = items.theta * period.length();
        points = Math.scalb(1.0, period.exponent());
        // Exactness is worth a few times the terms.
        isExact = points / 2 <= 4.0 * (double) wanted;
        degree = isExact ? (long) (points / 2) : wanted;
    }

    /** Bounds what terms of modulus at most 1 can add to the estimate and the radius together. */
    double weightOfAllTerms() {
        return 3 + Math.log((double) degree);
    }

    Coefficients at(long k) {
        return isExact ? discrete(k) : vaaler(k);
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
