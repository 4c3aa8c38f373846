package io.github.knapcount.job;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Every voter's swings. Intervals that are wider than ε are an answer if no algorithm does better.
 *
 * @param proved takes all intervals that any algorithm proves
 */
record SwingQuestion(Consumer<Swings> proved) implements Question<SwingAlgorithm, Vote, Swings> {
    /** One answer serves all voters, and exact values are what the literature prints. */
    static final double CHEAP_SECONDS = 3;

    @Override
    public Class<SwingAlgorithm> kind() {
        return SwingAlgorithm.class;
    }

    @Override
    public Swings ask(SwingAlgorithm algorithm, Vote vote, Context context) {
        Swings swings = algorithm.swings(vote, context, partial -> take(algorithm, vote, partial));
        take(algorithm, vote, swings);
        return swings;
    }

    private void take(SwingAlgorithm algorithm, Vote vote, Swings swings) {
        if (swings == null || swings.byVoter().size() != vote.knapsack().size()) {
            throw new PluginException("swings '" + algorithm.name() + "' did not answer for every voter", null);
        }
        if (Stream.concat(Stream.of(swings.losing()), swings.byVoter().stream())
                .anyMatch(count -> count.guarantee() == Guarantee.PROBABILISTIC)) {
            throw new PluginException(
                    "swings '" + algorithm.name() + "' returned an interval that is not proven", null);
        }
        proved.accept(swings);
    }

    @Override
    public double cheapSeconds() {
        return CHEAP_SECONDS;
    }

    @Override
    public double relativeError(Vote vote, Swings swings) {
        return swings.relativeHalfWidth(vote);
    }

    @Override
    public boolean admits(SwingAlgorithm algorithm) {
        return algorithm.guarantee() != Guarantee.PROBABILISTIC;
    }
}
