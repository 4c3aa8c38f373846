package io.github.knapcount.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.algorithm.auto.AutoAlgorithm;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UsageTest {
    @Test
    void neitherAForecastNorAnAttemptThatGivesUpCountsAsUse() {
        Context run = new ForwardingContext(new TestContext()) {
            @Override
            public <P extends Plugin> List<P> components(Class<P> kind) {
                return Stream.of(new Reading("quitter", 0.1), new Reading("winner", 0.2), new Reading("idle", 9))
                        .map(kind::cast)
                        .toList();
            }

            @Override
            public Optional<String> option(Plugin plugin, String key) {
                return Optional.of("set");
            }
        };
        Knapsack knapsack =
                Reduction.of(Instance.of(new long[] {2, 3}, 4)).core().orElseThrow();
        Usage usage = new Usage();

        new AutoAlgorithm().count(knapsack, new RecordingContext(run, usage));

        assertThat(usage.answerers()).containsExactly("winner");
        assertThat(usage.hasGivenUp("quitter")).isTrue();
        assertThat(Stream.of("quitter.key", "winner.key", "idle.key").filter(usage::hasRead))
                .containsExactly("winner.key");
    }

    private record Reading(String name, double seconds) implements CountingAlgorithm {
        @Override
        public Guarantee guarantee() {
            return Guarantee.EXACT;
        }

        @Override
        public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
            return context.option(this, "key").isPresent() ? OptionalDouble.of(seconds) : OptionalDouble.empty();
        }

        @Override
        public Count count(Knapsack knapsack, Context context) {
            if (context.option(this, "key").isPresent() && name.equals("quitter")) {
                throw new ResourceLimitException("too hard");
            }
            return Count.exactly(BigInteger.valueOf(3));
        }
    }
}
