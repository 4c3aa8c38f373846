package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Streams the coefficients of {@code P = Π (1 + x^w)^m} at a cost that does not grow with the multiplicities {@code m}.
 *
 * <p>The logarithmic derivative gives {@code x P' = Σ m w x^w Q_w}, where {@code Q_w = P / (1 + x^w)}. So {@code k P[k]
 * = Σ m w Q_w[k - w]} and {@code Q_w[k] = P[k] - Q_w[k - w]}: a few big-integer operations a cell and distinct weight,
 * and only the last {@code w} coefficients of each {@code Q_w} are kept.
 */
final class Recurrence {
    private final BigInteger[] factors;
    private final BigInteger[][] quotients;
    private int cell;
    private BigInteger atMost = BigInteger.ONE;

    Recurrence(int[] weights, int[] copies) {
        factors = new BigInteger[weights.length];
        quotients = new BigInteger[weights.length][];
        for (int g = 0; g < weights.length; g++) {
            factors[g] = BigInteger.valueOf((long) weights[g] * copies[g]);
            quotients[g] = new BigInteger[weights[g]];
            Arrays.fill(quotients[g], BigInteger.ZERO);
            quotients[g][0] = BigInteger.ONE;
        }
    }

    /** Returns how many subsets weigh at most {@code room}, which must not fall from call to call. */
    BigInteger countAtMost(int room, Meter meter) {
        while (cell < room) {
            cell++;
            BigInteger sum = BigInteger.ZERO;
            for (int g = 0; g < factors.length; g++) {
                sum = sum.add(quotients[g][cell % quotients[g].length].multiply(factors[g]));
            }
            BigInteger coefficient = sum.divide(BigInteger.valueOf(cell));
            for (BigInteger[] ring : quotients) {
                ring[cell % ring.length] = coefficient.subtract(ring[cell % ring.length]);
            }
            atMost = atMost.add(coefficient);
            meter.advance(1);
        }
        return atMost;
    }
}
