package io.github.knapcount.job;

import io.github.knapcount.algorithm.fengjin.SolutionSampler;
import io.github.knapcount.api.Instance;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Reduction;
import java.util.BitSet;
import java.util.function.Consumer;

/** Random solutions of any instance: samples the normal form's core, and undoes the normalisation. */
public final class Solutions {
    private Solutions() {}

    /** Hands each solution's items, ascending and numbered from 0, to {@code sink}. */
    public static void sample(Instance instance, long samples, Context context, Consumer<int[]> sink) {
        if (samples < 0) {
            throw new IllegalArgumentException("samples must not be negative, but is " + samples);
        }
        Reduction reduction = Reduction.of(instance);
        if (!reduction.isFeasible()) {
            throw new IllegalArgumentException("no subset fits the capacity, so there is nothing to sample");
        }
        // An item of negative weight is taken exactly when its stand-in is not.
        BitSet negative = new BitSet();
        for (int item = 0; item < instance.size(); item++) {
            negative.set(item, instance.integerWeights().get(item).signum() < 0);
        }
        int[] free = reduction.freeItems();
        int[] core = reduction.coreItems();
        Coins coins = new Coins(Coins.derive(context.seed(), -1));
        Consumer<BitSet> restore = chosen -> {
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
        if (reduction.core().isPresent()) {
            SolutionSampler.sample(reduction.core().get(), samples, context, restore);
        } else {
            for (long i = 0; i < samples; i++) {
                restore.accept(new BitSet());
            }
        }
    }
}
