package io.github.knapcount.algorithm.spectral;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic of 70 digits, against which the allowances are tested with no slack. */
final class Precise {
    static final MathContext DIGITS = new MathContext(70);
    static final BigDecimal PI = BigDecimalMath.pi(DIGITS);
    static final BigDecimal TWO = BigDecimal.valueOf(2);

    private Precise() {}

    static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }

    /** Returns e^(2πi · turns). */
    static BigComplex turn(BigDecimal turns) {
        BigDecimal angle = PI.multiply(TWO).multiply(turns, DIGITS);
        return BigComplex.valueOf(BigDecimalMath.cos(angle, DIGITS), BigDecimalMath.sin(angle, DIGITS));
    }

    static double distance(BigComplex truth, double re, double im) {
        return Math.hypot(distance(truth.re, re), distance(truth.im, im));
    }

    static double distance(BigDecimal truth, double computed) {
        return truth.subtract(exact(computed), DIGITS).abs().doubleValue();
    }
}
