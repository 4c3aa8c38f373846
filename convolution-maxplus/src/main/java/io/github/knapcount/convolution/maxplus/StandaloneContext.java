package io.github.knapcount.convolution.maxplus;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Progress;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** What an exact product needs outside a run: the caller's thread, most of the heap, and no other plugin. */
record StandaloneContext(ExactProduct product, long seed) implements Context {
    @Override
    public Accuracy accuracy() {
        return Accuracy.DEFAULT;
    }

    @Override
    public Optional<String> option(Plugin plugin, String key) {
        return Optional.empty();
    }

    @Override
    public <P extends Plugin> P component(Class<P> kind, String fallback) {
        if (!kind.isInstance(product)) {
            throw new IllegalStateException("there is no " + kind.getSimpleName() + " outside a run");
        }
        return kind.cast(product);
    }

    @Override
    public <P extends Plugin> List<P> components(Class<P> kind) {
        return kind.isInstance(product) ? List.of(kind.cast(product)) : List.of();
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void forEach(int tasks, IntConsumer task) {
        for (int i = 0; i < tasks; i++) {
            task.accept(i);
        }
    }

    @Override
    public long memoryBudget() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    @Override
    public void checkpoint() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the (max,+) convolution was interrupted");
        }
    }

    @Override
    public Progress progress() {
        return Progress.NONE;
    }

    @Override
    public void report(String key, Object value) {
        // Outside a run there is no result to hold details.
    }
}
