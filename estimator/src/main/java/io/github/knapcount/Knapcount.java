package io.github.knapcount;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.Probability;
import io.github.knapcount.api.Progress;
import io.github.knapcount.api.Quantile;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.discovery.Entry;
import io.github.knapcount.discovery.PluginKind;
import io.github.knapcount.engine.RunComponent;
import io.github.knapcount.engine.Settings;
import io.github.knapcount.engine.Workers;
import io.github.knapcount.ties.Quota;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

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
 * {@link CancellationException}, and leaves the thread's interrupt flag set. Every method that computes an answer
 * throws {@link PluginException} if a plugin fails, and {@link IllegalStateException} after {@link #close()}.
 *
 * @since 0.1.0
 */
public final class Knapcount implements AutoCloseable {
    private final Settings settings;
    private final Catalog catalog;
    private final Workers workers;
    private volatile boolean closed;

    private Knapcount(Settings settings, List<Path> pluginFolders, int threads) {
        this.settings = settings;
        catalog = new Catalog(pluginFolders);
        try {
            for (Map.Entry<PluginKind, String> choice : settings.choices().entrySet()) {
                catalog.checkChoice(choice.getKey(), choice.getValue());
            }
            for (Map.Entry<String, String> option : settings.options().entrySet()) {
                catalog.checkOption(option.getKey(), option.getValue());
            }
        } catch (RuntimeException | Error refusal) {
            catalog.close();
            throw refusal;
        }
        workers = new Workers(threads);
    }

    /** Starts from the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Counts the subsets that fit.
     *
     * @throws PluginException if a third party's plugin throws, or a plugin is caught breaking its contract
     * @throws ResourceLimitException if the work does not fit the available time or memory; it
     *     carries the best proven bounds
     */
    public CountResult count(Instance instance) {
        return call(run -> run.estimator().count(instance));
    }

    /**
     * Counts the subsets whose weight is exactly the capacity. The count is always exact, since a
     * difference of two estimates has no relative guarantee.
     *
     * @throws ResourceLimitException if an exact count does not fit the available time or memory; it carries no bounds
     */
    public CountResult countEqual(Instance instance) {
        return countEqual(instance, BigDecimal.ZERO);
    }

    /**
     * Counts, exactly, the subsets whose weight differs from the capacity by at most {@code tolerance}.
     *
     * @throws IllegalArgumentException if the tolerance is negative
     * @throws ResourceLimitException if an exact count does not fit the available time or memory
     * @since 0.2.0
     */
    public CountResult countEqual(Instance instance, BigDecimal tolerance) {
        BigDecimal slack = Tolerance.of(tolerance).amount().orElseThrow();
        return call(run -> run.jobs().countEqual(instance, slack));
    }

    /**
     * Draws random solutions, and hands each to {@code sink} on the calling thread as the ascending numbers of its items,
     * from 0. Every one fits. With probability at least 1 - δ, each is within ε/20 of uniform in total variation.
     *
     * @return the seed that reproduces the samples
     * @throws IllegalArgumentException if no subset fits
     * @throws IllegalArgumentException if {@code samples} is negative
     * @throws ResourceLimitException if the work does not fit the available time or memory
     */
    public long sample(Instance instance, long samples, Consumer<int[]> sink) {
        return call(run -> run.jobs().sample(instance, samples, sink));
    }

    /**
     * Returns every voter's Banzhaf value: exactly where that is affordable, and else as proven intervals that aim at a
     * half-width of ε times the largest value.
     *
     * @param game the voters' weights, with the quota as its capacity: a coalition wins with at least that weight
     * @throws IllegalArgumentException if a weight is negative
     * @throws ResourceLimitException if the work does not fit the available time or memory; at the timeout, it
     *     carries {@linkplain ResourceLimitException#partial what was proved}
     */
    public VotingPower power(Instance game) {
        return call(run -> run.jobs().power(game));
    }

    /**
     * Returns the Banzhaf values where a coalition also wins if its weight is tied with the quota.
     *
     * @throws IllegalArgumentException if a weight is negative
     * @throws ResourceLimitException if the work does not fit the available time or memory
     * @since 0.2.0
     */
    public VotingPower power(Instance game, Tolerance tolerance) {
        return power(new Quota.Absolute(game.capacity()).game(game, TiedValues.weightsOf(game, tolerance)));
    }

    /**
     * Returns every voter's Shapley–Shubik value: exactly where that is affordable, and else as proven intervals that aim
     * at a half-width of ε times the largest value.
     *
     * @param game the voters' weights, with the quota as its capacity: a coalition wins with at least that weight
     * @throws IllegalArgumentException if a weight is negative
     * @throws ResourceLimitException at the timeout, with {@linkplain ResourceLimitException#partial what was proved}
     * @since 0.2.0
     */
    public ShapleyValues shapley(Instance game) {
        return call(run -> run.jobs().shapley(game));
    }

    /**
     * Returns the Shapley–Shubik values where a coalition also wins if its weight is tied with the quota.
     *
     * @throws IllegalArgumentException if a weight is negative
     * @throws ResourceLimitException at the timeout, with {@linkplain ResourceLimitException#partial what was proved}
     * @since 0.2.0
     */
    public ShapleyValues shapley(Instance game, Tolerance tolerance) {
        return shapley(new Quota.Absolute(game.capacity()).game(game, TiedValues.weightsOf(game, tolerance)));
    }

    /**
     * Returns the p-value of a paired test, by one count with this object's settings.
     *
     * @throws ResourceLimitException if that count fails; its message gives proven bounds on the p-value
     */
    public PValue pValue(PairedTest test) {
        return call(run -> run.tests().pValue(test));
    }

    /**
     * Runs a test of pairs or of two samples. Its p-value and its confidence interval together miss with a probability of
     * at most δ.
     *
     * @throws IllegalArgumentException if there are no pairs
     * @throws ResourceLimitException if a count does not fit the available time or memory
     * @since 0.2.0
     */
    public TestResult test(PermutationTest test) {
        return call(run -> run.tests().test(test));
    }

    /**
     * Runs many tests on all threads, and returns a finished future for each, in their order. A test that fails leaves
     * its exception in its future, and the others go on. The time limit applies to each test, and δ to all together. A
     * p-value is exact only where that takes about a millisecond, or is the quickest way.
     *
     * @throws CancellationException if the calling thread is interrupted
     * @since 0.2.0
     */
    public List<Future<TestResult>> testEach(List<? extends PermutationTest> tests) {
        return call(run -> run.testBatch().run(List.copyOf(tests)));
    }

    /**
     * Returns the total mass of the choices whose sum is in a range. With masses of 1, that is their number.
     *
     * @throws IllegalArgumentException if an item is unlimited and the range has no upper end
     * @throws ResourceLimitException if the work does not fit the available time or memory, or a range is too narrow
     *     for the difference of its two tails to be computed within ε; it carries no bounds
     * @since 0.2.0
     */
    public CountResult count(IndependentSum sum, SumRange range) {
        return call(run -> run.jobs().count(sum, range));
    }

    /**
     * Returns the probability that a sum is in a range, with a relative error of ε however small it is. Each variable takes
     * its outcomes in proportion to their masses.
     *
     * @throws IllegalArgumentException if an item is unlimited, or a variable has no outcome of positive mass
     * @throws ResourceLimitException as {@link #count(IndependentSum, SumRange)} does
     * @since 0.2.0
     */
    public Probability probability(IndependentSum sum, SumRange range) {
        return call(run -> run.jobs().probability(sum, range));
    }

    /**
     * Returns bounds on the least x for which the sum is at most x with a probability of at least {@code level}.
     *
     * @throws IllegalArgumentException unless the level is above 0 and at most 1, and as {@link #probability} does
     * @throws ResourceLimitException if the work does not fit the available time or memory
     * @since 0.2.0
     */
    public Quantile quantile(IndependentSum sum, Number level) {
        return call(run -> run.jobs().quantile(sum, new BigDecimal(level.toString())));
    }

    /**
     * Draws random choices whose sum is in a range with one end, in proportion to their masses. Each goes to {@code sink},
     * on the calling thread, as the number of times that each outcome is taken. The guarantee is that of
     * {@link #sample(Instance, long, Consumer)}.
     *
     * @return the seed that reproduces the samples
     * @throws IllegalArgumentException if no choice is in the range, or it has two ends
     * @throws ResourceLimitException if the work does not fit the available time or memory
     * @throws IllegalArgumentException if {@code samples} is negative
     * @since 0.2.0
     */
    public long sample(IndependentSum sum, SumRange range, long samples, Consumer<long[]> sink) {
        return call(run -> run.jobs().sample(sum, range, samples, sink));
    }

    /**
     * Counts the subsets of exactly {@code size} items that fit.
     *
     * @throws IllegalArgumentException unless the size is from 0 to the number of items
     * @throws ResourceLimitException if the work does not fit the available time or memory; it carries no bounds
     * @since 0.2.0
     */
    public CountResult countOfSize(Instance instance, int size) {
        return countOfSize(instance, size, SumRange.atMost(instance.capacity()));
    }

    /**
     * Counts the subsets of exactly {@code size} items whose weight is in a range, which takes the capacity's place. A range
     * of one weight is counted exactly or not at all.
     *
     * @throws IllegalArgumentException unless the size is from 0 to the number of items
     * @throws ResourceLimitException as {@link #count(IndependentSum, SumRange)} does
     * @since 0.2.0
     */
    public CountResult countOfSize(Instance instance, int size, SumRange range) {
        return call(run -> run.jobs().count(instance, size, range));
    }

    /**
     * Draws random subsets of exactly {@code size} items, as {@link #sample(Instance, long, Consumer)} does. Their weight is in
     * a range with one end, which takes the capacity's place.
     *
     * @return the seed that reproduces the samples
     * @throws IllegalArgumentException if no subset of that size is in the range, or it has two ends
     * @throws ResourceLimitException if the work does not fit the available time or memory
     * @since 0.2.0
     */
    public long sampleOfSize(Instance instance, int size, SumRange range, long samples, Consumer<int[]> sink) {
        return call(run -> run.jobs().sample(instance, size, range, samples, sink));
    }

    /**
     * Lists the usable plugins by kind and name, and then those that cannot be used.
     *
     * @throws IllegalStateException if this object is closed
     */
    public List<PluginInfo> plugins() {
        requireOpen();
        List<PluginInfo> plugins = new ArrayList<>();
        for (Entry entry : catalog.entries()) {
            plugins.add(new PluginInfo(entry));
        }
        return List.copyOf(plugins);
    }

    /** Releases the threads and the plugins' jars. */
    @Override
    public void close() {
        closed = true;
        workers.close();
        catalog.close();
    }

    @Override
    public String toString() {
        return "Knapcount with epsilon " + settings.accuracy().epsilon() + ", delta "
                + settings.accuracy().delta() + ", algorithm " + settings.algorithm();
    }

    private <T> T call(Function<RunComponent, T> work) {
        requireOpen();
        try {
            return work.apply(RunComponent.create(settings, catalog, workers));
        } catch (ResourceLimitException | CancellationException | PluginException | OutOfMemoryError explained) {
            throw explained;
        } catch (Exception | Error failure) {
            Optional<PluginException> blamed =
                    catalog.blame(failure, settings.choices().values());
            if (blamed.isPresent()) {
                throw blamed.get();
            }
            throw failure;
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("this Knapcount is closed");
        }
    }

    /**
     * Collects settings. Each has a default.
     *
     * @since 0.1.0
     */
    public static final class Builder {
        private final Map<PluginKind, String> choices = new HashMap<>();
        private final Map<String, String> options = new HashMap<>();
        private final List<Path> pluginFolders = new ArrayList<>();
        private boolean verify;
        private Accuracy accuracy = Accuracy.DEFAULT;
        private OptionalLong seed = OptionalLong.empty();
        private Optional<Duration> timeout = Optional.empty();
        private int threads = Runtime.getRuntime().availableProcessors();
        private Progress progress = Progress.NONE;

        private Builder() {}

        /**
         * Sets the relative error allowed. The default is 0.01.
         *
         * @throws IllegalArgumentException unless it lies strictly between 0 and 1
         */
        public Builder epsilon(double epsilon) {
            accuracy = new Accuracy(epsilon, accuracy.delta());
            return this;
        }

        /**
         * Sets the probability that a probabilistic interval may miss. The default is 0.01.
         *
         * @throws IllegalArgumentException unless it lies strictly between 0 and 1
         */
        public Builder delta(double delta) {
            accuracy = new Accuracy(accuracy.epsilon(), delta);
            return this;
        }

        /**
         * Fixes the seed, which together with the heap size determines a result. By default each call draws and reports
         * one.
         */
        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /**
         * Sets the number of threads, which never changes a result. The default is one per core.
         *
         * @throws IllegalArgumentException unless the number is from 1 to 4,096
         */
        public Builder threads(int count) {
            if (count < 1 || count > Workers.MAX_THREADS) {
                throw new IllegalArgumentException(
                        "threads must be from 1 to " + Workers.MAX_THREADS + ", but is " + count);
            }
            threads = count;
            return this;
        }

        /**
         * Limits the time of each call. By default there is no limit.
         *
         * @throws IllegalArgumentException unless the limit is positive
         */
        public Builder timeout(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new IllegalArgumentException("timeout must be positive, but is " + limit);
            }
            timeout = Optional.of(limit);
            return this;
        }

        /**
         * Chooses the algorithm by name, for each question that an algorithm of this name answers. For the others, and
         * by default, {@code auto} chooses.
         */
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

        /**
         * Adds the plugins in a folder, or in one jar. Each jar, and each sub-folder of jars, gets a class loader that
         * sees only the JDK and the plugin interfaces. A plugin is trusted code: it runs with all of the caller's rights.
         *
         * @throws IllegalArgumentException if the path is empty
         */
        public Builder plugins(Path folder) {
            if (folder.toString().isEmpty()) {
                throw new IllegalArgumentException("the plugin folder's name is empty; the working directory is '.'");
            }
            pluginFolders.add(folder.toAbsolutePath());
            return this;
        }

        /**
         * Spot-checks the tables that convolution backends and leaf samplers return. A wrong one ends the call with a
         * {@link PluginException}; otherwise the result is the same. The default is off.
         */
        public Builder verify(boolean enabled) {
            verify = enabled;
            return this;
        }

        /**
         * Sets the listener for a call's progress, its decisions and its {@linkplain Progress#warn warnings} about
         * settings that were not used. By default there is none, but a count lists the unused settings in its details,
         * under {@code unused}.
         */
        public Builder progress(Progress listener) {
            progress = listener;
            return this;
        }

        /**
         * Finds the chosen plugins.
         *
         * @throws IllegalArgumentException if a plugin folder cannot be listed, a plugin or an option is unknown, or a
         *     plugin refuses an option's value
         */
        public Knapcount build() {
            return new Knapcount(
                    new Settings(accuracy, seed, Map.copyOf(choices), Map.copyOf(options), timeout, progress, verify),
                    pluginFolders,
                    threads);
        }
    }
}
