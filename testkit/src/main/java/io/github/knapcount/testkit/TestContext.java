package io.github.knapcount.testkit;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Progress;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A context for calling a plugin directly in a test. It finds other plugins on the class path.
 *
 * @since 0.1.0
 */
public final class TestContext implements Context {
    private final Map<String, String> options = new ConcurrentHashMap<>();
    private final Map<Class<?>, Plugin> chosen = new ConcurrentHashMap<>();
    private final Map<String, Plugin> found = new ConcurrentHashMap<>();
    private final Map<String, Object> details = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<? extends Plugin>> installed = new ConcurrentHashMap<>();
    private final List<Count> provenBounds = Collections.synchronizedList(new ArrayList<>());
    private final AtomicLong checkpoints = new AtomicLong();
    private long checkpointsAllowed = Long.MAX_VALUE;
    private double secondsAllowed = Double.POSITIVE_INFINITY;
    private Accuracy accuracy = Accuracy.DEFAULT;
    private long seed = 1;
    private int threads = 1;
    private long memoryBudget = Runtime.getRuntime().maxMemory() / 2;

    /**
     * Sets ε and δ. The default is {@link Accuracy#DEFAULT}.
     *
     * @throws IllegalArgumentException unless both lie strictly between 0 and 1
     */
    public TestContext withAccuracy(double epsilon, double delta) {
        accuracy = new Accuracy(epsilon, delta);
        return this;
    }

    /** Sets the seed. The default is 1. */
    public TestContext withSeed(long value) {
        seed = value;
        return this;
    }

    /** Sets the number of threads. With more than the default of 1, {@link #forEach} runs its tasks in parallel. */
    public TestContext withThreads(int value) {
        threads = value;
        return this;
    }

    /** Sets the memory budget in bytes. The default is half of the largest heap size. */
    public TestContext withMemoryBudget(long bytes) {
        memoryBudget = bytes;
        return this;
    }

    /** Sets an option, named as in {@code maxplus.cutoff}. */
    public TestContext withOption(String qualifiedKey, String value) {
        options.put(qualifiedKey, value);
        return this;
    }

    /** Makes {@code plugin} the user's choice for its kind. */
    public <P extends Plugin> TestContext withComponent(Class<P> kind, P plugin) {
        chosen.put(kind, plugin);
        return this;
    }

    /** Makes {@code plugins} the only ones of their kind. */
    public <P extends Plugin> TestContext withInstalled(Class<P> kind, List<P> plugins) {
        installed.put(kind, List.copyOf(plugins));
        return this;
    }

    TestContext interruptedAfter(long passedCheckpoints) {
        checkpointsAllowed = passedCheckpoints;
        return this;
    }

    TestContext allowing(double seconds) {
        secondsAllowed = seconds;
        return this;
    }

    long checkpoints() {
        return checkpoints.get();
    }

    /** Returns all that was passed to {@link #proved}. */
    public List<Count> provenBounds() {
        return List.copyOf(provenBounds);
    }

    /** Returns what plugins have reported. */
    public Map<String, Object> details() {
        return Map.copyOf(details);
    }

    @Override
    public Accuracy accuracy() {
        return accuracy;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public Optional<String> option(Plugin plugin, String key) {
        return Optional.ofNullable(options.get(plugin.name() + "." + key));
    }

    @Override
    public <P extends Plugin> P component(Class<P> kind, String fallback) {
        Plugin choice = chosen.get(kind);
        return kind.cast(
                choice != null
                        ? choice
                        : found.computeIfAbsent(
                                kind.getName() + ":" + fallback,
                                key -> components(kind).stream()
                                        .filter(plugin -> plugin.name().equals(fallback))
                                        .findFirst()
                                        .orElseThrow(() ->
                                                new IllegalArgumentException(key + " is not on the class path"))));
    }

    @Override
    public <P extends Plugin> List<P> components(Class<P> kind) {
        List<? extends Plugin> plugins = installed.get(kind);
        if (plugins != null) {
            return plugins.stream().map(kind::cast).toList();
        }
        return ServiceLoader.load(kind).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void forEach(int tasks, IntConsumer task) {
        IntStream indices = IntStream.range(0, tasks);
        (threads > 1 ? indices.parallel() : indices).forEach(index -> {
            checkpoint();
            task.accept(index);
        });
    }

    @Override
    public long memoryBudget() {
        return memoryBudget;
    }

    @Override
    public void checkpoint() {
        // Not an atomic increment, which would slow benchmarks: the count is read only after runs on one thread.
        long passed = checkpoints.getPlain();
        if (threads == 1) {
            checkpoints.setPlain(passed + 1);
        }
        if (passed >= checkpointsAllowed || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    @Override
    public boolean allows(double seconds) {
        return !(seconds > secondsAllowed);
    }

    @Override
    public void proved(Count bounds) {
        provenBounds.add(bounds);
    }

    @Override
    public Progress progress() {
        return Progress.NONE;
    }

    @Override
    public void report(String key, Object value) {
        details.put(key, value);
    }
}
