package io.github.knapcount.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of a sum that a question is about. A {@code double} is read as it prints, so 0.1 means exactly one tenth.
 *
 * @since 0.2.0
 */
public final class SumRange {
    private final @Nullable BigDecimal low;
    private final @Nullable BigDecimal high;
    private final boolean open;

    private SumRange(@Nullable BigDecimal low, @Nullable BigDecimal high, boolean open) {
        this.low = low;
        this.high = high;
        this.open = open;
    }

    /**
     * Returns the sums of at most {@code x}.
     *
     * @throws NumberFormatException if {@code x} is not finite
     */
    public static SumRange atMost(Number x) {
        return new SumRange(null, decimal(x), false);
    }

    /**
     * Returns the sums of less than {@code x}.
     *
     * @throws NumberFormatException if {@code x} is not finite
     */
    public static SumRange below(Number x) {
        return new SumRange(null, decimal(x), true);
    }

    /**
     * Returns the sums of at least {@code x}.
     *
     * @throws NumberFormatException if {@code x} is not finite
     */
    public static SumRange atLeast(Number x) {
        return new SumRange(decimal(x), null, false);
    }

    /**
     * Returns the sums of more than {@code x}.
     *
     * @throws NumberFormatException if {@code x} is not finite
     */
    public static SumRange above(Number x) {
        return new SumRange(decimal(x), null, true);
    }

    /**
     * Returns the sums equal to {@code x}. If all masses are whole numbers, this range is counted exactly or the call
     * fails.
     *
     * @throws NumberFormatException if {@code x} is not finite
     */
    public static SumRange exactly(Number x) {
        return new SumRange(decimal(x), decimal(x), false);
    }

    /**
     * Returns the sums from {@code low} to {@code high}, both included. A range of one value behaves like
     * {@link #exactly}.
     *
     * @throws NumberFormatException if an end is not finite
     */
    public static SumRange between(Number low, Number high) {
        return new SumRange(decimal(low), decimal(high), false);
    }

    /** Returns the least integer that is in the range when divided by {@code 10^scale}, if it has a lower end. */
    public Optional<BigInteger> lowest(int scale) {
        return Optional.ofNullable(low).map(end -> ceiling(end, scale));
    }

    /** Returns the largest integer that is in the range when divided by {@code 10^scale}, if it has an upper end. */
    public Optional<BigInteger> highest(int scale) {
        return Optional.ofNullable(high).map(end -> ceiling(end.negate(), scale).negate());
    }

    @Override
    public String toString() {
        if (low == null || high == null) {
            return low == null ? (open ? "below " : "at most ") + high : (open ? "above " : "at least ") + low;
        }
        return low.compareTo(high) == 0 ? "exactly " + low : "from " + low + " to " + high;
    }

    private BigInteger ceiling(BigDecimal end, int scale) {
        BigInteger nearest = end.scaleByPowerOfTen(scale)
                .setScale(0, open ? RoundingMode.FLOOR : RoundingMode.CEILING)
                .toBigInteger();
        return open ? nearest.add(BigInteger.ONE) : nearest;
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    }
}
