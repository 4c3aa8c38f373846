package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import io.github.knapcount.spi.Reduction;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Shapley–Shubik values of a weighted vote. Voters who never swing are set aside, which changes no other value. The dual
 * game, in which a coalition loses if the others win, has the same values, and is taken if its capacity is smaller.
 */
public final class ShapleyShubik {
    private static final Count ONE = Count.exactly(BigInteger.ONE);

    private final Dispatcher dispatcher;

    @Inject
    public ShapleyShubik(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /**
     * Takes the voters' weights, which are not negative, with the quota as the capacity.
     *
     * @param proved takes ever narrower intervals on the way
     */
    public ShapleyValues of(Instance game, Consumer<Supplier<ShapleyValues>> proved) {
        Weights weights = game.integerWeights();
        BigInteger capacity = PlainGames.largestLosingWeight(game);
        Reduction losing = Reduction.of(
                weights, capacity.min(weights.total().subtract(capacity).subtract(BigInteger.ONE)));
        if (!losing.isFeasible()) {
            return new ShapleyResult(Collections.nCopies(game.size(), Intervals.ZERO), BigInteger.ONE);
        }
        Knapsack core = losing.core().orElse(null);
        int winners = game.size() - losing.freeCount() - (core == null ? 0 : core.size());
        if (core == null) {
            return values(losing, game.size(), new Pivots(List.of(ONE), BigInteger.valueOf(winners)));
        }
        if (winners == 0 && core.weights().min().equals(core.weights().max())) {
            Pivots equal = new Pivots(Collections.nCopies(core.size(), ONE), BigInteger.valueOf(core.size()));
            return values(losing, game.size(), equal);
        }
        PivotQuestion question = new PivotQuestion(new Narrowest<>(
                Pivots::relativeHalfWidth, pivots -> proved.accept(() -> values(losing, game.size(), pivots))));
        return values(losing, game.size(), dispatcher.solve(question, new OrderedVote(core, winners)));
    }

    private static ShapleyValues values(Reduction losing, int voters, Pivots pivots) {
        List<Count> numerators = pivots.numerators();
        Count[] byVoter = new Count[voters];
        // Whoever is neither free nor in the core wins alone.
        Arrays.fill(byVoter, numerators.get(numerators.size() - 1));
        Arrays.stream(losing.freeItems()).forEach(voter -> byVoter[voter] = Intervals.ZERO);
        losing.core().ifPresent(core -> {
            int[] staying = losing.coreItems();
            List<Count> own = Dummies.settleShares(core, numerators.subList(0, core.size()));
            for (int item = 0; item < staying.length; item++) {
                byVoter[staying[item]] = own.get(item);
            }
        });
        return new ShapleyResult(List.of(byVoter), pivots.denominator());
    }
}
