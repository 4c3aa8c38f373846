package io.github.knapcount.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Progress;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EstimatorTest {
    /** One free item, and a core with three solutions. */
    private static final Instance INSTANCE = Instance.of(new long[] {0, 2, 3}, 4);

    private static final Count THREE = Count.exactly(BigInteger.valueOf(3));

    @Test
    void restoresFreeItemsAndPassesOnDetails() {
        CountResult result = count(1, THREE, context -> context.report("cells", 5));
        assertThat(result.count()).hasToString("6");
        assertThat(result.algorithm()).isEqualTo("scripted");
        assertThat(result.details()).containsEntry("cells", 5);
    }

    @Test
    void refusesAnIntervalWiderThanEpsilon() {
        assertThatIllegalStateException()
                .isThrownBy(() -> count(1, Count.certified(Magnitude.of(2), Magnitude.of(4)), context -> {}))
                .withMessageContainingAll("scripted", "wider");
    }

    @Test
    void anAlgorithmMaySpendAllOfItsEpsilonAndLeaveRoomForPrinting() {
        double[] given = new double[1];
        count(1, THREE, context -> given[0] = context.accuracy().epsilon());
        for (int i = 0; i < 100; i++) {
            Count textbook = Count.probabilistic(Magnitude.of(3 + i / 1e4), given[0]);
            CountResult result = count(1, textbook, context -> {});
            assertThat(result.accuracy()).isEqualTo(Accuracy.DEFAULT);
            assertThat(result.count().isWithin(0.01 - 1e-13)).isTrue();
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> count(1, Count.probabilistic(Magnitude.of(3), 0.01 + 1e-13), context -> {}));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nestedLoopsRunEachTaskOnce(int threads) {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        count(
                threads,
                THREE,
                context -> context.forEach(
                        10,
                        i -> context.forEach(
                                10, j -> context.forEach(10, k -> runs.incrementAndGet(100 * i + 10 * j + k)))));
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aWorkersFailureReachesTheCallerAsItIs(int threads) {
        RuntimeException failure = new ArithmeticException("in a worker");
        assertThatThrownBy(() -> count(
                        threads,
                        THREE,
                        context -> context.forEach(
                                8,
                                i -> context.forEach(8, j -> {
                                    if (i == 3 && j == 5) {
                                        throw failure;
                                    }
                                }))))
                .isSameAs(failure);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aWorkerOutOfMemoryIsAResourceLimit(int threads) {
        assertThatThrownBy(() -> count(
                        threads,
                        THREE,
                        context -> context.forEach(8, i -> {
                            throw new OutOfMemoryError();
                        })))
                .isInstanceOfSatisfying(
                        ResourceLimitException.class,
                        limit -> assertThat(limit.reason()).isEqualTo(ResourceLimitException.Reason.MEMORY))
                .hasMessageContaining("-Xmx");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void interruptingTheCallerEndsEveryTask(int threads) {
        Thread caller = Thread.currentThread();
        AtomicInteger running = new AtomicInteger();
        assertThatThrownBy(() -> count(
                        threads,
                        THREE,
                        context -> context.forEach(8, i -> {
                            running.incrementAndGet();
                            try {
                                if (i == 0) {
                                    caller.interrupt();
                                }
                                while (true) {
                                    context.checkpoint();
                                }
                            } finally {
                                running.decrementAndGet();
                            }
                        })))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(running).hasValue(0);
    }

    private static CountResult count(int threads, Count answer, Consumer<Context> work) {
        Settings settings = new Settings(
                Accuracy.DEFAULT, OptionalLong.of(1), Map.of(), Map.of(), Optional.empty(), Progress.NONE, false);
        try (Workers workers = new Workers(threads)) {
            return new Estimator(new Scripted(answer, work), new RunContext(settings, new Catalog(List.of()), workers))
                    .count(INSTANCE);
        }
    }

    private record Scripted(Count answer, Consumer<Context> work) implements CountingAlgorithm {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public Guarantee guarantee() {
            return answer.guarantee();
        }

        @Override
        public Count count(Knapsack knapsack, Context context) {
            work.accept(context);
            return answer;
        }
    }
}
