package io.github.knapcount.numerics;

import io.github.knapcount.api.Count;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;

/**
 * A subset weighs more than T exactly when the other items weigh at most ΣW - T - 1. So the subsets that do not fit are
 * the solutions of another knapsack, the <em>complement</em>.
 */
public final class Complement {
    private Complement() {}

    /** Returns the complement's capacity. */
    public static BigInteger capacity(Knapsack knapsack) {
        return knapsack.weights().total().subtract(knapsack.capacity()).subtract(BigInteger.ONE);
    }

    /** Tells whether the complement has the smaller capacity. */
    public static boolean isSmaller(Knapsack knapsack) {
        return capacity(knapsack).compareTo(knapsack.capacity()) < 0;
    }

    /** Returns the complement in normal form. */
    public static Reduction of(Knapsack knapsack) {
        return Reduction.of(knapsack.weights(), capacity(knapsack));
    }

    /** Returns {@code 2^items} less a count. */
    public static BigInteger count(BigInteger count, int items) {
        return BigInteger.ONE.shiftLeft(items).subtract(count);
    }

    /** Returns {@code 2^items} less an exact or certified count. */
    public static Count count(Count count, int items) {
        return Intervals.minus(Count.exactly(BigInteger.ONE.shiftLeft(items)), count);
    }
}
