package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.numerics.Outward;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mass of all choices of a sum without an unlimited item. */
public final class TotalMass {
    /** A larger total is not worth every digit. */
    private static final double MOST_EXACT_BITS = 1 << 24;

    private TotalMass() {}

    /** Returns every digit where the masses are whole and the number is not huge, and else a certified interval. */
    public static Count of(IndependentSum sum) {
        LogProduct product = new LogProduct();
        for (int variable = 0; variable < sum.variables(); variable++) {
            int outcomes = sum.firstOutcome(variable + 1) - sum.firstOutcome(variable);
            double total = (double) sum.bound(variable);
            for (int i = 0; i < outcomes; i++) {
                total += sum.mass(sum.firstOutcome(variable) + i);
            }
            if (total == 0) {
                return Count.exactly(BigInteger.ZERO);
            }
            double log = total == 1 ? 0 : Math.log(total);
            product.multiply(log, outcomes + Outward.ELEMENTARY_UNITS * Math.abs(log), (double) sum.copies(variable));
        }
        return sum.hasWholeMasses() && (double) product.estimate().exponent() <= MOST_EXACT_BITS
                ? Count.exactly(exactly(sum))
                : Count.certified(product.lower(), product.estimate(), product.upper());
    }

    private static BigInteger exactly(IndependentSum sum) {
        Map<BigInteger, Long> powers = new HashMap<>();
        for (int variable = 0; variable < sum.variables(); variable++) {
            BigInteger total = BigInteger.valueOf(sum.bound(variable));
            for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
                total = total.add(BigInteger.valueOf((long) sum.mass(outcome)));
            }
            powers.merge(total, sum.copies(variable), Long::sum);
        }
        powers.remove(BigInteger.ONE);
        // Pairing factors of like size keeps the product subquadratic.
        Deque<BigInteger> factors = new ArrayDeque<>(List.of(BigInteger.ONE));
        powers.forEach((total, power) -> factors.add(total.pow(Math.toIntExact(power))));
        while (factors.size() > 1) {
            factors.add(factors.remove().multiply(factors.remove()));
        }
        return factors.remove();
    }
}
