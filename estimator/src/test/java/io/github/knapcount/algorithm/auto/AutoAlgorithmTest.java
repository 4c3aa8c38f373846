package io.github.knapcount.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoAlgorithmTest {
    private static final Knapsack ANY = KnownCounts.uniform(10).knapsack();

    private final List<String> ran = new ArrayList<>();
    private final List<Double> deltas = new ArrayList<>();

    @Test
    void theStrongestAffordableGuaranteeIsGiven() {
        long[] large = new SplittableRandom(Seeds.of(1)).longs(300, 1, 1L << 50).toArray();
        long[] crowded = LongStream.range(0, 3000)
                .map(i -> (1L << 50) + (i % 2 * 2 - 1) * (i / 2 * 2 + 1) * 1001)
                .toArray();
        try (Knapcount knapcount =
                Knapcount.builder().epsilon(0.1).seed(Seeds.of(1)).build()) {
            assertThat(knapcount.count(KnownCounts.uniform(100).instance()).algorithm())
                    .isEqualTo("exact");
            assertThat(knapcount.count(Instance.of(large, 1L << 55)).algorithm())
                    .isEqualTo("spectral");
            assertThat(knapcount.count(Instance.of(crowded, 301L << 50)).algorithm())
                    .isEqualTo("lattice");
            // A few weights that share no unit with the others leave the sums crowded, but on no lattice.
            System.arraycopy(large, 0, crowded, 0, 3);
            CountResult fallback = knapcount.count(Instance.of(crowded, 301L << 50));
            assertThat(fallback.algorithm()).isEqualTo("feng-jin");
            assertThat(fallback.details()).containsEntry("gaveUp", List.of("spectral"));
        }
    }

    @Test
    void pluginsAreChosenByTheirForecastsAlone() {
        run(
                fake("slow", Guarantee.CERTIFIED, 400, false),
                fake("quick", Guarantee.CERTIFIED, 3, true),
                fake("dear", Guarantee.EXACT, 5000, false),
                fake("last", Guarantee.PROBABILISTIC, 1000, false));

        // After one failure the second attempt gets 250 s, which is too little for it.
        assertThat(ran).containsExactly("quick", "last");
    }

    @Test
    void anExactCountIsPreferredToASlightlyFasterProbabilisticOne() {
        run(fake("exact", Guarantee.EXACT, 20, false), fake("random", Guarantee.PROBABILISTIC, 10, false));

        assertThat(ran).containsExactly("exact");
    }

    @Test
    void ifEveryAlgorithmGivesUpTheyAreNamed() {
        assertThatThrownBy(() -> run(fake("a", Guarantee.EXACT, 0.1, true), fake("b", Guarantee.CERTIFIED, 9e9, true)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("tried: a, b");
    }

    @Test
    void probabilisticFallbacksShareDelta() {
        run(
                fake("a", Guarantee.PROBABILISTIC, 1, true),
                fake("b", Guarantee.PROBABILISTIC, 2, true),
                fake("c", Guarantee.PROBABILISTIC, 3, false));

        assertThat(deltas).hasSize(3).allMatch(delta -> delta > 0);
        assertThat(deltas.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add))
                .isLessThanOrEqualTo(new BigDecimal(Accuracy.DEFAULT.delta()));
    }

    @Test
    void theOnlyProbabilisticFallbackGetsAllOfDelta() {
        run(fake("a", Guarantee.PROBABILISTIC, 1, false), fake("b", Guarantee.EXACT, 100, false));

        assertThat(deltas).containsExactly(Accuracy.DEFAULT.delta());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "spectral", "feng-jin"})
    void runningOutOfTimeLeavesProvenBounds(String algorithm) {
        Known known = KnownCounts.byTable(
                "", new SplittableRandom(Seeds.of(1)).longs(200, 0, 100).toArray(), 2000);
        try (Knapcount knapcount = Knapcount.builder()
                .algorithm(algorithm)
                .timeout(Duration.ofNanos(1))
                .build()) {
            assertThatThrownBy(() -> knapcount.count(known.instance()))
                    .hasMessageContaining("timeout")
                    .isInstanceOfSatisfying(ResourceLimitException.class, limit -> {
                        assertThat(limit.reason()).isEqualTo(ResourceLimitException.Reason.TIMEOUT);
                        assertThat(known.isIn(limit.bounds().orElseThrow())).isTrue();
                        assertThat(limit.bounds().orElseThrow().upper().log10())
                                .isLessThan(Magnitude.of(known.count()).log10() + 2);
                    });
        }
    }

    private void run(CountingAlgorithm... algorithms) {
        new AutoAlgorithm().count(ANY, new TestContext().withInstalled(CountingAlgorithm.class, List.of(algorithms)));
    }

    private CountingAlgorithm fake(String name, Guarantee guarantee, double seconds, boolean givesUp) {
        return new CountingAlgorithm() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Guarantee guarantee() {
                return guarantee;
            }

            @Override
            public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
                return OptionalDouble.of(seconds);
            }

            @Override
            public Count count(Knapsack knapsack, Context context) {
                ran.add(name);
                deltas.add(context.accuracy().delta());
                if (givesUp) {
                    throw new ResourceLimitException("too hard");
                }
                return Count.exactly(BigInteger.ONE);
            }
        };
    }
}
