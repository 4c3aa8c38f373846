package io.github.knapcount.sized;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.job.SinkFailure;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Divisors;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sized.Choices;
import io.github.knapcount.numerics.sized.SizeReduction;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Narrowing;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Counts and samples the solutions of any instance that have a given number of items. */
public final class SizedSubsets {

    private final Dispatcher dispatcher;
    private final Context context;
    private int parts;

    @Inject
    SizedSubsets(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    /** Counts those whose weight is in a range. A range of one weight is counted exactly. */
    public Count count(Instance instance, int size, SumRange range) {
        double epsilon = context.accuracy().epsilon();
        BigInteger low = range.lowest(instance.scale()).orElse(null);
        BigInteger high = range.highest(instance.scale()).orElse(null);
        if (low == null || high == null) {
            SizedKnapsack tail = tail(instance, size, range);
            return Narrowing.tail(epsilon, partEpsilon -> count(tail, Guarantee.PROBABILISTIC, partEpsilon));
        }
        SizedKnapsack atMost = knapsack(instance, size, high);
        if (isBetweenSums(atMost, high.subtract(low))) {
            return Intervals.ZERO;
        }
        SizedKnapsack below = knapsack(instance, size, low.subtract(BigInteger.ONE));
        // The tails are taken on the side of the mean where they are small.
        boolean upper = low.add(high)
                        .multiply(BigInteger.valueOf(instance.size()))
                        .compareTo(instance.integerWeights().total().multiply(BigInteger.valueOf(2L * size)))
                > 0;
        SizedKnapsack outer = upper ? SizedKnapsacks.opposite(below) : atMost;
        SizedKnapsack inner = upper ? SizedKnapsacks.opposite(atMost) : below;
        Supplier<Count> exactly =
                () -> Intervals.minus(count(outer, Guarantee.EXACT, epsilon), count(inner, Guarantee.EXACT, epsilon));
        return low.equals(high)
                ? exactly.get()
                : Narrowing.difference(
                        epsilon,
                        partEpsilon -> Intervals.minus(
                                count(outer, Guarantee.PROBABILISTIC, partEpsilon),
                                count(inner, Guarantee.PROBABILISTIC, partEpsilon)),
                        exactly);
    }

    /** Tells whether the weights' common divisor leaves no sum from the capacity down by this width. */
    private static boolean isBetweenSums(SizedKnapsack knapsack, BigInteger width) {
        SizedKnapsack gaps =
                SizedKnapsacks.lighterBy(knapsack, knapsack.weights().min());
        return gaps.capacity().mod(Divisors.common(gaps.weights())).compareTo(width) > 0;
    }

    private Count count(SizedKnapsack knapsack, Guarantee weakest, double epsilon) {
        return new SizedQuestion(weakest).count(knapsack, dispatcher.part(epsilon, parts++), context);
    }

    /** Returns the knapsack whose solutions are in a range with one end. */
    private static SizedKnapsack tail(Instance instance, int size, SumRange range) {
        Optional<BigInteger> low = range.lowest(instance.scale());
        Optional<BigInteger> high = range.highest(instance.scale());
        if (low.isPresent() && high.isPresent()) {
            throw new IllegalArgumentException("sampling needs a range with one end");
        }
        return high.isPresent()
                ? knapsack(instance, size, high.get())
                : SizedKnapsacks.opposite(
                        knapsack(instance, size, low.orElseThrow().subtract(BigInteger.ONE)));
    }

    /** Returns the number of all subsets of a size. */
    public static Count all(int items, int size) {
        return Choices.of(items, size);
    }

    /** Tells whether any subset of the size is in a range with one end. */
    public static boolean hasSolution(Instance instance, int size, SumRange range) {
        SizedKnapsack knapsack = tail(instance, size, range);
        return new SizeReduction(knapsack.weights(), knapsack.capacity(), size).isFeasible();
    }

    /** Hands each solution's items, ascending and numbered from 0, to {@code sink}. */
    public void sample(Instance instance, int size, SumRange range, long samples, Consumer<int[]> sink) {
        SizedKnapsack knapsack = tail(instance, size, range);
        SizeReduction reduction = new SizeReduction(knapsack.weights(), knapsack.capacity(), size);
        if (samples < 0 || !reduction.isFeasible()) {
            throw new IllegalArgumentException(
                    samples < 0
                            ? "samples must not be negative, but is " + samples
                            : "no subset of " + size + " items weighs " + range + ", so there is nothing to sample");
        }
        Consumer<BitSet> restore = SinkFailure.guard(choice -> sink.accept(reduction.restore(choice)));
        SinkFailure.unwrapping(() -> {
            if (reduction.core().isPresent() && samples > 0) {
                dispatcher.solve(new Draws(samples, restore), reduction.core().get());
                return;
            }
            Coins coins = new Coins(Coins.derive(context.seed(), "any choice"));
            for (long i = 0; i < samples; i++) {
                context.checkpoint();
                restore.accept(anyChoice(reduction.open(), reduction.chosen(), coins));
            }
        });
    }

    /** Floyd's algorithm for a uniform subset of a given size. */
    private static BitSet anyChoice(int items, int size, Coins coins) {
        BitSet choice = new BitSet();
        for (int bound = items - size; bound < items; bound++) {
            int pick = coins.nextInt(bound + 1);
            choice.set(choice.get(pick) ? bound : pick);
        }
        return choice;
    }

    private static SizedKnapsack knapsack(Instance instance, int size, BigInteger capacity) {
        if (size < 0 || size > instance.size()) {
            throw new IllegalArgumentException(
                    "the size must be from 0 to the " + instance.size() + " items, but is " + size);
        }
        return SizedKnapsacks.choosing(instance.integerWeights(), capacity, size);
    }

    /** Checks each sample, so that every one fits whichever algorithm draws it. */
    private static final class Draws implements Question<SizedAlgorithm, SizedKnapsack, Long> {
        private final Consumer<BitSet> sink;
        private long remaining;

        Draws(long samples, Consumer<BitSet> sink) {
            remaining = samples;
            this.sink = sink;
        }

        @Override
        public Class<SizedAlgorithm> kind() {
            return SizedAlgorithm.class;
        }

        @Override
        public Long ask(SizedAlgorithm algorithm, SizedKnapsack knapsack, Context limits) {
            algorithm.sample(
                    knapsack,
                    remaining,
                    items -> {
                        if (remaining-- == 0
                                || items.length() > knapsack.items()
                                || items.cardinality() != knapsack.totalSize()
                                || knapsack.weights()
                                                .select(items.stream().toArray())
                                                .total()
                                                .compareTo(knapsack.capacity())
                                        > 0) {
                            throw new PluginException(
                                    "sized '" + algorithm.name()
                                            + "' drew a subset that is not a solution, or too many",
                                    null);
                        }
                        sink.accept(items);
                    },
                    limits);
            if (remaining > 0) {
                throw new PluginException("sized '" + algorithm.name() + "' drew too few samples", null);
            }
            return remaining;
        }

        @Override
        public boolean admits(SizedAlgorithm algorithm) {
            return algorithm.canSample();
        }
    }
}
