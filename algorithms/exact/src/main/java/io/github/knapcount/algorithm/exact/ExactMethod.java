package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;

/** One way to count a knapsack, with its estimated cost. The estimates never affect the count. */
interface ExactMethod {
    /** Returns the name under which the method is reported. */
    String method();

    /** Returns the estimated time on one core. */
    double seconds();

    /** Returns the estimated peak memory. */
    double bytes();

    /** Returns the count of the original knapsack. */
    BigInteger count(Context context);
}
