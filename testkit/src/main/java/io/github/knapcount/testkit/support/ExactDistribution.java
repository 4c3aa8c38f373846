package io.github.knapcount.testkit.support;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The mass of every sum of some variables without bounds, by multiplying them out in 60 digits or, if whole, exactly. */
public final class ExactDistribution {
    private static final MathContext DIGITS = new MathContext(60);

    private final NavigableMap<BigInteger, BigDecimal> masses;

    /** Leaves out the given number of copies of the first variable. */
    public ExactDistribution(IndependentSum sum, int leftOut) {
        MathContext digits = sum.hasWholeMasses() ? MathContext.UNLIMITED : DIGITS;
        NavigableMap<BigInteger, BigDecimal> current = new TreeMap<>(Map.of(BigInteger.ZERO, BigDecimal.ONE));
        for (int variable = 0; variable < sum.variables(); variable++) {
            for (long copy = variable == 0 ? leftOut : 0; copy < sum.copies(variable); copy++) {
                NavigableMap<BigInteger, BigDecimal> next = new TreeMap<>();
                for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
                    BigInteger value = sum.integerValues().get(outcome);
                    BigDecimal mass = new BigDecimal(sum.mass(outcome), digits);
                    if (mass.signum() > 0) {
                        current.forEach((total, before) -> next.merge(
                                total.add(value), before.multiply(mass, digits), (a, b) -> a.add(b, digits)));
                    }
                }
                current = next;
            }
        }
        masses = current;
    }

    /** Returns the possible sums, ascending. */
    public List<BigInteger> sums() {
        return List.copyOf(masses.keySet());
    }

    /** Returns the mass of the sums from {@code low} to {@code high}. */
    public BigDecimal between(BigInteger low, BigInteger high) {
        return low.compareTo(high) > 0
                ? BigDecimal.ZERO
                : masses.subMap(low, true, high, true).values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Tells whether an interval contains a mass. */
    public static boolean holds(Count count, BigDecimal mass) {
        return count.exact().isPresent()
                ? new BigDecimal(count.exact().get()).compareTo(mass) == 0
                : count.lower().toBigDecimal(DIGITS).compareTo(mass) <= 0
                        && count.upper().toBigDecimal(DIGITS).compareTo(mass) >= 0;
    }
}
