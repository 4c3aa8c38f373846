package io.github.knapcount.numerics;

import io.github.knapcount.api.Weights;
import java.math.BigInteger;

/** Common divisors of many integers. */
public final class Divisors {
    private Divisors() {}

    /** Returns the greatest common divisor, or 1 if all are 0. */
    public static BigInteger common(Weights values) {
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < values.size() && !divisor.equals(BigInteger.ONE); i++) {
            if (!values.fitLongs() || divisor.signum() == 0 || values.getLong(i) % divisor.longValue() != 0) {
                divisor = divisor.gcd(values.get(i));
            }
        }
        return divisor.max(BigInteger.ONE);
    }
}
