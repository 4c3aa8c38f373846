package io.github.knapcount.testkit;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The JUnit 5 tests that every {@link SamplingAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>Every sample must fit. The frequency of each item, and on small instances of each solution, must agree with
 * uniform sampling up to a total variation distance of ε/20. Fewer than one correct algorithm in a million fails.
 *
 * @since 0.2.0
 */
public abstract class SamplingAlgorithmContract extends QuestionContract<List<BitSet>> {
    private static final List<SolvedKnapsack> INSTANCES = SolvedKnapsack.all();
    private static final int SAMPLES = 4000;
    private static final int MOST_SOLUTIONS_TALLIED = 40;

    /**
     * By Hoeffding's inequality a share errs by this much with probability under 1e-10, and fewer than 5,000 are
     * compared.
     */
    private static final double TOLERANCE = EPSILON / 20 + Math.sqrt(Math.log(2e10) / (2 * SAMPLES));

    /** Creates the suite. */
    protected SamplingAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract SamplingAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Override
    final List<SolvedKnapsack> instances() {
        return INSTANCES;
    }

    @Override
    final List<BitSet> solve(Knapsack knapsack, Context context) {
        List<BitSet> samples = new ArrayList<>();
        Thread caller = Thread.currentThread();
        algorithm()
                .sample(
                        new SampleRequest(knapsack, SAMPLES, items -> {
                            require(
                                    Thread.currentThread().equals(caller),
                                    algorithm().name(),
                                    "delivered a sample on another thread");
                            samples.add((BitSet) items.clone());
                        }),
                        context);
        return samples;
    }

    @Override
    final OptionalDouble forecast(Knapsack knapsack, Context context) {
        return algorithm().forecastSeconds(new SampleRequest(knapsack, SAMPLES, items -> {}), context);
    }

    @Override
    final void check(SolvedKnapsack instance, List<BitSet> samples, String input) {
        Weights weights = instance.knapsack().weights();
        BigInteger capacity = instance.knapsack().capacity();
        require(samples.size() == SAMPLES, input, "delivered %d of %d samples", samples.size(), SAMPLES);
        for (BitSet items : samples) {
            require(
                    items.length() <= weights.size()
                            && weights.select(items.stream().toArray()).total().compareTo(capacity) <= 0,
                    input,
                    "the sample %s does not fit",
                    items);
        }
        double solutions = instance.truth().doubleValue();
        for (int item = 0; item < weights.size(); item++) {
            int own = item;
            Weights others = weights.select(IntStream.range(0, weights.size())
                    .filter(other -> other != own)
                    .toArray());
            double holding = SolvedKnapsack.count(others, capacity.subtract(weights.get(item)))
                    .doubleValue();
            requireShare(
                    samples.stream().filter(items -> items.get(own)).count(),
                    holding / solutions,
                    input + ", item " + item);
        }
        if (solutions <= MOST_SOLUTIONS_TALLIED) {
            samples.stream()
                    .collect(Collectors.groupingBy(items -> items, Collectors.counting()))
                    .forEach((items, times) -> requireShare(times, 1 / solutions, input + ", solution " + items));
        }
    }

    private static void requireShare(long times, double share, String input) {
        require(
                Math.abs((double) times / SAMPLES - share) <= TOLERANCE,
                input,
                "is in %d of %d samples, but should be in about %.0f",
                times,
                SAMPLES,
                share * SAMPLES);
    }
}
