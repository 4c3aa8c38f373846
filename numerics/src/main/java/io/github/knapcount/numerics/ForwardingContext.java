package io.github.knapcount.numerics;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Progress;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** A context for a part of a run, which forwards every call that a subclass does not override. */
public abstract class ForwardingContext implements Context {
    private final Context run;

    protected ForwardingContext(Context run) {
        this.run = run;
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
    public void forEach(int tasks, IntConsumer task) {
        run.forEach(tasks, task);
    }

    @Override
    public long memoryBudget() {
        return run.memoryBudget();
    }

    @Override
    public void checkpoint() {
        run.checkpoint();
    }

    @Override
    public boolean allows(double seconds) {
        return run.allows(seconds);
    }

    @Override
    public void proved(Count bounds) {
        run.proved(bounds);
    }

    @Override
    public Progress progress() {
        return run.progress();
    }

    @Override
    public void report(String key, Object value) {
        run.report(key, value);
    }
}
