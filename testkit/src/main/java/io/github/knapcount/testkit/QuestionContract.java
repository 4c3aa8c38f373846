package io.github.knapcount.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/**
 * What the suites for equalities, samples and swings share. An algorithm may give up by a {@link ResourceLimitException}
 * on some instances, but not on all.
 *
 * @param <A> an answer, which equals another that says the same
 */
abstract class QuestionContract<A> extends PluginContract {
    static final double EPSILON = 0.1;

    /** Fewer than 100 runs must be right at this δ. */
    private static final double TINY_DELTA = 1e-9;

    /** What {@link Context#allows} grants a run. */
    private static final double ALLOWED_SECONDS = 2;

    /** Returns the knapsacks to try, the smallest first. */
    abstract List<SolvedKnapsack> instances();

    /** Has the algorithm answer. */
    abstract A solve(Knapsack knapsack, Context context);

    abstract OptionalDouble forecast(Knapsack knapsack, Context context);

    /** Fails unless the answer is right. */
    abstract void check(SolvedKnapsack instance, A answer, String input);

    /** Returns a form of the answer that {@code equals} compares. */
    Object comparable(A answer) {
        return answer;
    }

    @Test
    void answersAreRight() {
        int answered = 0;
        for (SolvedKnapsack instance : instances()) {
            TestContext context = newRun(answered);
            Optional<A> answer = answer(instance, context);
            answer.ifPresent(found -> check(instance, found, describe(instance, context)));
            answered += answer.isPresent() ? 1 : 0;
        }
        require(
                answered > 0,
                plugin().name(),
                "gave up on all %d instances",
                instances().size());
    }

    @Test
    void theSeedDecidesTheAnswerOnAnyNumberOfThreads() {
        for (int i = 0; i < instances().size(); i += 4) {
            SolvedKnapsack instance = instances().get(i);
            String input = describe(instance, newRun(5));
            List<List<?>> outcomes = new ArrayList<>();
            for (int threads : new int[] {1, 3}) {
                TestContext context = newRun(5).withThreads(threads);
                OptionalDouble seconds = call(input, () -> forecast(instance.knapsack(), context));
                require(seconds.orElse(0) >= 0, input, "the forecast is %s", seconds);
                outcomes.add(List.of(answer(instance, context).map(this::comparable), seconds));
            }
            require(
                    outcomes.get(0).equals(outcomes.get(1)),
                    input,
                    "the same seed gave two answers or forecasts; depend on no clock, state or threads");
        }
    }

    /** A short run need not have a checkpoint, but some run must. */
    @Test
    void stopsWhenInterrupted() {
        for (int i = instances().size() - 1; i >= 0; i--) {
            SolvedKnapsack instance = instances().get(i);
            TestContext whole = newRun(1);
            answer(instance, whole);
            if (whole.checkpoints() > 0) {
                TestContext interrupted = newRun(1).interruptedAfter(whole.checkpoints() / 2);
                assertThrows(
                        CancellationException.class,
                        () -> solve(instance.knapsack(), interrupted),
                        describe(instance, whole) + ": let the exception of Context.checkpoint pass");
                return;
            }
        }
        throw new AssertionError(plugin().name() + " never calls Context.checkpoint, so no timeout can stop it");
    }

    private Optional<A> answer(SolvedKnapsack instance, Context context) {
        return call(describe(instance, context), () -> {
            try {
                return Optional.of(solve(instance.knapsack(), context));
            } catch (ResourceLimitException gaveUp) {
                return Optional.empty();
            }
        });
    }

    private TestContext newRun(long seed) {
        return context()
                .withAccuracy(EPSILON, TINY_DELTA)
                .withSeed(Seeds.of(seed))
                .allowing(ALLOWED_SECONDS);
    }

    private String describe(SolvedKnapsack instance, Context context) {
        return plugin().name() + " on " + instance + " (seed " + context.seed() + ")";
    }
}
