package io.github.knapcount.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Vote;
import io.github.knapcount.testkit.TestContext;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The clock here jumps by an hour whenever it is read, as if a listener had paused. */
class LimitedContextTest {
    private static final Knapsack KNAPSACK = Reduction.of(
                    Instance.of(new SplittableRandom(1).longs(300, 1, 1L << 50).toArray(), 1L << 55))
            .core()
            .orElseThrow();

    private final TestContext run = new TestContext();
    private final AtomicLong now = new AtomicLong();

    @Test
    void theClockEndsNoBuiltInAlgorithm() {
        List<CountingAlgorithm> counters = run.components(CountingAlgorithm.class).stream()
                .filter(algorithm -> algorithm.guarantee() == Guarantee.CERTIFIED
                        && algorithm.forecastSeconds(KNAPSACK, run).isPresent())
                .toList();
        assertThat(counters)
                .isNotEmpty()
                .allSatisfy(algorithm -> assertThat(
                                algorithm.count(KNAPSACK, limited()).lower())
                        .isEqualTo(algorithm.count(KNAPSACK, run).lower()));

        Vote vote = new Vote(KNAPSACK, false);
        assertThat(run.components(SwingAlgorithm.class))
                .filteredOn(algorithm -> algorithm.guarantee() == Guarantee.CERTIFIED
                        && algorithm.forecastSeconds(vote, run).isPresent())
                .isNotEmpty()
                .allSatisfy(algorithm -> assertThat(
                                algorithm.swings(vote, limited(), proved -> {}).relativeHalfWidth(vote))
                        .isLessThan(0.01));
    }

    @Test
    void theClockEndsAnAlgorithmThatNeverAsks() {
        assertThatThrownBy(limited()::checkpoint).isInstanceOf(ResourceLimitException.class);
    }

    private Context limited() {
        return new LimitedContext(
                run,
                seconds -> seconds <= 1,
                () -> now.addAndGet(Duration.ofHours(1).toNanos()));
    }
}
