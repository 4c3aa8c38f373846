package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Accuracy;
import io.github.knapcount.formats.refusal.InputException;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** The options that configure the library. */
final class EngineOptions {
    private static final int MAX_THREADS = 4096;

    private final Option epsilon = Option.valued("--epsilon", "E", "The relative error allowed. Default: 0.01.");
    private final Option delta = Option.valued(
            "--delta", "D", "The probability that a probabilistic interval misses the true value. Default: 0.01.");
    private final Option algorithm = Option.valued(
            "--algorithm", "NAME", "An algorithm listed by 'knapcount plugins'. Default: auto, which chooses one.");
    private final Option convolution = Option.valued(
            "--convolution",
            "NAME",
            "The convolution backend, which merges two tables of counts. Default: tilted-fft.");
    private final Option leaf = Option.valued(
            "--leaf",
            "NAME",
            "The leaf sampler, which counts and samples the subsets of a few items for feng-jin. Default: dp.");
    private final Option tiny = Option.valued(
            "--tiny",
            "MODE",
            "How feng-jin treats items whose weight rounds to 0: cheaper (default), direct or two-phase.");
    private final Option scale = Option.valued(
            "--scale",
            "MODE",
            "How feng-jin chooses how coarsely to round the weights: tilted (default), paper or dyer.");
    private final Option seed =
            Option.valued("--seed", "N", "The random seed, to reproduce a run. Default: a new one, which is reported.");
    private final Option threads = Option.valued(
            "--threads", "N", "The number of threads, which never changes the result. Default: one per core.");

    private final Option timeout =
            Option.valued("--timeout", "SECONDS", "Stop after this time, and print the best bounds proven so far.");
    private final Option verbose =
            Option.flag("--verbose", "Explain on standard error which algorithms are tried, and why.");
    private final Option set =
            Option.repeated("--set", "NAME.KEY=VALUE", "Set an option listed by 'knapcount plugins'. May be repeated.");
    private final Option verify = Option.flag("--verify", "Spot-check the tables of counts that plugins return.");
    private final PluginOptions plugins = new PluginOptions();
    private final long start = System.nanoTime();
    private boolean warned;

    void declare(CommandSpec spec) {
        declareForSampling(spec);
        Option.declare(spec, Topic.ALGORITHM, tiny);
    }

    /** Declares the options of a job that may use randomness and feng-jin's tables. */
    void declareForSampling(CommandSpec spec) {
        declareForCertainJob(spec);
        Option.declare(spec, Topic.ACCURACY, delta, seed);
        Option.declare(spec, Topic.ALGORITHM, verify, convolution, leaf, scale);
    }

    /** Declares the options of a deterministic job. */
    void declareForCertainJob(CommandSpec spec) {
        Option.declare(spec, Topic.ACCURACY, epsilon);
        Option.declare(spec, Topic.ALGORITHM, algorithm, set);
        Option.declare(spec, Topic.OTHER, timeout, threads, verbose);
        plugins.declare(spec);
    }

    Accuracy accuracy() {
        return new Accuracy(
                epsilon.isGiven() ? epsilon.fraction() : Accuracy.DEFAULT.epsilon(),
                delta.isGiven() ? delta.fraction() : Accuracy.DEFAULT.delta());
    }

    boolean hasSeed() {
        return seed.isGiven();
    }

    boolean isVerbose() {
        return verbose.isOn();
    }

    /** Checks the numbers, and loads no plugin yet. */
    Knapcount.Builder builder() {
        Knapcount.Builder builder = plainBuilder().epsilon(accuracy().epsilon());
        if (algorithm.isGiven()) {
            builder.algorithm(algorithm.text());
        }
        if (convolution.isGiven()) {
            builder.convolution(convolution.text());
        }
        if (leaf.isGiven()) {
            builder.leaf(leaf.text());
        }
        for (String setting : set.values()) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new InputException("--set " + InputException.quote(setting)
                        + " is not NAME.KEY=VALUE; give one such as feng-jin.scale=paper");
            }
            builder.option(setting.substring(0, equals), setting.substring(equals + 1));
        }
        if (tiny.isGiven()) {
            builder.option("feng-jin.tiny", tiny.text());
        }
        if (scale.isGiven()) {
            builder.option("feng-jin.scale", scale.text());
        }
        if (timeout.isGiven()) {
            builder.timeout(timeout.duration());
        }
        return builder.verify(verify.isOn());
    }

    /** Returns the user's δ, seed and threads, without the choices that may make a run slow. */
    Knapcount.Builder plainBuilder() {
        Knapcount.Builder builder = Knapcount.builder().delta(accuracy().delta());
        if (seed.isGiven()) {
            builder.seed(seed.integer(Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (threads.isGiven()) {
            builder.threads((int) threads.integer(1, MAX_THREADS));
        }
        return builder;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Returns {@code wanted}, or what is left of the timeout if that is less. */
    Duration withinTimeout(Duration wanted) {
        Duration left = timeout.isGiven() ? timeout.duration().minus(elapsed()) : wanted;
        return left.compareTo(wanted) < 0 ? left : wanted;
    }

    /** Runs a job on the library, showing its progress. The jobs of a command share its timeout. */
    <T> T run(Knapcount.Builder builder, Terminal terminal, Function<Knapcount, T> job) {
        try (ProgressLine progress = new ProgressLine(terminal, verbose.isOn());
                Knapcount knapcount = build(builder.progress(progress), terminal)) {
            return job.apply(knapcount);
        }
    }

    /** Loads the plugins, and reports an unknown name as the user's error. Reading counts towards the timeout. */
    private Knapcount build(Knapcount.Builder builder, Terminal terminal) {
        if (timeout.isGiven()) {
            Duration left = timeout.duration().minus(elapsed());
            builder.timeout(left.isNegative() || left.isZero() ? Duration.ofNanos(1) : left);
        }
        Knapcount knapcount = plugins.build(builder);
        if (!warned) {
            warned = true;
            plugins.warnOfUnusable(knapcount, terminal);
        }
        return knapcount;
    }
}
