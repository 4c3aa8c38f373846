package io.github.knapcount.algorithm.fengjin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentsTest {
    private static final Known TINY = KnownCounts.tinyItems(9, 21, 9);
    private static final Known ALL_SCALES = KnownCounts.allScales(24);

    static Stream<Arguments> combinations() {
        TestContext installed = new TestContext();
        List<Arguments> all = new ArrayList<>();
        for (Convolution convolution : installed.components(Convolution.class)) {
            for (LeafSampler leaf : installed.components(LeafSampler.class)) {
                for (String tiny : List.of("direct", "two-phase")) {
                    for (String scale : List.of("tilted", "paper")) {
                        all.add(Arguments.of(convolution.name(), leaf.name(), tiny, scale));
                    }
                }
            }
        }
        assertThat(all).hasSize(32);
        return all.stream();
    }

    /** Each count has δ = 1e-4, so the 64 of them raise a false alarm with probability under 0.7%. */
    @ParameterizedTest
    @MethodSource("combinations")
    void everyCombinationHoldsTheCount(String convolution, String leaf, String tiny, String scale) {
        Knapcount.Builder settings = Knapcount.builder()
                .algorithm("feng-jin")
                .convolution(convolution)
                .leaf(leaf)
                .option("feng-jin.tiny", tiny)
                .option("feng-jin.scale", scale);
        try (Knapcount knapcount =
                settings.epsilon(0.25).delta(1e-4).seed(Seeds.of(1)).build()) {
            for (Known known : List.of(TINY, ALL_SCALES)) {
                CountResult result = knapcount.count(known.instance());

                assertThat(known.isIn(result.count())).as(known.name()).isTrue();
                assertThat(result.details())
                        .containsEntry("convolution", convolution)
                        .containsEntry("leaf", leaf)
                        .containsEntry("tiny", tiny);
            }
        }
    }

    /** Each count has δ = 1e-5, so the 192 of them raise a false alarm with probability under 0.2%. */
    @ParameterizedTest
    @ValueSource(strings = {"tilted", "paper", "dyer"})
    void theGuaranteeHoldsWithAnyIdeasTurnedOff(String scale) {
        List<String> ideas = List.of("classes", "cap", "levels", "partial");
        List<Known> instances = List.of(
                KnownCounts.uniform(150),
                KnownCounts.allScales(200),
                KnownCounts.tinyItems(150, 70, 35),
                KnownCounts.powersOfTwo(100));
        for (int off = 0; off < 1 << ideas.size(); off++) {
            TestContext context = new TestContext()
                    .withAccuracy(0.25, 1e-5)
                    .withSeed(Seeds.of(off))
                    .withOption("feng-jin.scale", scale);
            context.withComponent(LeafSampler.class, context.component(LeafSampler.class, "dp"));
            for (int idea = 0; idea < ideas.size(); idea++) {
                context.withOption("feng-jin." + ideas.get(idea), (off >> idea & 1) == 0 ? "on" : "off");
            }
            for (Known known : instances) {
                assertThat(known.isIn(new FengJinAlgorithm().count(known.knapsack(), context)))
                        .as("%s with the ideas %s off", known, Integer.toBinaryString(off))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"classes, classes, 1", "partial, smallItems, 0"})
    void aSwitchRemovesItsIdea(String key, String detail, int whenOff) {
        Knapsack knapsack = KnownCounts.allScales(300).knapsack();

        assertThat(tables(knapsack, key, "off").get(detail))
                .isEqualTo(whenOff)
                .isNotEqualTo(tables(knapsack, key, "on").get(detail));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cap", "levels"})
    void anIdeaThatShortensTablesDoesSo(String key) {
        Knapsack knapsack = KnownCounts.belowAStep(2000, 150, 1).knapsack();

        assertThat((Integer) tables(knapsack, key, "off").get("longest"))
                .isGreaterThan((Integer) tables(knapsack, key, "on").get("longest"));
    }

    private static Map<?, ?> tables(Knapsack knapsack, String key, String value) {
        TestContext context = new TestContext().withAccuracy(0.5, 0.1);
        new FengJinAlgorithm().count(knapsack, context.withOption("feng-jin." + key, value));
        return (Map<?, ?>) context.details().get("tables");
    }

    static Stream<Arguments> calibrations() {
        return Stream.of(
                Arguments.of(KnownCounts.uniform(70), "direct"),
                Arguments.of(KnownCounts.allScales(100), "direct"),
                Arguments.of(KnownCounts.belowAStep(100, 10, 1), "direct"),
                Arguments.of(KnownCounts.onAStep(100, 11), "direct"),
                Arguments.of(KnownCounts.powersOfTwo(60), "direct"),
                Arguments.of(KnownCounts.uniform(70), "gamma"),
                Arguments.of(TINY, "direct"),
                Arguments.of(TINY, "two-phase"));
    }

    /** If misses had probability δ, each of the two checks would raise a false alarm once in a million. */
    @ParameterizedTest
    @MethodSource("calibrations")
    void missesAreNoMoreFrequentThanDeltaAndTheEstimateIsUnbiased(Known known, String setting) {
        int runs = 400;
        double delta = 0.1;
        Knapsack knapsack = known.knapsack();
        TestContext context = new TestContext()
                .withAccuracy(0.2, delta)
                .withOption(setting.equals("gamma") ? "feng-jin.estimator" : "feng-jin.tiny", setting);
        int misses = 0;
        double sum = 0;
        double squares = 0;
        for (int seed = 0; seed < runs; seed++) {
            Count count = new FengJinAlgorithm().count(knapsack, context.withSeed(Seeds.of(seed)));
            misses += known.isIn(count) ? 0 : 1;
            double error =
                    count.estimate().dividedBy(Magnitude.of(known.count())).doubleValue() - 1;
            sum += error;
            squares += error * error;
        }

        assertThat(misses)
                .isLessThanOrEqualTo(BinomialDistribution.of(runs, delta).inverseSurvivalProbability(1e-6));
        assertThat(Math.abs(sum)).isLessThan(4.9 * Math.sqrt(squares));
    }

    @Test
    void thePapersScaleTakesTheSecondLeafVariantOnlyWhenEllExceedsTheRootOfN() {
        TestContext context = new TestContext().withAccuracy(0.3, 0.1).withOption("feng-jin.scale", "paper");

        new FengJinAlgorithm().count(KnownCounts.uniform(60).knapsack(), context);
        assertThat(context.details()).containsEntry("leaf", "fft");

        new FengJinAlgorithm().count(KnownCounts.tinyItems(100, 100, 50).knapsack(), context);
        assertThat(context.details()).containsEntry("leaf", "dp");
    }

    @Test
    void anUnknownValueListsTheKnownOnes() {
        TestContext context = new TestContext().withOption("feng-jin.tiny", "thrice");

        assertThatThrownBy(() -> new FengJinAlgorithm().count(TINY.knapsack(), context))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("direct, two-phase");
    }
}
