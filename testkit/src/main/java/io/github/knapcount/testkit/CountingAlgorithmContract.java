package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The JUnit 5 tests that every {@link CountingAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The instances have up to 68 items. An algorithm may give up with a {@link ResourceLimitException} on some, but not
 * on all. Seeds are fixed, so the result is reproducible. A correct exact or certified algorithm never fails, and fewer
 * than one correct probabilistic algorithm in a million does.
 *
 * @since 0.1.0
 */
public abstract class CountingAlgorithmContract extends PluginContract {
    private static final List<SolvedKnapsack> INSTANCES = SolvedKnapsack.all();

    /** Fewer than 100 runs must contain the count at this δ. */
    private static final double TINY_DELTA = 1e-9;

    private static final double LOOSE_EPSILON = 0.3;
    private static final double TIGHT_EPSILON = 0.04;

    // 100 runs that each miss with probability 0.1 miss over 27 times with probability 3.5e-7.
    private static final double LARGE_DELTA = 0.1;
    private static final int SEEDS = 100;
    private static final int MOST_MISSES = 27;

    /** What {@link Context#allows} grants a run. */
    private static final double ALLOWED_SECONDS = 2;

    /** Creates the suite. */
    protected CountingAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract CountingAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Test
    void intervalsHoldTheCount() {
        for (SolvedKnapsack instance : INSTANCES) {
            requireHit(instance, newRun(LOOSE_EPSILON, TINY_DELTA, INSTANCES.indexOf(instance)));
        }
    }

    @Test
    void meetsATighterEpsilon() {
        for (SolvedKnapsack instance : someAnswered()) {
            requireHit(instance, newRun(TIGHT_EPSILON, TINY_DELTA, 1));
        }
    }

    @Test
    void missesNoMoreOftenThanDeltaAllows() {
        List<SolvedKnapsack> instances = someAnswered();
        List<String> misses = new ArrayList<>();
        int seeds = algorithm().guarantee() == Guarantee.PROBABILISTIC ? SEEDS : 10;
        for (int seed = 0; seed < seeds; seed++) {
            SolvedKnapsack instance = instances.get(seed % instances.size());
            TestContext context = newRun(LOOSE_EPSILON, LARGE_DELTA, seed);
            count(instance, context)
                    .filter(count -> !instance.isIn(count))
                    .ifPresent(count -> misses.add(describe(instance, context) + ": " + miss(count, instance)));
        }
        require(
                misses.size() <= MOST_MISSES,
                misses.isEmpty() ? "" : misses.get(0),
                "%d of %d runs miss, which is too many for this delta",
                misses.size(),
                seeds);
    }

    @Test
    void theSeedDecidesTheResultOnAnyNumberOfThreads() {
        CountingAlgorithm shared = algorithm();
        for (SolvedKnapsack instance : someAnswered()) {
            IntFunction<List<?>> onThreads = threads -> {
                TestContext context = newRun(LOOSE_EPSILON, LARGE_DELTA, 5).withThreads(threads);
                OptionalDouble forecast =
                        call(describe(instance, context), () -> shared.forecastSeconds(instance.knapsack(), context));
                require(forecast.orElse(0) >= 0, describe(instance, context), "the forecast is %s", forecast);
                return List.of(
                        count(shared, instance, context)
                                .map(count ->
                                        List.of(count.guarantee(), count.lower(), count.estimate(), count.upper())),
                        forecast);
            };
            List<?> alone = onThreads.apply(1);
            for (List<?> other :
                    IntStream.of(1, 3).parallel().mapToObj(onThreads).toList()) {
                require(
                        other.equals(alone),
                        describe(instance, newRun(LOOSE_EPSILON, LARGE_DELTA, 5)),
                        "the same seed gave the count and forecast %s, then %s; depend on no clock, state or threads",
                        alone,
                        other);
            }
        }
    }

    /** Interrupts runs at their first checkpoint and halfway. A short run need not have one, but some run must. */
    @Test
    void stopsWhenInterrupted() {
        boolean everStopped = false;
        for (int i = INSTANCES.size() - 1; i >= 0 && !everStopped; i--) {
            SolvedKnapsack instance = INSTANCES.get(i);
            TestContext whole = newRun(LOOSE_EPSILON, LARGE_DELTA, 1);
            count(instance, whole);
            everStopped = whole.checkpoints() > 0;
            if (everStopped) {
                requireStop(instance, 0);
                requireStop(instance, whole.checkpoints() / 2);
            }
        }
        require(everStopped, algorithm().name(), "never calls Context.checkpoint, so no timeout can stop it");
    }

    private void requireStop(SolvedKnapsack instance, long checkpoints) {
        TestContext context = newRun(LOOSE_EPSILON, LARGE_DELTA, 1).interruptedAfter(checkpoints);
        String input = describe(instance, context) + ", interrupted after " + checkpoints + " checkpoints";
        try {
            Count count = algorithm().count(instance.knapsack(), context);
            throw new AssertionError(input + ": returned " + count + "; let the exception of Context.checkpoint pass");
        } catch (CancellationException expected) {
            requireBounds(context.provenBounds(), instance, input);
        } catch (RuntimeException e) {
            throw new AssertionError(input + ": threw " + e + "; let the exception of Context.checkpoint pass", e);
        }
    }

    /** Returns up to three instances on which the algorithm does not give up, from different families if it can. */
    private List<SolvedKnapsack> someAnswered() {
        List<SolvedKnapsack> answered = new ArrayList<>();
        // The walk visits every instance, as its stride is a prime that does not divide their number.
        for (int i = 0; i < INSTANCES.size() && answered.size() < 3; i++) {
            SolvedKnapsack instance = INSTANCES.get((21 + 17 * i) % INSTANCES.size());
            if (count(instance, newRun(LOOSE_EPSILON, LARGE_DELTA, 1)).isPresent()) {
                answered.add(instance);
            }
        }
        require(!answered.isEmpty(), algorithm().name(), "gave up on all %d instances", INSTANCES.size());
        return answered;
    }

    private void requireHit(SolvedKnapsack instance, TestContext context) {
        count(instance, context)
                .ifPresent(count ->
                        require(instance.isIn(count), describe(instance, context), "%s", miss(count, instance)));
    }

    private Optional<Count> count(SolvedKnapsack instance, TestContext context) {
        return count(algorithm(), instance, context);
    }

    /** Counts, and checks all that must hold in every run. The result is empty if the algorithm gives up. */
    private Optional<Count> count(CountingAlgorithm algorithm, SolvedKnapsack instance, TestContext context) {
        String input = describe(instance, context);
        Optional<Count> result = call(input, () -> {
            try {
                return Optional.of(algorithm.count(instance.knapsack(), context));
            } catch (ResourceLimitException gaveUp) {
                gaveUp.bounds().ifPresent(context::proved);
                return Optional.empty();
            }
        });
        requireBounds(context.provenBounds(), instance, input);
        result.ifPresent(count -> {
            require(
                    count.guarantee().compareTo(algorithm.guarantee()) <= 0,
                    input,
                    "the count is %s, but the algorithm declares %s",
                    count.guarantee(),
                    algorithm.guarantee());
            require(
                    count.isWithin(context.accuracy().epsilon()),
                    input,
                    "the interval %s to %s around %s is wider than epsilon allows",
                    count.lower(),
                    count.upper(),
                    count);
            require(
                    count.guarantee() == Guarantee.PROBABILISTIC || instance.isIn(count),
                    input,
                    "%s",
                    miss(count, instance));
        });
        return result;
    }

    private static void requireBounds(List<Count> proven, SolvedKnapsack instance, String input) {
        for (Count bounds : proven) {
            require(bounds.guarantee() != Guarantee.PROBABILISTIC, input, "proven bounds must not be probabilistic");
            require(instance.isIn(bounds), input, "among the proven bounds, %s", miss(bounds, instance));
        }
    }

    private TestContext newRun(double epsilon, double delta, long seed) {
        return context().withAccuracy(epsilon, delta).withSeed(Seeds.of(seed)).allowing(ALLOWED_SECONDS);
    }

    private String describe(SolvedKnapsack instance, Context context) {
        return algorithm().name() + " on " + instance + " (epsilon "
                + context.accuracy().epsilon() + ", delta " + context.accuracy().delta() + ", seed " + context.seed()
                + ")";
    }

    private static String miss(Count count, SolvedKnapsack instance) {
        return "the " + count.guarantee() + " count " + count + " (" + count.lower() + " to " + count.upper()
                + ") misses the true " + instance.truth();
    }
}
