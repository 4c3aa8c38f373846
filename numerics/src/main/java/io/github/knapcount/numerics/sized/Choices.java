package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.sums.Masses;
import java.math.BigInteger;

/** Binomial coefficients. */
public final class Choices {
    /** Every digit of a larger coefficient would take longer than counting does. */
    private static final int MOST_EXACT_FACTORS = 1 << 14;

    private Choices() {}

    /** Returns the number of ways to choose k of n, exactly unless both k and n - k are large. */
    public static Count of(int n, int k) {
        int factors = Math.min(k, n - k);
        if (factors <= MOST_EXACT_FACTORS) {
            return Count.exactly(exactly(n, k));
        }
        Magnitude ways = Magnitude.ONE;
        for (int i = 0; i < factors; i++) {
            ways = ways.times((n - i) / (i + 1.0));
        }
        return Masses.REAL.count(ways, 2.0 * factors);
    }

    /** Returns every digit. */
    public static BigInteger exactly(int n, int k) {
        int factors = Math.min(k, n - k);
        return factors < 0 ? BigInteger.ZERO : product(n - factors, n).divide(product(0, factors));
    }

    /** Multiplies the integers above {@code from} up to {@code to}. */
    private static BigInteger product(int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from <= 1
                ? BigInteger.valueOf(to > from ? to : 1)
                : product(from, middle).multiply(product(middle, to));
    }
}
