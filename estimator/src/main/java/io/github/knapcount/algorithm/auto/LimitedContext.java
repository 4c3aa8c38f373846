package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Progress;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntConsumer;

/**
 * The context of an attempt that may take only so long. An algorithm that asks {@link #allows} gives up reproducibly.
 * One that does not is ended at a checkpoint, by the clock, well after its time.
 */
final class LimitedContext implements Context {
    /** Wide enough that a slow or busy machine does not end an attempt that keeps to its allowance. */
    private static final double CLOCK_MARGIN = 10;

    private final Context run;
    private final DoublePredicate allowance;
    private final long start = System.nanoTime();

    LimitedContext(Context run, DoublePredicate allowance) {
        this.run = run;
        this.allowance = allowance;
    }

    @Override
    public boolean allows(double seconds) {
        return run.allows(seconds) && allowance.test(seconds);
    }

    @Override
    public void checkpoint() {
        run.checkpoint();
        if (!allowance.test((double) (System.nanoTime() - start) / 1e9 / CLOCK_MARGIN)) {
            throw new ResourceLimitException("it overran its share of the time");
        }
    }

    @Override
    public void forEach(int tasks, IntConsumer task) {
        run.forEach(tasks, index -> {
            checkpoint();
            task.accept(index);
        });
    }

    @Override
    public Accuracy accuracy() {
        return run.accuracy();
    }

    @Override
    public long seed() {
        return run.seed();
    }

    @Override
    public Optional<String> option(Plugin plugin, String key) {
        return run.option(plugin, key);
    }

    @Override
    public <P extends Plugin> P component(Class<P> kind, String fallback) {
        return run.component(kind, fallback);
    }

    @Override
    public <P extends Plugin> List<P> components(Class<P> kind) {
        return run.components(kind);
    }

    @Override
    public int threads() {
        return run.threads();
    }

    @Override
    public long memoryBudget() {
        return run.memoryBudget();
    }

    @Override
    public Progress progress() {
        return run.progress();
    }

    @Override
    public void report(String key, Object value) {
        run.report(key, value);
    }

    @Override
    public void proved(Count bounds) {
        run.proved(bounds);
    }
}
