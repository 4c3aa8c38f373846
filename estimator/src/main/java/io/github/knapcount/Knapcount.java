package io.github.knapcount;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Progress;
import io.github.knapcount.engine.Catalog;
import io.github.knapcount.engine.PluginKind;
import io.github.knapcount.engine.RunComponent;
import io.github.knapcount.engine.Settings;
import io.github.knapcount.engine.Workers;
import io.github.knapcount.spi.Plugin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Counts the subsets of a list of weights that fit a capacity.
 *
 * <pre>{@code
 * try (Knapcount knapcount = Knapcount.builder().epsilon(0.01).build()) {
 *     Count count = knapcount.count(Instance.of(new long[] {3, 5, 8, 13}, 16)).count();
 * }
 * }</pre>
 *
 * <p>One object may serve several threads. Interrupting a calling thread ends its call with a
 * {@link java.util.concurrent.CancellationException}, and leaves the thread's interrupt flag set.
 */
public final class Knapcount implements AutoCloseable {
    private final Settings settings;
    private final Catalog catalog;
    private final Workers workers;

    private Knapcount(Settings settings, int threads) {
        this.settings = settings;
        catalog = new Catalog();
        catalog.requireKnown(settings);
        workers = new Workers(threads);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Counts the subsets that fit.
     *
     * @throws IllegalArgumentException if an option has a value that its plugin does not accept
     * @throws io.github.knapcount.api.ResourceLimitException if the work does not fit the time or memory at hand; it
     *     carries the best proven bounds
     */
    public CountResult count(Instance instance) {
        return RunComponent.create(settings, catalog, workers).estimator().count(instance);
    }

    /** Lists the installed plugins, by kind and name. */
    public List<PluginInfo> plugins() {
        List<PluginInfo> plugins = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            for (Plugin plugin : catalog.all(kind.type())) {
                plugins.add(new PluginInfo(kind.toString(), plugin));
            }
        }
        return List.copyOf(plugins);
    }

    /** Releases the threads. */
    @Override
    public void close() {
        workers.close();
    }

    /** Collects settings. Each has a default. */
    public static final class Builder {
        private final Map<PluginKind, String> choices = new HashMap<>();
        private final Map<String, String> options = new HashMap<>();
        private Accuracy accuracy = Accuracy.DEFAULT;
        private OptionalLong seed = OptionalLong.empty();
        private Optional<Duration> timeout = Optional.empty();
        private int threads = Runtime.getRuntime().availableProcessors();
        private Progress progress = Progress.NONE;

        private Builder() {}

        /** Sets the relative error allowed. The default is 0.01. */
        public Builder epsilon(double epsilon) {
            accuracy = new Accuracy(epsilon, accuracy.delta());
            return this;
        }

        /** Sets the probability that a probabilistic interval may miss. The default is 0.01. */
        public Builder delta(double delta) {
            accuracy = new Accuracy(accuracy.epsilon(), delta);
            return this;
        }

        /** Fixes the seed. By default each call draws a new one, which its result reports. */
        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /** Sets the number of threads, which never changes a result. The default is one a core. */
        public Builder threads(int count) {
            if (count < 1 || count > Workers.MAX_THREADS) {
                throw new IllegalArgumentException(
                        "threads must be from 1 to " + Workers.MAX_THREADS + ", but is " + count);
            }
            threads = count;
            return this;
        }

        /** Limits the time of each call. By default there is no limit. */
        public Builder timeout(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new IllegalArgumentException("timeout must be positive, but is " + limit);
            }
            timeout = Optional.of(limit);
            return this;
        }

        /** Chooses the algorithm by name. The default is {@code auto}. */
        public Builder algorithm(String name) {
            choices.put(PluginKind.ALGORITHM, name);
            return this;
        }

        /** Chooses the convolution backend by name. The default is {@code tilted-fft}. */
        public Builder convolution(String name) {
            choices.put(PluginKind.CONVOLUTION, name);
            return this;
        }

        /** Chooses the leaf sampler by name. The default is {@code dp}. */
        public Builder leaf(String name) {
            choices.put(PluginKind.LEAF, name);
            return this;
        }

        /** Sets a plugin's option, named by plugin and key as in {@code feng-jin.scale}. */
        public Builder option(String qualifiedKey, String value) {
            options.put(qualifiedKey, value);
            return this;
        }

        public Builder progress(Progress listener) {
            progress = listener;
            return this;
        }

        /**
         * Finds the chosen plugins.
         *
         * @throws IllegalArgumentException if a plugin or an option is unknown; the message lists the known ones
         */
        public Knapcount build() {
            return new Knapcount(
                    new Settings(accuracy, seed, Map.copyOf(choices), Map.copyOf(options), timeout, progress), threads);
        }
    }
}
