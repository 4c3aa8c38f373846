package io.github.knapcount.spi;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Weights;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Brings any instance to the normal form of {@link Knapsack}, in linear time.
 *
 * <p>An item of weight {@code -a} becomes one of weight {@code a}, taken exactly when the original is left out, and the
 * capacity grows by {@code a}. Items above the capacity are then never taken. <em>Free</em> items may be taken or not,
 * whatever else is: those of weight zero, or all that remain if they fit together. The rest form the <em>core</em>.
 *
 * @since 0.1.0
 */
public final class Reduction {
    private final Weights magnitudes;
    private final BigInteger capacity;
    private final int freeCount;
    private final @Nullable Knapsack core;

    private Reduction(Weights weights, BigInteger signedCapacity) {
        magnitudes = weights.min().signum() < 0 ? absolute(weights) : weights;
        capacity =
                signedCapacity.add(magnitudes.total().subtract(weights.total()).shiftRight(1));
        if (capacity.signum() < 0) {
            freeCount = 0;
            core = null;
            return;
        }
        boolean allUsable = magnitudes.min().signum() > 0 && magnitudes.max().compareTo(capacity) <= 0;
        Weights usable = allUsable ? magnitudes : magnitudes.select(itemsBetween(1, capacity));
        int zeros = allUsable ? 0 : itemsBetween(0, BigInteger.ZERO).length;
        if (usable.total().compareTo(capacity) <= 0) {
            freeCount = zeros + usable.size();
            core = null;
        } else {
            BigInteger divisor = commonDivisor(usable);
            freeCount = zeros;
            core = new Knapsack(divide(usable, divisor), capacity.divide(divisor));
        }
    }

    /** Reduces the instance with these weights and this capacity. */
    public static Reduction of(Weights weights, BigInteger capacity) {
        return new Reduction(weights, capacity);
    }

    /** Reduces an instance, after its decimals are scaled to integers. */
    public static Reduction of(Instance instance) {
        return of(instance.integerWeights(), instance.integerCapacity());
    }

    /** Tells whether any subset fits. If one does, the count is {@code 2^freeCount()} times the core's, if any. */
    public boolean isFeasible() {
        return capacity.signum() >= 0;
    }

    /** Returns the part that needs an algorithm, if there is one. */
    public Optional<Knapsack> core() {
        return Optional.ofNullable(core);
    }

    /** Returns the number of free items. */
    public int freeCount() {
        return freeCount;
    }

    /** Returns the original index of each free item, ascending. */
    public int[] freeItems() {
        return itemsBetween(0, core == null ? capacity : BigInteger.ZERO);
    }

    /** Returns the original index of each item of the core, ascending. */
    public int[] coreItems() {
        return core == null ? new int[0] : itemsBetween(1, capacity);
    }

    @Override
    public String toString() {
        return !isFeasible() ? "no subset fits" : freeCount + " free items" + (core == null ? "" : " and " + core);
    }

    private int[] itemsBetween(int least, BigInteger most) {
        int[] items = new int[magnitudes.size()];
        int found = 0;
        long mostAsLong = most.max(BigInteger.valueOf(-1))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        for (int i = 0; i < items.length; i++) {
            if (magnitudes.fitLongs()
                    ? magnitudes.getLong(i) >= least && magnitudes.getLong(i) <= mostAsLong
                    : magnitudes.get(i).signum() >= least && magnitudes.get(i).compareTo(most) <= 0) {
                items[found++] = i;
            }
        }
        return Arrays.copyOf(items, found);
    }

    private static Weights absolute(Weights weights) {
        return map(weights, BigInteger::abs);
    }

    private static Weights divide(Weights weights, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? weights : map(weights, weight -> weight.divide(divisor));
    }

    /** Applies a function that gives no weight more bits, without creating an object per item where longs suffice. */
    private static Weights map(Weights weights, UnaryOperator<BigInteger> function) {
        if (weights.fitLongs()) {
            long[] values = new long[weights.size()];
            Arrays.setAll(values, i -> function.apply(weights.get(i)).longValue());
            return Weights.of(values);
        }
        BigInteger[] values = new BigInteger[weights.size()];
        Arrays.setAll(values, i -> function.apply(weights.get(i)));
        return Weights.of(values);
    }

    private static BigInteger commonDivisor(Weights weights) {
        BigInteger divisor = weights.min();
        for (int i = 0; i < weights.size() && !divisor.equals(BigInteger.ONE); i++) {
            if (!weights.fitLongs() || weights.getLong(i) % divisor.longValue() != 0) {
                divisor = divisor.gcd(weights.get(i));
            }
        }
        return divisor;
    }
}
