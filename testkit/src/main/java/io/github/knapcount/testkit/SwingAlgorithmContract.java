package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The JUnit 5 tests that every {@link SwingAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The votes have up to 68 voters. Every interval must contain its count, however wide it is, and so must those
 * that are proved on the way. A correct algorithm never fails.
 *
 * @since 0.2.0
 */
public abstract class SwingAlgorithmContract extends QuestionContract<List<Swings>> {
    private static final List<SolvedKnapsack> INSTANCES = SolvedKnapsack.all().stream()
            .filter(instance -> instance.knapsack()
                            .capacity()
                            .shiftLeft(1)
                            .compareTo(instance.knapsack().weights().total())
                    < 0)
            .toList();

    /** Creates the suite. */
    protected SwingAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract SwingAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Override
    final List<SolvedKnapsack> instances() {
        return INSTANCES;
    }

    /** Returns all that was proved on the way, and then the answer. */
    @Override
    final List<Swings> solve(Knapsack knapsack, Context context) {
        List<Swings> proved = Collections.synchronizedList(new ArrayList<>());
        proved.add(algorithm().swings(vote(knapsack), context, proved::add));
        return proved;
    }

    @Override
    final OptionalDouble forecast(Knapsack knapsack, Context context) {
        return algorithm().forecastSeconds(vote(knapsack), context);
    }

    @Override
    final Object comparable(List<Swings> answers) {
        return answers.get(answers.size() - 1).byVoter().stream()
                .map(count -> List.of(count.lower(), count.upper()))
                .toList();
    }

    @Override
    final void check(SolvedKnapsack instance, List<Swings> answers, String input) {
        Weights weights = instance.knapsack().weights();
        BigInteger capacity = instance.knapsack().capacity();
        for (Swings answer : answers) {
            require(
                    answer.byVoter().size() == weights.size(),
                    input,
                    "%d voters have swings",
                    answer.byVoter().size());
        }
        requireProven(answers, Swings::losing, instance.truth(), input + ", the losing coalitions");
        for (int voter = 0; voter < weights.size(); voter++) {
            int own = voter;
            Weights others = weights.select(IntStream.range(0, weights.size())
                    .filter(item -> item != own)
                    .toArray());
            BigInteger truth = SolvedKnapsack.count(others, capacity)
                    .subtract(SolvedKnapsack.count(others, capacity.subtract(weights.get(voter))));
            requireProven(answers, answer -> answer.byVoter().get(own), truth, input + ", voter " + voter);
        }
    }

    private void requireProven(List<Swings> answers, Function<Swings, Count> part, BigInteger truth, String input) {
        for (int i = 0; i < answers.size(); i++) {
            Count count = part.apply(answers.get(i));
            require(
                    count.guarantee() != Guarantee.PROBABILISTIC
                            && (i < answers.size() - 1
                                    || count.guarantee().compareTo(algorithm().guarantee()) <= 0),
                    input,
                    "the count is %s, and the algorithm declares %s; both must be exact or certified",
                    count.guarantee(),
                    algorithm().guarantee());
            require(
                    SolvedKnapsack.holds(count, truth),
                    input,
                    "%s to %s misses the true %s",
                    count.lower(),
                    count.upper(),
                    truth);
        }
    }

    /** Tries both kinds of vote. */
    private static Vote vote(Knapsack knapsack) {
        return new Vote(knapsack, knapsack.size() % 2 == 1);
    }
}
