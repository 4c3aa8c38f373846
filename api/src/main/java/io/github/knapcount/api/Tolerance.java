package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says when two sums count as equal (tied), for numbers that were rounded before they were written down.
 *
 * @since 0.2.0
 */
public final class Tolerance {
    /** Reads every digit literally: only equal sums are tied. */
    public static final Tolerance NONE = new Tolerance(BigDecimal.ZERO);

    /**
     * Treats sums as tied if rounding can explain their difference. This applies to numbers whose digits look rounded,
     * such as {@code BigDecimal.valueOf(1.0 / 3)}. Other numbers are read literally.
     */
    public static final Tolerance ROUNDING = new Tolerance(null);

    private final @Nullable BigDecimal amount;

    private Tolerance(@Nullable BigDecimal amount) {
        this.amount = amount;
    }

    /**
     * Returns the tolerance under which two values are tied if they differ by at most {@code amount}.
     *
     * @throws IllegalArgumentException if the amount is negative
     */
    public static Tolerance of(BigDecimal amount) {
        if (amount.signum() < 0) {
            throw new IllegalArgumentException("a tolerance must not be negative, but is " + amount);
        }
        return amount.signum() == 0 ? NONE : new Tolerance(amount);
    }

    /** Returns the largest difference that counts as a tie. It is empty for {@link #ROUNDING}. */
    public Optional<BigDecimal> amount() {
        return Optional.ofNullable(amount);
    }

    @Override
    public String toString() {
        return amount == null ? "the numbers' rounding" : amount.toString();
    }
}
