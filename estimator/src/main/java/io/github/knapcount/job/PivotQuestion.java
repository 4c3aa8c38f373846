package io.github.knapcount.job;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import io.github.knapcount.spi.ShapleyAlgorithm;
import java.util.function.Consumer;

/**
 * Every voter's Shapley–Shubik value. Intervals that are wider than ε are an answer if no algorithm does better.
 *
 * @param proved takes all intervals that any algorithm proves
 */
record PivotQuestion(Consumer<Pivots> proved) implements Question<ShapleyAlgorithm, OrderedVote, Pivots> {
    @Override
    public Class<ShapleyAlgorithm> kind() {
        return ShapleyAlgorithm.class;
    }

    @Override
    public Pivots ask(ShapleyAlgorithm algorithm, OrderedVote vote, Context context) {
        Consumer<Pivots> checked = pivots -> {
            if (pivots == null || pivots.numerators().size() != vote.values()) {
                throw new PluginException("shapley '" + algorithm.name() + "' did not answer for every voter", null);
            }
            if (pivots.numerators().stream().anyMatch(count -> count.guarantee() == Guarantee.PROBABILISTIC)) {
                throw new PluginException(
                        "shapley '" + algorithm.name() + "' returned an interval that is not proven", null);
            }
            proved.accept(pivots);
        };
        Pivots pivots = algorithm.pivots(vote, context, checked);
        checked.accept(pivots);
        return pivots;
    }

    @Override
    public double cheapSeconds() {
        return SwingQuestion.CHEAP_SECONDS;
    }

    @Override
    public double relativeError(OrderedVote vote, Pivots pivots) {
        return pivots.relativeHalfWidth();
    }

    @Override
    public boolean admits(ShapleyAlgorithm algorithm) {
        return algorithm.guarantee() != Guarantee.PROBABILISTIC;
    }
}
