package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Progress;
import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.discovery.PluginKind;
import io.github.knapcount.selection.Usage;
import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.verify.Verified;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** The context of one call. It belongs to the thread that creates it, whose interruption ends the run. */
@Singleton
final class RunContext implements Context {
    /** The share of the heap that plans may use; the collector needs the rest to work in. */
    private static final double USABLE_HEAP = 0.65;

    private final Settings settings;
    private final Catalog catalog;
    private final Workers workers;
    private final long seed;
    private final Thread caller = Thread.currentThread();
    private final Map<String, Object> details = new LinkedHashMap<>();
    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final List<Count> provenBounds = new ArrayList<>();
    private final Usage usage = new Usage();
    private volatile boolean cancelled;

    @Inject
    RunContext(Settings settings, Catalog catalog, Workers workers) {
        this.settings = settings;
        this.catalog = catalog;
        this.workers = workers;
        allowedNanos = settings.timeout().isEmpty()
                ? Long.MAX_VALUE
                : TimeUnit.NANOSECONDS.convert(settings.timeout().get());
        // 53 bits, so that the reported seed survives readers that hold JSON numbers as doubles.
        seed = settings.seed().orElse(ThreadLocalRandom.current().nextLong() >>> 11);
    }

    synchronized List<Count> provenBounds() {
        return List.copyOf(provenBounds);
    }

    synchronized Map<String, Object> details() {
        return new LinkedHashMap<>(details);
    }

    Usage usage() {
        return usage;
    }

    /** Ends a call that has its answer: tells the listener, and the details, which of the user's choices went unused. */
    void warnOfUnusedChoices() {
        if (settings.choices().isEmpty() && settings.options().isEmpty()) {
            return;
        }
        List<String> warnings = new UnusedChoices(settings, catalog, usage).warnings();
        if (!warnings.isEmpty()) {
            report("unused", warnings);
        }
        for (String warning : warnings) {
            progress().warn(warning);
        }
    }

    /** Joins a count to the record of this run. The algorithm is the one that was reported, if any was. */
    CountResult result(Count count, int items, String algorithm) {
        Map<String, Object> reported = details();
        Object delegate = reported.remove("algorithm");
        return new Result(
                count,
                items,
                delegate == null ? algorithm : delegate.toString(),
                accuracy(),
                seed,
                Collections.unmodifiableMap(reported));
    }

    @Override
    public Accuracy accuracy() {
        return settings.accuracy();
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public Optional<String> option(Plugin plugin, String key) {
        return Optional.ofNullable(settings.options().get(plugin.name() + "." + key));
    }

    @Override
    public <P extends Plugin> P component(Class<P> kind, String fallback) {
        PluginKind own = PluginKind.of(kind);
        String chosen = Algorithm.class.isAssignableFrom(kind)
                ? settings.choices().get(PluginKind.ALGORITHM)
                : settings.choices().get(own);
        return checked(kind, catalog.named(kind, chosen != null && catalog.has(own, chosen) ? chosen : fallback));
    }

    @Override
    public <P extends Plugin> List<P> components(Class<P> kind) {
        List<P> plugins = catalog.all(kind);
        for (int i = 0; i < plugins.size(); i++) {
            plugins.set(i, checked(kind, plugins.get(i)));
        }
        return plugins;
    }

    private <P extends Plugin> P checked(Class<P> kind, P plugin) {
        return settings.verify() ? Verified.wrap(kind, plugin, title(kind, plugin.name())) : plugin;
    }

    String title(Class<? extends Plugin> kind, String name) {
        return catalog.title(PluginKind.of(kind), name);
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public void forEach(int tasks, IntConsumer task) {
        workers.forEach(
                tasks,
                index -> {
                    checkpoint();
                    task.accept(index);
                },
                this::cancel);
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public long memoryBudget() {
        return (long) (USABLE_HEAP * Runtime.getRuntime().maxMemory());
    }

    void checkInterruption() {
        if (cancelled || caller.isInterrupted()) {
            throw new CancellationException("the count was interrupted");
        }
    }

    @Override
    public void checkpoint() {
        checkInterruption();
        if (allowedNanos < Long.MAX_VALUE && System.nanoTime() - start >= allowedNanos) {
            throw new OutOfTime();
        }
    }

    @Override
    public synchronized void proved(Count bounds) {
        provenBounds.add(bounds);
    }

    @Override
    public Progress progress() {
        return settings.progress();
    }

    @Override
    public synchronized void report(String key, Object value) {
        details.put(key, value);
    }
}
