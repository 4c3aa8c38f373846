package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.algorithm.montecarlo.Trials;
import io.github.knapcount.api.Weights;
import io.github.knapcount.sampler.Coins;
import io.github.knapcount.sampler.ExactWeights;
import io.github.knapcount.sampler.SamplerTree;
import java.math.BigInteger;

/**
 * Draws from Ω' and tells whether the sample truly fits. A partial sample is completed with random tiny items only if
 * they can matter, that is, if its weight lies in (T - W(I₀), T].
 */
final class FitTrials implements Trials {
    private final SamplerTree tree;
    private final ExactWeights weights;
    private final long[] capacity;
    private final long[] safeCapacity;
    private final long seed;

    FitTrials(SamplerTree tree, Weights weights, BigInteger capacity, long seed) {
        this.tree = tree;
        this.weights = new ExactWeights(weights);
        this.capacity = this.weights.split(capacity);
        safeCapacity = this.weights.split(
                capacity.subtract(weights.select(tree.tinyItems()).total()));
        this.seed = seed;
    }

    @Override
    public boolean[] run(long first, int count) {
        Coins coins = new Coins(seed, first, count);
        ExactWeights.Sums sums = weights.sums(count);
        tree.drawPartial(count, coins, sums);
        boolean[] fits = new boolean[count];
        for (int draw = 0; draw < count; draw++) {
            if (sums.isAtMost(draw, capacity) && !sums.isAtMost(draw, safeCapacity)) {
                tree.complete(draw, coins, sums);
            }
            fits[draw] = sums.isAtMost(draw, capacity);
        }
        return fits;
    }
}
