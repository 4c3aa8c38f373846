package io.github.knapcount.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.sums.TotalMass;
import io.github.knapcount.spi.SumProblem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A problem in normal form whose variables are all fair coins or constants, as the knapsack that it is. Every subset has
 * the same mass, so the algorithms for plain items serve.
 */
record PlainItems(SumProblem problem, Instance instance) {
    /** Repeats are written out only while that takes little memory. */
    private static final long MOST_EXTRA_COPIES = 10_000;

    static Optional<PlainItems> of(SumProblem problem) {
        IndependentSum sum = problem.sum();
        long extraCopies = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int first = sum.firstOutcome(variable);
            int outcomes = sum.firstOutcome(variable + 1) - first;
            extraCopies += outcomes == 2 ? sum.copies(variable) - 1 : 0;
            if (outcomes > 2 || sum.mass(first) != sum.mass(first + outcomes - 1) || extraCopies > MOST_EXTRA_COPIES) {
                return Optional.empty();
            }
        }
        Instance.Builder items = Instance.builder().capacity(new BigDecimal(problem.threshold()));
        forEachItem(sum, outcome -> items.add(sum.integerValues().get(outcome)));
        return Optional.of(new PlainItems(problem, items.build()));
    }

    /** Turns a number of subsets into their mass. */
    Count mass(Count subsets) {
        Count total = TotalMass.of(problem.sum());
        if (total.exact().isPresent()) {
            BigInteger each = total.exact().get().shiftRight(instance.size());
            return each.equals(BigInteger.ONE) ? subsets : Intervals.times(subsets, Count.exactly(each));
        }
        Magnitude half = Magnitude.ONE.timesPowerOfTwo(-instance.size());
        return Intervals.times(subsets, Intervals.times(total, Count.certified(half, half)));
    }

    /** Turns a subset into the number of copies that chose each outcome. */
    long[] chosen(int[] subset) {
        IndependentSum sum = problem.sum();
        long[] chosen = new long[sum.firstOutcome(sum.variables())];
        for (int variable = 0; variable < sum.variables(); variable++) {
            chosen[sum.firstOutcome(variable)] = sum.copies(variable);
        }
        IntStream.Builder taken = IntStream.builder();
        forEachItem(sum, taken);
        int[] outcomes = taken.build().toArray();
        for (int item : subset) {
            chosen[outcomes[item]]++;
            chosen[outcomes[item] - 1]--;
        }
        return chosen;
    }

    /** Hands over, for each item in order, the outcome in which it is taken. */
    private static void forEachItem(IndependentSum sum, IntConsumer action) {
        for (int variable = 0; variable < sum.variables(); variable++) {
            boolean coin = sum.firstOutcome(variable + 1) - sum.firstOutcome(variable) == 2;
            for (long copy = 0; coin && copy < sum.copies(variable); copy++) {
                action.accept(sum.firstOutcome(variable) + 1);
            }
        }
    }
}
