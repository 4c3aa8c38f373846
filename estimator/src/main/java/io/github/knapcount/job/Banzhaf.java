package io.github.knapcount.job;

import io.github.knapcount.algorithm.exact.ExactSwings;
import io.github.knapcount.algorithm.spectral.SpectralSwings;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Swings;
import io.github.knapcount.numerics.Voters;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Banzhaf values of a weighted vote. A coalition loses exactly when it fits a capacity just below the quota.
 *
 * <p>Two rewritings repeat until neither applies. A voter who wins alone swings every losing coalition, and leaves the
 * game. And the dual game, in which a coalition loses if the others win, has the same swings, so the smaller of the two
 * capacities is taken.
 */
public final class Banzhaf {
    /** Exact swings that take no longer than this are never traded for intervals. */
    private static final double CHEAP_SECONDS = 3;

    /** The most that exact swings may take where the intervals do not close. */
    private static final double MAX_EXACT_SECONDS = 600;

    private static final Count NONE = Count.exactly(BigInteger.ZERO);

    private final Context context;

    /**
     * One rewriting, to be undone.
     *
     * @param winners the original numbers of the voters who won alone
     * @param dummies the number of voters who were left out because they never swing
     * @param dualSize the number of voters left if the dual was taken next, and else 0
     */
    private record Step(IntList winners, int dummies, int dualSize) {}

    private Banzhaf(Context context) {
        this.context = context;
    }

    /** Takes the voters' weights, which are not negative, with the quota as the capacity. */
    public static VotingPower of(Instance game, Context context) {
        if (game.integerWeights().min().signum() < 0) {
            throw new IllegalArgumentException("a voter's weight must not be negative");
        }
        // The largest integer below the quota.
        BigInteger capacity =
                game.withCapacity(game.capacity().negate()).integerCapacity().not();
        return new PowerResult(new Banzhaf(context).swings(game.integerWeights(), capacity));
    }

    private List<Count> swings(Weights weights, BigInteger capacity) {
        Count[] swings = new Count[weights.size()];
        Arrays.fill(swings, NONE);
        if (capacity.signum() < 0) {
            return List.of(swings);
        }
        Deque<Step> steps = new ArrayDeque<>();
        int[] numbers = IntStream.range(0, swings.length).toArray();
        Knapsack core = null;
        int dummies = 0;
        boolean someoneWinsAlone = false;
        for (Reduction game = Reduction.of(weights, capacity); game != null; ) {
            context.checkpoint();
            IntList winners = winners(game, numbers);
            someoneWinsAlone |= !winners.isEmpty();
            dummies += game.freeCount();
            int[] before = numbers;
            numbers = Arrays.stream(game.coreItems()).map(item -> before[item]).toArray();
            core = game.core().orElse(null);
            Reduction dual = core == null ? null : dualIfSmaller(core);
            steps.push(new Step(winners, game.freeCount(), dual == null ? 0 : numbers.length));
            game = dual;
        }
        Count losing = Count.exactly(BigInteger.ONE);
        if (core != null) {
            Voters voters = new Voters(core);
            Swings inner = solve(voters, someoneWinsAlone);
            losing = inner.losing();
            // Each voter who left swings alike in both games; only dummies double the coalitions.
            int doublings = dummies;
            List<Count> byGroup = inner.byGroup().stream()
                    .map(count -> count.timesPowerOfTwo(doublings))
                    .toList();
            for (int item = 0; item < numbers.length; item++) {
                swings[numbers[item]] = byGroup.get(voters.groupOf(item));
            }
        }
        for (Step step : steps) {
            losing = step.dualSize() == 0 ? losing : Counts.complement(losing, step.dualSize());
            Count everyLosing = losing.timesPowerOfTwo(dummies);
            step.winners().forEach((int voter) -> swings[voter] = everyLosing);
            losing = losing.timesPowerOfTwo(step.dummies());
            dummies -= step.dummies();
        }
        return List.of(swings);
    }

    private Swings solve(Voters voters, boolean someoneWinsAlone) {
        ExactSwings exact = new ExactSwings(voters, context);
        if (exact.seconds() <= CHEAP_SECONDS) {
            context.progress().explain("exact swings are cheap");
            return exact.compute();
        }
        boolean affordable = exact.seconds() <= MAX_EXACT_SECONDS;
        context.progress().explain("exact swings are dear, so intervals are tried");
        Swings bounds = new SpectralSwings(voters, exact.seconds() / 2, context).compute(someoneWinsAlone);
        List<Count> all = new ArrayList<>(bounds.byGroup());
        if (someoneWinsAlone) {
            all.add(bounds.losing());
        }
        if (affordable && Swings.relativeHalfWidth(all) > context.accuracy().epsilon()) {
            context.progress().explain("the intervals did not close, so the swings are counted exactly");
            return exact.compute();
        }
        return bounds;
    }

    private static @Nullable Reduction dualIfSmaller(Knapsack core) {
        BigInteger dual = core.weights().total().subtract(core.capacity()).subtract(BigInteger.ONE);
        return dual.compareTo(core.capacity()) < 0 ? Reduction.of(core.weights(), dual) : null;
    }

    private static IntList winners(Reduction game, int[] numbers) {
        BitSet staying = new BitSet();
        Arrays.stream(game.coreItems()).forEach(staying::set);
        Arrays.stream(game.freeItems()).forEach(staying::set);
        IntList winners = new IntArrayList();
        for (int item = staying.nextClearBit(0); item < numbers.length; item = staying.nextClearBit(item + 1)) {
            winners.add(numbers[item]);
        }
        return winners;
    }
}
