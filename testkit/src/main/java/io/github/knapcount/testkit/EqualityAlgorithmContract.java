package io.github.knapcount.testkit;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Plugin;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The JUnit 5 tests that every {@link EqualityAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The instances have up to 68 items. A correct algorithm never fails.
 *
 * @since 0.2.0
 */
public abstract class EqualityAlgorithmContract extends QuestionContract<BigInteger> {
    private static final List<SolvedKnapsack> INSTANCES = SolvedKnapsack.all();

    /** Creates the suite. */
    protected EqualityAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract EqualityAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Override
    final List<SolvedKnapsack> instances() {
        return INSTANCES;
    }

    @Override
    final BigInteger solve(Knapsack knapsack, Context context) {
        return algorithm().countEqual(knapsack, context);
    }

    @Override
    final OptionalDouble forecast(Knapsack knapsack, Context context) {
        return algorithm().forecastSeconds(knapsack, context);
    }

    @Override
    final void check(SolvedKnapsack instance, BigInteger answer, String input) {
        Knapsack knapsack = instance.knapsack();
        BigInteger truth = instance.truth()
                .subtract(SolvedKnapsack.count(
                        knapsack.weights(), knapsack.capacity().subtract(BigInteger.ONE)));
        require(answer.equals(truth), input, "the count is %s, but should be %s", answer, truth);
    }
}
