package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.util.Arrays;

/** Coins tilted in size and weight. A draw of the wrong size is never accepted. Outcome i is that item i is taken. */
final class SizedDraws implements Proposal {
    private static final double COIN_SECONDS = 6e-9;

    private final SizedTilt tilt;
    private final SizedKnapsack knapsack;

    SizedDraws(SizedKnapsack original, Context context) {
        tilt = new SizedTilt(original, false, context);
        knapsack = tilt.knapsack();
    }

    @Override
    public boolean accepts(Coins coins) {
        int[] taken = new int[knapsack.items()];
        int count = draw(coins, taken);
        long size = 0;
        for (int i = 0; i < count; i++) {
            size += knapsack.sizes().getLong(taken[i]);
        }
        return size == knapsack.totalSize()
                && Proposal.acceptsRoom(
                        knapsack.capacity()
                                .subtract(knapsack.weights()
                                        .select(Arrays.copyOf(taken, count))
                                        .total()),
                        tilt.theta(),
                        tilt.shift(),
                        coins);
    }

    @Override
    public long[] choice(Coins coins) {
        int[] taken = new int[knapsack.items()];
        long[] chosen = new long[taken.length];
        for (int i = draw(coins, taken) - 1; i >= 0; i--) {
            chosen[taken[i]] = 1;
        }
        return chosen;
    }

    @Override
    public LogProduct scale() {
        return tilt.partition(Weights.of(knapsack.capacity()).getScaled(0, tilt.shift()));
    }

    /** The coins have exactly the tilt's probabilities. */
    @Override
    public double drawingError() {
        return 0;
    }

    @Override
    public double drawSeconds() {
        return knapsack.items() * COIN_SECONDS;
    }

    @Override
    public double drawsPerSample() {
        return (1 + 2.5 * tilt.sizeDeviation()) * Proposal.drawsPerSample(tilt.theta() * tilt.deviation());
    }

    /** Lists the items taken, and returns their number. */
    private int draw(Coins coins, int[] taken) {
        int count = 0;
        for (int item = 0; item < taken.length; item++) {
            taken[count] = item;
            count += ExactCoins.toss(tilt.unlikely(item), coins) != tilt.favoursTaking(item) ? 1 : 0;
        }
        return count;
    }
}
