package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each chi-squared check raises a false alarm once in a million. */
class SolutionsTest {
    private static final Instance TWO_ITEMS = Instance.of(new long[] {2, 3}, 4);

    @ParameterizedTest
    @ValueSource(longs = {-9, 0, 1_000_000, 2_000_002, 9_000_000})
    void everySolutionIsEquallyLikelyAndNothingElseAppears(long capacity) {
        long[] weights = {1_000_000, -7, 0, 999_999, 3, 500_000, -2, 1_500_001, 99_000_000};
        Set<Integer> solutions = IntStream.range(0, 1 << weights.length)
                .filter(mask -> IntStream.range(0, weights.length)
                                .mapToLong(i -> (mask >> i & 1) * weights[i])
                                .sum()
                        <= capacity)
                .boxed()
                .collect(Collectors.toSet());
        Map<Integer, Integer> seen = new HashMap<>();

        sample(
                Instance.of(weights, capacity),
                100L * solutions.size(),
                new TestContext(),
                items -> seen.merge(Arrays.stream(items).map(item -> 1 << item).sum(), 1, Integer::sum));

        assertThat(seen.keySet()).isEqualTo(solutions);
        assertThat(seen.values().stream().mapToInt(times -> times).sum()).isEqualTo(100 * solutions.size());
        double statistic = seen.values().stream()
                .mapToDouble(times -> (times - 100.0) * (times - 100) / 100)
                .sum();
        assertThat(ChiSquaredDistribution.of(solutions.size() - 1.0).survivalProbability(statistic))
                .isGreaterThan(1e-6);
    }

    @Test
    void theSeedAloneDecidesTheSamples() {
        assertThat(draw(new TestContext().withThreads(3)))
                .isEqualTo(draw(new TestContext()))
                .isNotEqualTo(draw(new TestContext().withSeed(Seeds.of(2))));
    }

    @Test
    void samplesComeEvenWhereTheCountJumpsJustAboveTheCapacity() {
        List<int[]> samples = new ArrayList<>();
        sample(KnownCounts.belowAStep(3000, 2, 5_000_000).instance(), 2000, new TestContext(), samples::add);

        assertThat(samples).hasSize(2000).allMatch(items -> items.length <= 2);
    }

    /** One round holds at most 2^28 bits: some 500 draws here, where this δ asks for 3,600 fits. */
    @Test
    void aSampleStillComesWhenItsProofTakesSeveralRounds() {
        long[] weights = new long[500_000];
        Arrays.fill(weights, 1);
        List<int[]> samples = new ArrayList<>();
        sample(Instance.of(weights, 2), 1, new TestContext().withAccuracy(0.1, 1e-300), samples::add);

        assertThat(samples).singleElement().matches(items -> items.length <= 2);
    }

    @Test
    void anInstanceWithoutSolutionsIsRefused() {
        assertThatThrownBy(() -> sample(Instance.of(new long[] {1}, -1), 1, new TestContext(), items -> {}))
                .hasMessageContaining("no subset fits");
    }

    @Test
    void whatTheSinkThrowsReachesTheCallerAndStartsNoOtherAlgorithm() {
        ResourceLimitException full = new ResourceLimitException("the disk is full");
        TestContext context = new TestContext()
                .withInstalled(
                        SamplingAlgorithm.class, List.of(new Repeating("a", 0, 1, 9), new Repeating("b", 1, 2, 9)));
        assertThatThrownBy(() -> sample(TWO_ITEMS, 3, context, items -> {
                    throw full;
                }))
                .isSameAs(full);
    }

    @Test
    void theNextAlgorithmDrawsOnlyWhatIsMissing() {
        TestContext context = new TestContext()
                .withInstalled(
                        SamplingAlgorithm.class, List.of(new Repeating("a", 0, 1, 2), new Repeating("b", 1, 2, 9)));
        List<Integer> drawn = new ArrayList<>();
        sample(TWO_ITEMS, 5, context, items -> drawn.add(items[0]));
        assertThat(drawn).containsExactly(0, 0, 1, 1, 1);
    }

    @Test
    void aSampleThatDoesNotFitIsThePluginsFault() {
        TestContext context =
                new TestContext().withInstalled(SamplingAlgorithm.class, List.of(new Repeating("a", 2, 1, 9)));
        assertThatThrownBy(() -> sample(TWO_ITEMS, 1, context, items -> {}))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("'a'");
    }

    /** Delivers one item again and again, and gives up after a given number of samples. */
    private record Repeating(String name, int item, double seconds, int most) implements SamplingAlgorithm {
        @Override
        public Guarantee guarantee() {
            return Guarantee.PROBABILISTIC;
        }

        @Override
        public OptionalDouble forecastSeconds(SampleRequest request, Context context) {
            return OptionalDouble.of(seconds);
        }

        @Override
        public void sample(SampleRequest request, Context context) {
            for (int done = 0; request.remaining() > 0; done++) {
                if (done == most) {
                    throw new ResourceLimitException("enough");
                }
                request.deliver(BitSet.valueOf(new long[] {1L << item}));
            }
        }
    }

    private static void sample(Instance instance, long samples, Context context, Consumer<int[]> sink) {
        new Solutions(new Dispatcher("auto", context), context).sample(instance, samples, sink);
    }

    private static List<String> draw(TestContext context) {
        List<String> samples = new ArrayList<>();
        sample(KnownCounts.uniform(200).instance(), 300, context, items -> samples.add(Arrays.toString(items)));
        return samples;
    }
}
