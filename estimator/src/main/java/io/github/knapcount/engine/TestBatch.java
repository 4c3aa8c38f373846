package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.Progress;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.numerics.Outward;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Runs many tests side by side. Each has its own time limit and an equal share of δ. The union bound needs no independence, so they share a seed. */
public final class TestBatch {
    private final Settings settings;
    private final Catalog catalog;
    private final Workers workers;
    private final RunContext run;
    private final Set<TestRunner> running = ConcurrentHashMap.newKeySet();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    @Inject
    TestBatch(Settings settings, Catalog catalog, Workers workers, RunContext run) {
        this.settings = settings;
        this.catalog = catalog;
        this.workers = workers;
        this.run = run;
    }

    /** Returns a finished future for each test. */
    public List<Future<TestResult>> run(List<? extends PermutationTest> tests) {
        List<CompletableFuture<TestResult>> results = Stream.generate(CompletableFuture<TestResult>::new)
                .limit(tests.size())
                .toList();
        boolean sideBySide = tests.size() >= workers.threads() && workers.threads() > 1;
        if (sideBySide) {
            AtomicInteger done = new AtomicInteger();
            Workers alone = new Workers(1);
            workers.forEach(
                    tests.size(),
                    i -> {
                        attempt(tests, i, alone, results.get(i), false);
                        settings.progress().update("tests", (double) done.incrementAndGet() / tests.size());
                    },
                    this::cancel);
        }
        for (int i = 0; i < tests.size(); i++) {
            if (!results.get(i).isDone()) {
                settings.progress().update("tests", (double) i / tests.size());
                attempt(tests, i, workers, results.get(i), true);
            }
        }
        run.checkInterruption();
        return List.copyOf(results);
    }

    /** A test that runs out of memory while others run is left unfinished, to be tried again with the whole heap. */
    private void attempt(
            List<? extends PermutationTest> tests,
            int index,
            Workers threads,
            CompletableFuture<TestResult> result,
            boolean last) {
        TestRunner runner = RunComponent.create(settingsOfOneAmong(tests.size()), catalog, threads)
                .tests();
        running.add(runner);
        try {
            run.checkInterruption();
            result.complete(runner.testAmongMany(tests.get(index)));
        } catch (ResourceLimitException limit) {
            if (last || limit.reason() != ResourceLimitException.Reason.MEMORY) {
                result.completeExceptionally(limit);
            }
        } catch (CancellationException ended) {
            throw ended;
        } catch (RuntimeException failure) {
            Optional<PluginException> blamed =
                    catalog.blame(failure, settings.choices().values());
            result.completeExceptionally(blamed.isPresent() ? blamed.get() : failure);
        } finally {
            running.remove(runner);
        }
    }

    private void cancel() {
        run.cancel();
        running.forEach(TestRunner::cancel);
    }

    private Settings settingsOfOneAmong(int tests) {
        double delta = Math.max(Outward.below(settings.accuracy().delta() / tests), Double.MIN_VALUE);
        return new Settings(
                new Accuracy(settings.accuracy().epsilon(), delta),
                OptionalLong.of(run.seed()),
                settings.choices(),
                settings.options(),
                settings.timeout(),
                new OneTestsProgress(),
                settings.verify());
    }

    /** Shows no test's own progress, and each warning once. */
    private final class OneTestsProgress implements Progress {
        @Override
        public void update(String phase, double fraction) {}

        @Override
        public void explain(String message) {
            settings.progress().explain(message);
        }

        @Override
        public void warn(String message) {
            if (warnings.add(message)) {
                settings.progress().warn(message);
            }
        }
    }
}
