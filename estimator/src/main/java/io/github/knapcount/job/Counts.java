package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import java.math.BigInteger;

/** Arithmetic on counts that keeps their intervals true. */
final class Counts {
    private Counts() {}

    /** Returns {@code 2^items} less an exact or certified count. */
    static Count complement(Count count, int items) {
        if (count.exact().isPresent()) {
            return Count.exactly(
                    BigInteger.ONE.shiftLeft(items).subtract(count.exact().get()));
        }
        Magnitude all = Magnitude.ONE.timesPowerOfTwo(items);
        return Count.certified(
                all.minus(count.upper()).times(1 - 0x1p-51),
                all.minus(count.estimate()),
                all.minus(count.lower()).times(1 + 0x1p-51));
    }
}
