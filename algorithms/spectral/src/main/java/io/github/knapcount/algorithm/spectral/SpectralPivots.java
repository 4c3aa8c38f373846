package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.numerics.sized.LeastUnit;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Certified Shapley–Shubik values: a {@link PivotIntegral}, repeated with a finer aim until ε is met or out of reach. */
final class SpectralPivots {
    /** The most predicted single-core time of all rounds. */
    private static final double MAX_SECONDS = 600;

    /** The share of ε that a round aims at, since the largest value is only guessed. */
    private static final double AIM = 0.85;

    /** Two representatives differ by at most this share of ε. If values grow like weights, that adds a tenth of ε. */
    private static final double GAP_SHARE = 0.2;

    /** The first round aims at this, and each later one at this share of the last, so a timeout finds intervals proved. */
    private static final double ROUND_FACTOR = 0.01;

    /** How often a round at ε is repeated, on every weight, because one of those guesses was wrong. */
    private static final int MOST_REPEATS = 3;

    private final OrderedVote vote;
    private final Context context;
    private final Electorate voters;

    SpectralPivots(OrderedVote vote, Context context) {
        // Calling allows() before the first checkpoint means that auto never stops this run by the clock.
        context.allows(0);
        this.vote = vote;
        this.context = context;
        Knapsack game = LeastUnit.of(vote.knapsack());
        Weights weights = withWinners(game, vote.winners());
        voters = new Electorate(weights, WeightGroups.of(weights), game.capacity());
    }

    /** Returns the narrowest intervals reached. */
    Pivots compute(Consumer<Pivots> proved) {
        double epsilon = context.accuracy().epsilon();
        double least = 1.0 / voters.weights.size();
        double largest = Magnitude.of(voters.weights.max())
                .dividedBy(Magnitude.of(voters.weights.total()))
                .doubleValue();
        double spent = 0;
        Pivots best = null;
        int repeats = 0;
        for (double target = ROUND_FACTOR; ; target *= ROUND_FACTOR) {
            boolean last = target < 2 * epsilon;
            double aim = AIM * (last ? epsilon / (1 + epsilon) : target) * largest / (1 << repeats);
            double gap = repeats > 0 ? 0 : GAP_SHARE * (last ? epsilon : target);
            Representatives some = new Representatives(voters.groups.weights(), gap);
            PivotIntegral integral = new PivotIntegral(voters, some.weights, aim, last && repeats == 0, context);
            List<Count> byGroup = some.spread(integral.values(spent, MAX_SECONDS));
            spent += integral.seconds();
            Pivots reached = pivots(byGroup);
            best = best == null || reached.relativeHalfWidth() < best.relativeHalfWidth() ? reached : best;
            boolean stuck = !integral.metAim() && (last || best.relativeHalfWidth() > target);
            if (best.relativeHalfWidth() <= epsilon || stuck || (last && repeats++ == MOST_REPEATS)) {
                return best;
            }
            proved.accept(best);
            largest = Math.max(least, byGroup.get(byGroup.size() - 1).lower().doubleValue());
        }
    }

    private Pivots pivots(List<Count> byGroup) {
        List<Count> all = voters.groups.spread(byGroup, voters.weights);
        return new Pivots(new ArrayList<>(all.subList(0, vote.values())), BigInteger.ONE);
    }

    /** A winner gets twice the weight that wins, so that the series need not distinguish it from the capacity. */
    private static Weights withWinners(Knapsack game, int winners) {
        if (winners == 0) {
            return game.weights();
        }
        BigInteger[] weights = new BigInteger[game.size() + winners];
        BigInteger winning = game.capacity().add(BigInteger.ONE).shiftLeft(1);
        Arrays.setAll(weights, voter -> voter < game.size() ? game.weights().get(voter) : winning);
        return Weights.of(weights);
    }
}
