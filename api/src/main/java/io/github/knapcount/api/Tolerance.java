package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which sums are tied, for numbers that were rounded before they were written down. */
public final class Tolerance {
    /** Reads every digit literally: only equal sums are tied. */
    public static final Tolerance NONE = new Tolerance(BigDecimal.ZERO);

    /**
     * Ties what differs by no more than the rounding that the digits show, as those of {@code BigDecimal.valueOf(1.0 /
     * 3)} do. Numbers that show none are read literally.
     */
    public static final Tolerance ROUNDING = new Tolerance(null);

    private final @Nullable BigDecimal amount;

    private Tolerance(@Nullable BigDecimal amount) {
        this.amount = amount;
    }

    /**
     * Ties a sum with whatever it is compared to, if the two differ by at most {@code amount}.
     *
     * @throws IllegalArgumentException if the amount is negative
     */
    public static Tolerance of(BigDecimal amount) {
        if (amount.signum() < 0) {
            throw new IllegalArgumentException("a tolerance must not be negative, but is " + amount);
        }
        return amount.signum() == 0 ? NONE : new Tolerance(amount);
    }

    /** Returns the amount, which only {@link #ROUNDING} lacks. */
    public Optional<BigDecimal> amount() {
        return Optional.ofNullable(amount);
    }

    @Override
    public String toString() {
        return amount == null ? "the numbers' rounding" : amount.toString();
    }
}
