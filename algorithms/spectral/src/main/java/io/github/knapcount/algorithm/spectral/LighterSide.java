package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Complement;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A count written as offset ± 2^doublings times that of a core whose capacity is at most half its total weight. Above
 * half, μ would be too small for the series to resolve.
 *
 * <p>The subsets that do not fit are the solutions of the {@link Complement}. Normalising that instance
 * drops its heavy items, which can leave the capacity above half again, so the step is repeated.
 *
 * @param core null if its count is 1
 */
record LighterSide(
        BigInteger offset,
        boolean isSubtracted,
        int doublings,
        @Nullable Knapsack core) {
    /** Each further step drops an item, so after this many the core's whole count is lost in the offset's rounding. */
    private static final int MOST_STEPS = 64;

    static LighterSide of(Knapsack knapsack) {
        LighterSide side = new LighterSide(BigInteger.ZERO, false, 0, knapsack);
        for (int step = 0; step < MOST_STEPS; step++) {
            Knapsack core = side.core;
            if (core == null
                    || core.capacity().shiftLeft(1).compareTo(core.weights().total()) <= 0) {
                break;
            }
            side = side.complement(core);
        }
        return side;
    }

    boolean isComplement() {
        return offset.signum() != 0;
    }

    /** Turns bounds on the core's count into bounds on the whole count. */
    Count bounds(Magnitude lower, Magnitude upper) {
        if (!isComplement()) {
            return Count.certified(lower, upper);
        }
        Magnitude base = Magnitude.of(offset);
        Magnitude least = lower.timesPowerOfTwo(doublings);
        Magnitude most = upper.timesPowerOfTwo(doublings);
        Magnitude below = Outward.down(base, Outward.CONVERSION_UNITS);
        Magnitude above = Outward.up(base, Outward.CONVERSION_UNITS);
        return Count.certified(
                Outward.down(isSubtracted ? below.minus(most) : below.plus(least), 1),
                Outward.up(isSubtracted ? above.minus(least) : above.plus(most), 1));
    }

    private LighterSide complement(Knapsack heavy) {
        Reduction light = Complement.of(heavy);
        BigInteger all = BigInteger.ONE.shiftLeft(heavy.size() + doublings);
        return new LighterSide(
                isSubtracted ? offset.subtract(all) : offset.add(all),
                !isSubtracted,
                doublings + light.freeCount(),
                light.core().orElse(null));
    }
}
