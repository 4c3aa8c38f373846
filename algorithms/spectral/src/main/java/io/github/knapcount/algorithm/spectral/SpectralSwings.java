package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.numerics.sized.LeastUnit;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Certified swings for every voter: one {@link SwingPass} with even odds, in which a coalition has the mass 1. */
final class SpectralSwings {
    /** The share of ε at which refining stops. The intervals hold whatever it is. */
    private static final double AIM = 0.99;

    /** The predicted time that narrower intervals for the light voters may take. */
    private static final double SPARE_SECONDS = 0.1;

    private final boolean someoneWinsAlone;
    private final Electorate voters;
    private final Context context;
    private final WorkMeter meter;
    private final SwingPass pass;

    SpectralSwings(Vote vote, Context context) {
        someoneWinsAlone = vote.someoneWinsAlone();
        this.context = context;
        meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);
        Knapsack game = LeastUnit.of(vote.knapsack());
        voters = new Electorate(game.weights(), WeightGroups.of(game.weights()), game.capacity());
        pass = new SwingPass(voters, voters.groups.weights(), 1, context);
    }

    /** Returns the narrowest intervals reached. They aim at a half-width of ε times the largest swing. */
    Swings compute(Consumer<Swings> proved) {
        Weights distinct = voters.groups.weights();
        SwingPass.Stage stage = pass.narrow(distinct, this::allowed, meter, passed -> proved.accept(swings(passed)));
        if (stage == null) {
            Count any = count(0, 0, 1);
            return new Swings(any, Collections.nCopies(voters.weights.size(), any));
        }
        if (stage.widest() > allowed(stage)) {
            return swings(stage);
        }
        Swings reached = swings(stage);
        proved.accept(reached);
        double heaviest = Math.min(allowed(stage), context.accuracy().epsilon() * stage.upper(distinct.size() - 1));
        SwingPass.Stage finer = pass.complete(stage, heaviest * SwingPass.lightShare(voters), SPARE_SECONDS);
        return finer.equals(stage) ? reached : swings(finer);
    }

    /** With an estimate E of the largest value, a half-width h is narrow enough if h ≤ ε(E - h). */
    private double allowed(SwingPass.Stage stage) {
        int heaviest = voters.groups.size() - 1;
        double likely = someoneWinsAlone
                ? (Math.max(0, stage.whole.lower()) + stage.whole.upper()) / 2
                : (stage.lower(heaviest) + stage.upper(heaviest)) / 2;
        double epsilon = context.accuracy().epsilon();
        return AIM * epsilon * likely / (1 + epsilon);
    }

    private Swings swings(SwingPass.Stage stage) {
        List<Count> byGroup = new ArrayList<>();
        for (int group = 0; group < voters.groups.size(); group++) {
            byGroup.add(count(stage.lower(group), stage.estimates[group], stage.upper(group)));
        }
        return new Swings(
                count(stage.whole.lower(), stage.whole.estimate(), stage.whole.upper()),
                voters.groups.spread(byGroup, voters.weights));
    }

    private Count count(double lower, double estimate, double upper) {
        TiltedItems items = pass.items;
        double likely = Math.min(upper, Math.max(Math.max(0, lower), estimate));
        return Count.certified(items.countAtLeast(lower), items.scale().times(likely), items.countAtMost(upper));
    }
}
