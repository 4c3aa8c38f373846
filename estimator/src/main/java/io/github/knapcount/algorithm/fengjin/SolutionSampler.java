package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.Batches;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.SampleRequest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Almost uniform solutions: draws from Feng and Jin's Ω', and keeps what truly fits.
 *
 * <p>With probability at least 1 - δ, each sample is within ε/20 of uniform in total variation: that is the budget's
 * shares for lost solutions and tables, and 0.9% of ε for 53-bit draws. Given the tables and which draws fit, samples
 * are independent, so stopping, restarting and discarding according to the number of fits introduce no bias.
 */
final class SolutionSampler {
    /** The most bits of subsets that are held at once. */
    private static final long ROUND_BITS = 1L << 28;

    private final Knapsack knapsack;
    private final Context context;
    private final AttemptComponent.Factory attempts;

    @Inject
    SolutionSampler(Knapsack knapsack, AttemptComponent.Factory attempts, Context context) {
        this.knapsack = knapsack;
        this.attempts = attempts;
        this.context = context;
    }

    OptionalDouble forecastSeconds(SampleRequest request) {
        return attempts.create(goal(0, request, Optional.empty())).forecastSeconds();
    }

    /** Delivers the solutions as they are drawn, on the calling thread. */
    void sample(SampleRequest request) {
        long wanted = request.remaining();
        Optional<TreePlan> plan = Optional.empty();
        for (int attempt = 0; request.remaining() > 0; attempt++) {
            AttemptComponent.Goal goal = goal(attempt, request, plan);
            AttemptComponent parts = attempts.create(goal);
            plan = Optional.of(parts.plan());
            drawFromOneTree(parts, Coins.derive(goal.seed(context), "draws"), request, wanted);
        }
    }

    private static AttemptComponent.Goal goal(int attempt, SampleRequest request, Optional<TreePlan> tooCoarse) {
        return new AttemptComponent.Goal(attempt, OptionalLong.of(request.remaining()), tooCoarse);
    }

    /**
     * Returns how many draws must fit before the share seen, (fits + 1)/(drawn + 1), is below twice the true share p,
     * except with probability {@code delta} over the whole run. 2^fits e^(-p drawn) is a supermartingale, and is at least
     * e^(fits (ln 2 - 1/2) - 1/2) whenever the share seen is 2p or more; Ville's inequality gives the rest.
     */
    static long fitsBeforeTrust(double delta) {
        return (long) Math.ceil((0.5 - StrictMath.log(delta)) / (StrictMath.log(2) - 0.5));
    }

    /** Returns early if so few samples fit that a finer scale is predicted to be quicker. */
    private void drawFromOneTree(AttemptComponent parts, long seed, SampleRequest request, long wanted) {
        Relaxation relaxation = parts.relaxation();
        TreePlan plan = parts.plan();
        SamplerTree tree = parts.tree();
        PartialSamples samples = parts.samples();
        double share = relaxation.likelyShare(plan, tree);
        long leastFits = fitsBeforeTrust(parts.budget().samplingDelta());
        long due = Math.max(request.remaining(), leastFits);
        long drawn = 0;
        long fits = 0;
        while (request.remaining() > 0) {
            double most = Math.max(64, ROUND_BITS / (knapsack.size() + 512));
            double needed = ((double) due + 3 * Math.sqrt((double) due) + 3) / share;
            @Nullable BitSet[] round = drawRound(samples, seed, drawn, (int) Math.min(most, needed));
            drawn += round.length;
            List<BitSet> solutions =
                    Arrays.stream(round).filter(Objects::nonNull).toList();
            fits += solutions.size();
            share = ((double) fits + 1) / ((double) drawn + 1);
            // Rejecting the draws that do not fit multiplies their total variation error by 1/p, where p is the true
            // acceptance rate. After only a few accepted draws, the observed rate may overstate p.
            parts.budget().requirePrecise(share, tree.drawError());
            for (int i = 0; fits >= leastFits && i < solutions.size() && request.remaining() > 0; i++) {
                request.deliver(solutions.get(i));
            }
            context.progress().update("sampling", 1 - (double) request.remaining() / (double) wanted);
            due = Math.max(request.remaining(), leastFits - fits);
            if (relaxation.shouldRestart(plan, share, (double) due / share * plan.drawSeconds())) {
                return;
            }
        }
    }

    private @Nullable BitSet[] drawRound(PartialSamples samples, long seed, long first, int count) {
        @Nullable BitSet[] round = new BitSet[count];
        Batches.forEach(count, context, (from, size) -> {
            long[][] bits = new long[size][(knapsack.size() + Long.SIZE - 1) / Long.SIZE];
            PartialSamples.Batch batch = samples.draw(seed, first + from, size, (draw, items, offset, mask) -> {
                for (long rest = mask; rest != 0; rest &= rest - 1) {
                    int item = items[offset + Long.numberOfTrailingZeros(rest)];
                    bits[draw][item >>> 6] |= 1L << item;
                }
            });
            for (int draw = 0; draw < size; draw++) {
                if (batch.fits(draw)) {
                    batch.complete(draw);
                    round[from + draw] = batch.fits(draw) ? BitSet.valueOf(bits[draw]) : null;
                }
            }
        });
        return round;
    }
}
