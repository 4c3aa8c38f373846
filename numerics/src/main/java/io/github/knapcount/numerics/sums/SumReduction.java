package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Divisors;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.SumProblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Brings a tail of any sum to the normal form of {@link SumProblem}. An upper tail is the lower tail of the negated sum.
 * Each variable is shifted to start at 0, outcomes that never fit are dropped, and the values lose their common divisor.
 *
 * <p>An item that may be taken many times becomes several variables, the digits of its number of times: binary digits
 * if the threshold is its only real limit, and else one digit for each prime factor of its bound plus one.
 */
public final class SumReduction {
    private static final int MAX_OUTCOMES = 400_000_000;

    private final IndependentSum original;
    private final int sign;
    private final BigInteger room;
    private final IndependentSum.Builder builder = IndependentSum.builder();

    /** For each outcome of the core, the original outcome, and how many times it takes that. */
    private final IntArrayList origins = new IntArrayList();

    private final LongArrayList multiples = new LongArrayList();
    private final boolean tracing;
    private final boolean feasible;
    private long outcomes;
    private final SumProblem core;
    private final BigInteger divisor;

    private SumReduction(IndependentSum original, boolean upper, BigInteger threshold, boolean tracing) {
        this.original = original;
        this.tracing = tracing;
        sign = upper ? -1 : 1;
        Optional<BigInteger> extreme = SumMoments.extreme(original, upper);

        room = threshold.subtract(extreme.orElse(threshold)).multiply(BigInteger.valueOf(sign));
        feasible = extreme.isPresent() && room.signum() >= 0;
        for (int variable = 0; feasible && variable < original.variables(); variable++) {
            if (original.bound(variable) > 0) {
                addDigits(variable);
            } else if (original.integerValues().fitLongs()) {
                addNarrow(variable);
            } else {
                addWide(variable);
            }
        }
        IndependentSum shifted = builder.build();
        divisor = Divisors.common(shifted.integerValues());
        core = new SumProblem(divisor.equals(BigInteger.ONE) ? shifted : divided(shifted), room.divide(divisor));
    }

    /**
     * Reduces the sums at most a threshold, or for an upper tail at least it, in the sum's integer values.
     *
     * @throws IllegalArgumentException for the upper tail of a sum with an unlimited item
     */
    public static SumReduction of(IndependentSum sum, boolean upper, BigInteger threshold) {
        return new SumReduction(sum, upper, threshold, false);
    }

    /** Does the same, and remembers enough to {@link #restore} a choice. */
    public static SumReduction traced(IndependentSum sum, boolean upper, BigInteger threshold) {
        return new SumReduction(sum, upper, threshold, true);
    }

    /** Returns a knapsack as a sum. Item i is taken in outcome 2i + 1. */
    public static SumProblem ofItems(Knapsack knapsack) {
        IndependentSum.Builder items = IndependentSum.builder();
        Weights weights = knapsack.weights();
        for (int item = 0; item < weights.size(); item++) {
            if (weights.fitLongs()) {
                items.addItem(weights.getLong(item));
            } else {
                items.addItem(new BigDecimal(weights.get(item)));
            }
        }
        return new SumProblem(items.build(), knapsack.capacity());
    }

    /** Tells whether any choice of positive mass is in the tail. */
    public boolean isFeasible() {
        return feasible;
    }

    /** Returns the problem with the tail's mass, if it is feasible. It is in normal form unless {@link #allFit}. */
    public SumProblem core() {
        return core;
    }

    /** Tells whether every choice of the core fits. */
    public boolean allFit() {
        return SumMoments.extreme(core.sum(), true).orElseThrow().compareTo(core.threshold()) <= 0;
    }

    /** Tells whether the core's threshold stands for the original one, and not for a smaller multiple of the divisor. */
    public boolean keepsThreshold() {
        return room.mod(divisor).signum() == 0;
    }

    /** Turns the number of copies that chose each outcome of the core into the times that each original one is taken. */
    public long[] restore(long[] chosen) {
        long[] times = new long[original.firstOutcome(original.variables())];
        for (int outcome = 0; outcome < chosen.length; outcome++) {
            int origin = origins.getInt(outcome);
            times[origin] =
                    Math.addExact(times[origin], Math.multiplyExact(chosen[outcome], multiples.getLong(outcome)));
        }
        return times;
    }

    private void addNarrow(int variable) {
        Weights values = original.integerValues();
        int[] order = possibleOutcomes(variable);
        long limit = room.bitLength() < Long.SIZE ? room.longValue() : Long.MAX_VALUE;
        long start = values.getLong(order[0]);
        int kept = order.length;
        while (sign * (values.getLong(order[kept - 1]) - start) > limit) {
            kept--;
        }
        long[] gaps = new long[kept];
        double[] masses = new double[kept];
        for (int i = 0; i < kept; i++) {
            gaps[i] = sign * (values.getLong(order[i]) - start);
            masses[i] = original.mass(order[i]);
            trace(order[i], 1);
        }
        builder.addGroup(gaps, masses).repeat(original.copies(variable));
    }

    private void addWide(int variable) {
        Weights values = original.integerValues();
        int[] order = possibleOutcomes(variable);
        List<BigDecimal> gaps = new ArrayList<>();
        double[] masses = new double[order.length];
        for (int outcome : order) {
            BigInteger gap = values.get(outcome).subtract(values.get(order[0])).abs();
            if (gap.compareTo(room) <= 0) {
                masses[gaps.size()] = original.mass(outcome);
                gaps.add(new BigDecimal(gap));
                trace(outcome, 1);
            }
        }
        builder.addGroup(gaps, Arrays.copyOf(masses, gaps.size())).repeat(original.copies(variable));
    }

    /** Returns the outcomes of positive mass, from the end at which the tail lies. */
    private int[] possibleOutcomes(int variable) {
        int[] order = new int[original.firstOutcome(variable + 1) - original.firstOutcome(variable)];
        int possible = 0;
        for (int outcome = original.firstOutcome(variable); outcome < original.firstOutcome(variable + 1); outcome++) {
            if (original.mass(outcome) > 0) {
                order[possible++] = outcome;
            }
        }
        if (possible > 2) {
            IntArrays.mergeSort(order, 0, possible, this::compare);
        } else if (possible == 2 && compare(order[0], order[1]) > 0) {
            IntArrays.swap(order, 0, 1);
        }
        return possible == order.length ? order : Arrays.copyOf(order, possible);
    }

    private int compare(int first, int second) {
        return sign * SumMoments.compare(original.integerValues(), first, second);
    }

    private void addDigits(int variable) {
        BigInteger weight = original.integerValues().get(original.firstOutcome(variable));
        long bound = original.bound(variable);
        // Where more of the item means a lighter sum, the digits count down from the bound.
        boolean falling = sign * weight.signum() < 0;
        if (falling && tracing) {
            builder.addGroup(List.of(BigDecimal.ZERO)).repeat(original.copies(variable));
            trace(original.firstOutcome(variable), bound);
        }
        BigInteger size = weight.abs();
        BigInteger fitting = size.signum() == 0 ? null : room.divide(size);
        if (fitting != null
                && (bound == IndependentSum.UNLIMITED || fitting.compareTo(BigInteger.valueOf(bound)) <= 0)) {
            for (int bit = 0; bit < fitting.bitLength(); bit++) {
                addDigit(variable, size, BigInteger.ONE.shiftLeft(bit), 2, falling);
            }
            return;
        }
        long place = 1;
        for (long rest = bound + 1, prime = 2; rest > 1; ) {
            if (rest % prime == 0) {
                addDigit(variable, size, BigInteger.valueOf(place), prime, falling);
                place *= prime;
                rest /= prime;
            } else {
                prime = prime * prime > rest ? rest : prime + 1;
            }
        }
    }

    private void addDigit(int variable, BigInteger size, BigInteger place, long base, boolean falling) {
        BigInteger step = size.multiply(place);
        long digits = step.signum() == 0
                ? base
                : room.divide(step)
                        .add(BigInteger.ONE)
                        .min(BigInteger.valueOf(base))
                        .longValue();
        if (digits > IndependentSum.MAX_OUTCOMES || (outcomes += digits) > MAX_OUTCOMES) {
            throw new ResourceLimitException("the bound " + original.bound(variable)
                    + " makes too many outcomes; either the bound plus one must have no prime factor above a "
                    + "million, or the bound must allow more copies than fit the capacity");
        }
        List<BigDecimal> values = new ArrayList<>();
        for (long digit = 0; digit < digits; digit++) {
            values.add(new BigDecimal(step.multiply(BigInteger.valueOf(digit))));
            if (tracing) {
                if (place.bitLength() + Long.SIZE - Long.numberOfLeadingZeros(original.copies(variable))
                        >= Long.SIZE - 1) {
                    throw new ResourceLimitException(
                            "a sample cannot take an item over 2^61 times; lower the capacity");
                }
                trace(original.firstOutcome(variable), place.longValue() * (falling ? -digit : digit));
            }
        }
        builder.addGroup(values).repeat(original.copies(variable));
    }

    private void trace(int origin, long times) {
        if (tracing) {
            origins.add(origin);
            multiples.add(times);
        }
    }

    private IndependentSum divided(IndependentSum sum) {
        IndependentSum.Builder smaller = IndependentSum.builder();
        for (int variable = 0; variable < sum.variables(); variable++) {
            int first = sum.firstOutcome(variable);
            double[] masses = new double[sum.firstOutcome(variable + 1) - first];
            List<BigDecimal> values = new ArrayList<>(masses.length);
            for (int i = 0; i < masses.length; i++) {
                masses[i] = sum.mass(first + i);
                values.add(new BigDecimal(sum.integerValues().get(first + i).divide(divisor)));
            }
            smaller.addGroup(values, masses).repeat(sum.copies(variable));
        }
        return smaller.build();
    }
}
