package io.github.knapcount.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of independent variables. A variable is a list of <em>outcomes</em>, each a value with a <em>mass</em>, of which
 * exactly one is chosen. The mass of a choice for all variables is the product of its outcomes' masses. With masses of
 * 1, the total mass of some choices is their number; with probabilities, it is their probability.
 *
 * <pre>{@code
 * IndependentSum loss = IndependentSum.builder()
 *         .addItem(250_000, 0.02)
 *         .addItem(40_000, 0.1).repeat(300)
 *         .build();
 * }</pre>
 *
 * <p>Values are compared exactly. Variables and their outcomes are numbered from 0, in the order in which they were added.
 *
 * @since 0.2.0
 */
public final class IndependentSum {
    /** The bound of an item that may be taken any number of times. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** The largest number of copies of one variable, and the largest bound other than {@link #UNLIMITED}. */
    public static final long MAX_REPEATS = 1_000_000_000;

    /** The largest number of outcomes of one variable. */
    public static final int MAX_OUTCOMES = 1_000_000;

    private static final int MAX_TOTAL_OUTCOMES = 500_000_000;
    private static final double LEAST_MASS = 1e-300;
    private static final double LARGEST_MASS = 1e300;

    private final Weights values;
    private final int scale;
    private final double[] masses;
    private final int[] firsts;
    private final long[] copies;
    private final long[] bounds;
    private final boolean counts;

    private IndependentSum(Builder builder) {
        values = builder.values.toIntegers();
        scale = builder.values.commonScale();
        masses = Arrays.copyOf(builder.masses, builder.outcomes);
        firsts = Arrays.copyOf(builder.firsts, builder.variables + 1);
        copies = builder.copies.clone();
        bounds = builder.bounds.clone();
        counts = builder.counts;
    }

    /** Starts an empty sum. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of variables, each counted once however often it is repeated. */
    public int variables() {
        return firsts.length - 1;
    }

    /**
     * Returns the number of a variable's first outcome. For {@link #variables()} that is the number of all outcomes.
     *
     * @throws IndexOutOfBoundsException unless {@code variable} is from 0 to {@link #variables()}
     */
    public int firstOutcome(int variable) {
        return firsts[variable];
    }

    /** Returns how many independent copies of a variable the sum has. */
    public long copies(int variable) {
        return variable < copies.length ? copies[variable] + 1 : 1;
    }

    /**
     * Returns the bound of an item from {@link Builder#addUpTo(long, long)}, whose one outcome is taken from 0 to that
     * many times. It is 0 for any other variable.
     */
    public long bound(int variable) {
        return variable < bounds.length ? bounds[variable] : 0;
    }

    /**
     * Returns the mass of an outcome.
     *
     * @throws IndexOutOfBoundsException if there is no such outcome
     */
    public double mass(int outcome) {
        return masses[outcome];
    }

    /** Tells whether every mass was given as a whole number below 2^53, so that answers can be exact. */
    public boolean hasWholeMasses() {
        return counts;
    }

    /** Returns the value of each outcome times {@code 10^scale()}. */
    public Weights integerValues() {
        return values;
    }

    /** Returns the number of decimal places by which values are shifted to make them all integers. */
    public int scale() {
        return scale;
    }

    @Override
    public String toString() {
        return "sum of " + variables() + " variables with the values " + values.describe(scale);
    }

    /**
     * Collects variables. A {@code double} value is read as it prints, so 0.1 and 0.2 add up to 0.3. A mass is
     * 0, or from 1e-300 to 1e300. A method that throws {@link IllegalArgumentException} adds nothing. A builder is not
     * safe for use by several threads.
     *
     * @since 0.2.0
     */
    public static final class Builder {
        private final DecimalList values = new DecimalList();
        private double[] masses = new double[16];
        private int[] firsts = new int[16];

        /** The copies beyond the first. This and the bounds end with the last variable that has any. */
        private long[] copies = {};

        private long[] bounds = {};
        private int outcomes;
        private int variables;
        private boolean counts = true;

        private Builder() {}

        /** Adds an item that is left out or taken. Its outcomes are 0 and the weight, each of mass 1. */
        public Builder addItem(long weight) {
            return addGroup(0, weight);
        }

        /** Adds an item that is left out or taken. */
        public Builder addItem(BigDecimal weight) {
            return addGroup(List.of(BigDecimal.ZERO, weight));
        }

        /**
         * Adds an item that is taken with a probability. Its outcomes are 0 and the weight.
         *
         * @throws IllegalArgumentException unless the probability is from 0 to 1, or if it or its complement is
         *     positive but below 1e-300
         * @throws NumberFormatException if an argument is not finite
         */
        public Builder addItem(double weight, double probability) {
            return addItem(BigDecimal.valueOf(weight), BigDecimal.valueOf(probability));
        }

        /**
         * Adds an item that is taken with a probability.
         *
         * @throws IllegalArgumentException unless the probability is from 0 to 1, or if it or its complement is
         *     positive but below 1e-300
         */
        public Builder addItem(long weight, double probability) {
            return addItem(BigDecimal.valueOf(weight), BigDecimal.valueOf(probability));
        }

        /**
         * Adds an item that is taken with a probability. The probability of leaving it out is computed in decimals, so
         * it stays accurate when it is tiny.
         *
         * @throws IllegalArgumentException unless the probability is from 0 to 1, or if it or its complement is
         *     positive but below 1e-300
         */
        public Builder addItem(BigDecimal weight, BigDecimal probability) {
            BigDecimal rest = BigDecimal.ONE.subtract(probability, MathContext.DECIMAL128);
            if (probability.signum() < 0 || rest.signum() < 0) {
                throw new IllegalArgumentException("a probability must be from 0 to 1, but is " + probability);
            }
            start(2, mass(rest), mass(probability));
            counts &= probability.signum() == 0 || rest.signum() == 0;
            values.add(0, 0);
            add(weight);
            return this;
        }

        /**
         * Adds a group of alternatives, each of mass 1.
         *
         * @throws IllegalArgumentException if there are none, or more than {@link #MAX_OUTCOMES}
         */
        public Builder addGroup(long... alternatives) {
            return addGroup(alternatives, ones(alternatives.length));
        }

        /**
         * Adds a group of alternatives, each of mass 1.
         *
         * @throws IllegalArgumentException if there are none, or more than {@link #MAX_OUTCOMES}
         */
        public Builder addGroup(List<BigDecimal> alternatives) {
            return addGroup(alternatives, ones(alternatives.size()));
        }

        /**
         * Adds a group of alternatives with their masses.
         *
         * @throws IllegalArgumentException if the lengths differ or are not from 1 to {@link #MAX_OUTCOMES}, or a mass
         *     is out of range
         */
        public Builder addGroup(long[] alternatives, double[] masses) {
            start(alternatives.length, masses);
            for (long value : alternatives) {
                values.add(value, 0);
            }
            return this;
        }

        /**
         * Adds a group of alternatives with their masses.
         *
         * @throws IllegalArgumentException if the lengths differ or are not from 1 to {@link #MAX_OUTCOMES}, or a mass
         *     is out of range
         * @throws NumberFormatException if an alternative is not finite
         */
        public Builder addGroup(double[] alternatives, double[] masses) {
            return addGroup(
                    Arrays.stream(alternatives).mapToObj(BigDecimal::valueOf).toList(), masses);
        }

        /**
         * Adds a group of alternatives with their masses.
         *
         * @throws IllegalArgumentException if the lengths differ or are not from 1 to {@link #MAX_OUTCOMES}, or a mass
         *     is out of range
         */
        public Builder addGroup(List<BigDecimal> alternatives, double[] masses) {
            start(alternatives.size(), masses);
            alternatives.forEach(this::add);
            return this;
        }

        /**
         * Adds a group of alternatives with their masses. The masses are stored as doubles, and the guarantees allow
         * for that rounding.
         *
         * @throws IllegalArgumentException if the lengths differ or are not from 1 to {@link #MAX_OUTCOMES}, or a mass
         *     is out of range
         */
        public Builder addGroup(List<BigDecimal> alternatives, List<BigDecimal> masses) {
            addGroup(alternatives, masses.stream().mapToDouble(Builder::mass).toArray());
            counts = counts
                    && masses.stream()
                            .allMatch(mass -> mass.stripTrailingZeros().scale() <= 0);
            return this;
        }

        /**
         * Adds an item that is taken from 0 to {@code bound} times, each with mass 1.
         *
         * @throws IllegalArgumentException unless the bound is from 0 to {@link #MAX_REPEATS}, or is {@link #UNLIMITED}
         *     with a positive weight
         */
        public Builder addUpTo(long weight, long bound) {
            return addUpTo(BigDecimal.valueOf(weight), bound);
        }

        /**
         * Adds an item that is taken from 0 to {@code bound} times, each with mass 1.
         *
         * @throws IllegalArgumentException unless the bound is from 0 to {@link #MAX_REPEATS}, or is {@link #UNLIMITED}
         *     with a positive weight
         */
        public Builder addUpTo(BigDecimal weight, long bound) {
            if (bound < 0 || (bound > MAX_REPEATS && bound != UNLIMITED)) {
                throw new IllegalArgumentException(
                        "a bound must be from 0 to " + MAX_REPEATS + " or unlimited, but is " + bound);
            }
            if (bound == UNLIMITED && weight.signum() <= 0) {
                throw new IllegalArgumentException("an item without a bound needs a positive weight, but has " + weight
                        + ": there would be infinitely many solutions");
            }
            if (bound == 0) {
                // The second outcome keeps the weight, and is never chosen.
                return addGroup(List.of(BigDecimal.ZERO, weight), new double[] {1, 0});
            }
            addGroup(List.of(weight));
            bounds = withLast(bounds, bound);
            return this;
        }

        /**
         * Replaces the last variable by {@code times} independent copies of it. The copies take no extra memory.
         *
         * @throws IllegalArgumentException unless there are from 1 to {@link #MAX_REPEATS}
         * @throws IllegalStateException if no variable was added
         */
        public Builder repeat(long times) {
            if (variables == 0) {
                throw new IllegalStateException("add a variable before repeating it");
            }
            if (times < 1 || times > MAX_REPEATS) {
                throw new IllegalArgumentException("repeats must be from 1 to " + MAX_REPEATS + ", but are " + times);
            }
            if (times > 1 || variables <= copies.length) {
                copies = withLast(copies, times - 1);
            }
            return this;
        }

        /** Returns the sum of the variables so far. */
        public IndependentSum build() {
            return new IndependentSum(this);
        }

        private void start(int size, double... own) {
            if (size != own.length || size < 1 || size > MAX_OUTCOMES || outcomes + size > MAX_TOTAL_OUTCOMES) {
                throw new IllegalArgumentException(
                        "a variable needs from 1 to " + MAX_OUTCOMES + " values and as many masses, but has " + size
                                + " and " + own.length + "; all together may have " + MAX_TOTAL_OUTCOMES);
            }
            boolean whole = true;
            for (double mass : own) {
                if (mass != 0 && !(mass >= LEAST_MASS && mass <= LARGEST_MASS)) {
                    throw outOfRange(mass);
                }
                whole &= mass == Math.rint(mass) && mass < 0x1p53;
            }
            counts &= whole;
            if (outcomes + size > masses.length) {
                masses = Arrays.copyOf(masses, (outcomes + size) / 2 * 3 + 2);
            }
            if (variables + 1 == firsts.length) {
                firsts = Arrays.copyOf(firsts, firsts.length / 2 * 3);
            }
            System.arraycopy(own, 0, masses, outcomes, size);
            outcomes += size;
            firsts[++variables] = outcomes;
        }

        private void add(BigDecimal value) {
            values.add(value.unscaledValue(), value.scale());
        }

        private long[] withLast(long[] byVariable, long value) {
            long[] grown =
                    variables <= byVariable.length ? byVariable : Arrays.copyOf(byVariable, variables / 2 * 3 + 2);
            grown[variables - 1] = value;
            return grown;
        }

        private static double mass(BigDecimal exact) {
            double mass = exact.doubleValue();
            if (mass == 0 && exact.signum() != 0) {
                throw outOfRange(exact);
            }
            return mass;
        }

        private static IllegalArgumentException outOfRange(Number mass) {
            return new IllegalArgumentException(
                    "a probability or mass must be 0, or from 1e-300 to 1e300, but is " + mass);
        }

        private static double[] ones(int length) {
            double[] ones = new double[length];
            Arrays.fill(ones, 1);
            return ones;
        }
    }
}
