package io.github.knapcount.job;

import com.google.common.collect.Lists;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Complement;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Banzhaf values of a weighted vote. A coalition loses exactly when it fits a capacity just below the quota.
 *
 * <p>The game is first made smaller, in two ways that keep the swings, for as long as either applies. Normalising sets
 * aside the <em>winners</em>, who win alone and so swing every losing coalition, and the <em>dummies</em>, who never
 * swing. And the {@link Complement}, in which a coalition loses if the others win, is taken if its capacity is smaller.
 */
public final class Banzhaf {
    private static final Count NONE = Count.exactly(BigInteger.ZERO);

    private final Dispatcher dispatcher;
    private final Context context;

    /**
     * One normalisation. Voters have their numbers in the original game.
     *
     * @param core the game of those who stay, if this is the last step and anybody does
     * @param complemented whether the next step starts from the core's complement
     */
    private record Step(
            IntList winners,
            int dummies,
            IntList staying,
            @Nullable Knapsack core,
            boolean complemented) {}

    @Inject
    public Banzhaf(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    /** Takes the voters' weights, which are not negative, with the quota as the capacity. */
    public VotingPower of(Instance game) {
        return of(game, proved -> {});
    }

    /** Also hands {@code proved} ever narrower intervals on the way. */
    public VotingPower of(Instance game, Consumer<Supplier<VotingPower>> proved) {
        BigInteger capacity = PlainGames.largestLosingWeight(game);
        if (capacity.signum() < 0) {
            return new PowerResult(Collections.nCopies(game.size(), NONE));
        }
        List<Step> steps = shrink(game.integerWeights(), capacity);
        Knapsack core = steps.get(steps.size() - 1).core();
        if (core == null) {
            return power(game.size(), steps, new Swings(Count.exactly(BigInteger.ONE), List.of()));
        }
        Vote vote =
                new Vote(core, steps.stream().anyMatch(step -> !step.winners().isEmpty()));
        SwingQuestion question = new SwingQuestion(new Narrowest<>(
                swings -> swings.relativeHalfWidth(vote),
                swings -> proved.accept(() -> power(game.size(), steps, swings))));
        return power(game.size(), steps, dispatcher.solve(question, vote));
    }

    private List<Step> shrink(Weights weights, BigInteger capacity) {
        List<Step> steps = new ArrayList<>();
        IntList voters = IntArrayList.toList(IntStream.range(0, weights.size()));
        for (Reduction game = Reduction.of(weights, capacity); game != null; ) {
            context.checkpoint();
            Knapsack core = game.core().orElse(null);
            IntList staying =
                    IntArrayList.toList(Arrays.stream(game.coreItems()).map(voters::getInt));
            Reduction next = core != null && Complement.isSmaller(core) ? Complement.of(core) : null;
            steps.add(new Step(
                    winners(game, voters), game.freeCount(), staying, next == null ? core : null, next != null));
            voters = staying;
            game = next;
        }
        return steps;
    }

    /** Takes the swings among the voters who stayed to the end. */
    private static VotingPower power(int voters, List<Step> steps, Swings inner) {
        Count[] swings = new Count[voters];
        Arrays.fill(swings, NONE);
        Step last = steps.get(steps.size() - 1);
        Knapsack core = last.core();
        if (core != null) {
            // A coalition with a winner is never swung, so only the dummies double the coalitions.
            int dummies = dummies(steps);
            List<Count> byVoter = Dummies.settle(core, inner.byVoter());
            for (int item = 0; item < core.size(); item++) {
                Count own = byVoter.get(item);
                swings[last.staying().getInt(item)] = dummies == 0 ? own : own.timesPowerOfTwo(dummies);
            }
        }
        creditWinners(steps, inner.losing(), swings);
        return new PowerResult(List.of(swings));
    }

    /** Walks the steps backwards, keeping the number of losing coalitions among those who stayed in each. */
    private static void creditWinners(List<Step> steps, Count losingInCore, Count[] swings) {
        Count losing = losingInCore;
        int dummies = dummies(steps);
        for (Step step : Lists.reverse(steps)) {
            losing = step.complemented()
                    ? Complement.count(losing, step.staying().size())
                    : losing;
            Count everyLosing = losing.timesPowerOfTwo(dummies);
            step.winners().forEach((int voter) -> swings[voter] = everyLosing);
            losing = losing.timesPowerOfTwo(step.dummies());
            dummies -= step.dummies();
        }
    }

    private static int dummies(List<Step> steps) {
        return steps.stream().mapToInt(Step::dummies).sum();
    }

    private static IntList winners(Reduction game, IntList voters) {
        BitSet others = new BitSet();
        Arrays.stream(game.coreItems()).forEach(others::set);
        Arrays.stream(game.freeItems()).forEach(others::set);
        IntList winners = new IntArrayList();
        for (int item = others.nextClearBit(0); item < voters.size(); item = others.nextClearBit(item + 1)) {
            winners.add(voters.getInt(item));
        }
        return winners;
    }
}
