package io.github.knapcount.job;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.function.Consumer;

/** Random solutions of any instance: has the normal form's core sampled, and undoes the normalisation. */
public final class Solutions implements Question<SamplingAlgorithm, SampleRequest, SampleRequest> {
    private final Dispatcher dispatcher;
    private final Context context;

    @Inject
    Solutions(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    /** Hands each solution's items, ascending and numbered from 0, to {@code sink}. */
    public void sample(Instance instance, long samples, Consumer<int[]> sink) {
        if (samples < 0) {
            throw new IllegalArgumentException("samples must not be negative, but is " + samples);
        }
        Reduction reduction = Reduction.of(instance);
        if (!reduction.isFeasible()) {
            throw new IllegalArgumentException("no subset fits the capacity, so there is nothing to sample");
        }
        Consumer<BitSet> restore = restorer(instance, reduction, SinkFailure.guard(sink));
        SinkFailure.unwrapping(() -> {
            if (reduction.core().isPresent() && samples > 0) {
                dispatcher.solve(
                        this,
                        new SampleRequest(
                                HiddenLattice.withReachableCapacity(
                                        reduction.core().get()),
                                samples,
                                restore));
            } else {
                for (long i = 0; i < samples; i++) {
                    restore.accept(new BitSet());
                }
            }
        });
    }

    @Override
    public Class<SamplingAlgorithm> kind() {
        return SamplingAlgorithm.class;
    }

    /** Checks each sample, so that every one fits whichever algorithm draws it. */
    @Override
    public SampleRequest ask(SamplingAlgorithm algorithm, SampleRequest request, Context limits) {
        Knapsack knapsack = request.knapsack();
        Consumer<BitSet> checked = items -> {
            if (items.length() > knapsack.size()
                    || knapsack.weights()
                                    .select(items.stream().toArray())
                                    .total()
                                    .compareTo(knapsack.capacity())
                            > 0) {
                throw new PluginException("sampler '" + algorithm.name() + "' drew a subset that does not fit", null);
            }
            request.deliver(items);
        };
        algorithm.sample(new SampleRequest(knapsack, request.remaining(), checked), limits);
        if (request.remaining() > 0) {
            throw new PluginException("sampler '" + algorithm.name() + "' drew too few samples", null);
        }
        return request;
    }

    private Consumer<BitSet> restorer(Instance instance, Reduction reduction, Consumer<int[]> sink) {
        // An item of negative weight is taken exactly when its stand-in is not.
        BitSet negative = new BitSet();
        for (int item = 0; item < instance.size(); item++) {
            negative.set(item, instance.integerWeights().get(item).signum() < 0);
        }
        int[] free = reduction.freeItems();
        int[] core = reduction.coreItems();
        Coins coins = new Coins(Coins.derive(context.seed(), "free items"));
        return chosen -> {
            context.checkpoint();
            BitSet solution = (BitSet) negative.clone();
            for (int item = chosen.nextSetBit(0); item >= 0; item = chosen.nextSetBit(item + 1)) {
                solution.flip(core[item]);
            }
            for (int item : free) {
                solution.set(item, coins.nextLong() < 0);
            }
            sink.accept(solution.stream().toArray());
        };
    }
}
