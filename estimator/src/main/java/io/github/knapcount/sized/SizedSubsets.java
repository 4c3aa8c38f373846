package io.github.knapcount.sized;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.job.SinkFailure;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sized.SizeReduction;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Consumer;

/** Counts and samples the solutions of any instance that have so many items. */
public final class SizedSubsets {
    /** The rest of ε covers subtracting from the number of all choices. */
    private static final double AIM = 0.97;

    private final Dispatcher dispatcher;
    private final Context context;

    @Inject
    SizedSubsets(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    public Count count(Instance instance, int size) {
        double epsilon = context.accuracy().epsilon();
        Count count = Intervals.centred(
                new SizedQuestion(Guarantee.PROBABILISTIC)
                        .count(
                                knapsack(instance, size, instance.integerCapacity()),
                                dispatcher.part(AIM * epsilon, 0),
                                context),
                epsilon);
        if (!count.isWithin(epsilon)) {
            throw new ResourceLimitException("doubles cannot reach this epsilon here; raise it");
        }
        return count;
    }

    /** Counts those that weigh exactly the capacity, as the difference of two exact counts. */
    public Count countEqual(Instance instance, int size) {
        BigInteger capacity = instance.integerCapacity();
        SizedKnapsack atMost = knapsack(instance, size, capacity);
        if (new BigDecimal(capacity, instance.scale()).compareTo(instance.capacity()) != 0) {
            return Intervals.ZERO;
        }
        SizedQuestion exactly = new SizedQuestion(Guarantee.EXACT);
        return Intervals.minus(
                exactly.count(atMost, dispatcher, context),
                exactly.count(knapsack(instance, size, capacity.subtract(BigInteger.ONE)), dispatcher, context));
    }

    /** Hands each solution's items, ascending and numbered from 0, to {@code sink}. */
    public void sample(Instance instance, int size, long samples, Consumer<int[]> sink) {
        SizedKnapsack knapsack = knapsack(instance, size, instance.integerCapacity());
        SizeReduction reduction = new SizeReduction(knapsack.weights(), knapsack.capacity(), size);
        if (samples < 0 || !reduction.isFeasible()) {
            throw new IllegalArgumentException(
                    samples < 0
                            ? "samples must not be negative, but is " + samples
                            : "no subset of " + size + " items fits the capacity, so there is nothing to sample");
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
                                    "sized '" + algorithm.name() + "' drew a subset that is no solution, or too many",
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
