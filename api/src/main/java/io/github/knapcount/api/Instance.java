package io.github.knapcount.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A question for knapcount: how many subsets of these weights have a sum of at most the capacity? Weights and capacity
 * may be of any size and sign, and may be decimals. All comparisons are exact.
 *
 * @since 0.1.0
 */
public final class Instance {
    private final Weights weights;
    private final int scale;
    private final BigDecimal capacity;

    private Instance(Weights weights, int scale, BigDecimal capacity) {
        this.weights = weights;
        this.scale = scale;
        this.capacity = capacity;
    }

    /** Returns an instance with these weights and this capacity. The array is copied. */
    public static Instance of(long[] weights, long capacity) {
        return new Instance(Weights.of(weights), 0, BigDecimal.valueOf(capacity));
    }

    /** Returns an instance of integers of any size. For decimals, use {@link #builder()}. */
    public static Instance of(Weights weights, BigInteger capacity) {
        return new Instance(weights, 0, new BigDecimal(capacity));
    }

    /** Starts an instance without items. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of items. */
    public int size() {
        return weights.size();
    }

    /**
     * Returns the weight of an item. Items are numbered from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such item
     */
    public BigDecimal weight(int item) {
        return new BigDecimal(weights.get(item), scale);
    }

    /** Returns the sum of all weights. */
    public BigDecimal totalWeight() {
        return new BigDecimal(weights.total(), scale);
    }

    /** Returns the largest total weight that fits. */
    public BigDecimal capacity() {
        return capacity;
    }

    /** Returns the same items under another capacity. */
    public Instance withCapacity(BigDecimal newCapacity) {
        return new Instance(weights, scale, newCapacity);
    }

    /** Returns the number of decimal places by which weights are shifted to make them all integers. */
    public int scale() {
        return scale;
    }

    /** Returns the weights times {@code 10^scale()}. */
    public Weights integerWeights() {
        return weights;
    }

    /** Returns the capacity times {@code 10^scale()}, rounded down, which leaves the same subsets fitting. */
    public BigInteger integerCapacity() {
        return capacity.scaleByPowerOfTen(scale).setScale(0, RoundingMode.FLOOR).toBigInteger();
    }

    @Override
    public String toString() {
        return "weights " + weights.describe(scale) + ", capacity " + capacity;
    }

    /**
     * Collects items one at a time. Not safe for use by several threads.
     *
     * @since 0.1.0
     */
    public static final class Builder {
        private final DecimalList items = new DecimalList();
        private @Nullable BigDecimal capacity;

        private Builder() {}

        /** Adds an item with this weight. */
        public Builder add(long weight) {
            items.add(weight, 0);
            return this;
        }

        /** Adds the weight {@code unscaled · 10^-scale} without creating an object for it. */
        public Builder add(long unscaled, int scale) {
            items.add(unscaled, scale);
            return this;
        }

        /** Adds an item with this weight. */
        public Builder add(BigInteger weight) {
            items.add(weight, 0);
            return this;
        }

        /** Adds an item with this weight. */
        public Builder add(BigDecimal weight) {
            items.add(weight.unscaledValue(), weight.scale());
            return this;
        }

        /** Sets the largest total weight that fits. */
        public Builder capacity(long value) {
            return capacity(BigDecimal.valueOf(value));
        }

        /** Sets the largest total weight that fits. */
        public Builder capacity(BigDecimal value) {
            capacity = value;
            return this;
        }

        /**
         * Returns the instance.
         *
         * @throws IllegalStateException if no capacity was given
         */
        public Instance build() {
            if (capacity == null) {
                throw new IllegalStateException("an instance needs a capacity");
            }
            return new Instance(items.toIntegers(), items.commonScale(), capacity);
        }
    }
}
