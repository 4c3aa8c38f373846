package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.ExactWeights;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.numerics.montecarlo.Batches;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Partial samples of a tree, weighed exactly against the capacity. */
final class PartialSamples {
    /** The time to decide one tiny item of one sample, for each limb of the weights. */
    private static final double TINY_ITEM_SECONDS = 0.5e-9;

    private final SamplerTree tree;
    private final ExactWeights weights;
    private final Weights tiny;
    private final BigInteger capacity;
    private final long[] capacityLimbs;
    private final long[] safeLimbs;

    /**
     * A summary of some partial samples.
     *
     * @param sure how many fit with all the tiny items
     * @param rooms the capacity left by each of those that fit with only some of them
     */
    record Tally(long drawn, long sure, List<BigInteger> rooms) {}

    PartialSamples(SamplerTree tree, Weights weights, BigInteger capacity) {
        this.tree = tree;
        this.weights = new ExactWeights(weights);
        this.capacity = capacity;
        tiny = weights.select(tree.tinyItems());
        capacityLimbs = this.weights.split(capacity);
        safeLimbs = this.weights.split(capacity.subtract(tiny.total()));
    }

    /** Returns the weights of I₀. */
    Weights tiny() {
        return tiny;
    }

    double completionSeconds() {
        return TINY_ITEM_SECONDS * tiny.size() * weights.limbCount();
    }

    SamplerTree tree() {
        return tree;
    }

    Batch draw(long seed, long first, int count) {
        return draw(seed, first, tree.fullLimits(count));
    }

    /** Draws within limits on the rounded weight, and replaces each limit by that weight. */
    Batch draw(long seed, long first, int[] cells) {
        return new Batch(new Coins(seed, first, cells.length), cells, null);
    }

    /** Also hands the items of each sample to {@code listener}. */
    Batch draw(long seed, long first, int count, Picks listener) {
        return new Batch(new Coins(seed, first, count), tree.fullLimits(count), listener);
    }

    /** Draws on all threads, and lists the rooms in the order of the draws. */
    Tally tally(long seed, long count, Context context) {
        AtomicLong sure = new AtomicLong();
        List<BigInteger> rooms = new ArrayList<>();
        for (long done = 0; done < count; done += Batches.ROUND) {
            long first = done;
            @Nullable BigInteger[] round = new BigInteger[(int) Math.min(Batches.ROUND, count - done)];
            Batches.forEach(round.length, context, (from, size) -> {
                Batch batch = draw(seed, first + from, size);
                for (int draw = 0; draw < size; draw++) {
                    if (batch.isUndecided(draw)) {
                        round[from + draw] = capacity.subtract(batch.sums.get(draw));
                    } else if (batch.fits(draw)) {
                        sure.incrementAndGet();
                    }
                }
            });
            Arrays.stream(round).filter(Objects::nonNull).forEach(rooms::add);
        }
        return new Tally(count, sure.get(), rooms);
    }

    /** One thread's samples. */
    final class Batch {
        private final Coins coins;
        private final ExactWeights.Sums sums;

        private final Picks picks;

        private Batch(Coins coins, int[] cells, @Nullable Picks listener) {
            this.coins = coins;
            ExactWeights.Sums own = weights.sums(cells.length);
            sums = own;
            picks = listener == null
                    ? own
                    : (draw, items, offset, mask) -> {
                        own.include(draw, items, offset, mask);
                        listener.include(draw, items, offset, mask);
                    };
            tree.drawPartial(cells, coins, picks);
        }

        boolean fits(int draw) {
            return sums.isAtMost(draw, capacityLimbs);
        }

        /** Tells whether it depends on the tiny items if a partial sample fits. */
        boolean isUndecided(int draw) {
            return fits(draw) && !sums.isAtMost(draw, safeLimbs);
        }

        void complete(int draw) {
            tree.complete(draw, coins, picks);
        }
    }
}
