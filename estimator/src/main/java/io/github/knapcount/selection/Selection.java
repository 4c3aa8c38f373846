package io.github.knapcount.selection;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question exactly where that is cheap, else tries for a certified answer, else falls back on what is sure
 * to finish. It knows algorithms only by their guarantees and forecasts, so plugins take part like the built-in ones.
 *
 * <p>Forecasts are asked for only when they matter, because on a million items a probabilistic algorithm's forecast
 * takes longer than a certified count.
 */
public final class Selection<G extends Algorithm<P>, P, A> {
    /** The first certified attempt may take this long, or this share of the fallback's time if that is more. */
    private static final double FREE_SECONDS = 1;

    private static final double ATTEMPT_SHARE = 0.5;

    /** An exact answer is worth this many times the time of a probabilistic one. */
    private static final double EXACTNESS_FACTOR = 3;

    /** The share of the remaining δ that a probabilistic attempt gets, unless it is the last. */
    private static final double DELTA_SHARE = 0.9;

    private final Question<G, P, A> question;
    private final P problem;
    private final Context context;

    /** Learns only what the attempt that answers has used. */
    private final Usage usage;

    /** What the forecast threw, by the algorithm's name. */
    private final Map<String, String> unforeseeable = new TreeMap<>();

    private final List<Candidate> exact;
    private final List<String> failures = new ArrayList<>();
    private @Nullable List<Candidate> fallbacks;

    /** The narrowest answer so far, and who gave it. */
    private @Nullable A best;

    private String bestName = "";
    private Usage bestUsage = new Usage();

    private final class Candidate implements Comparable<Candidate> {
        final G algorithm;
        final double seconds;

        Candidate(G algorithm, double seconds) {
            this.algorithm = algorithm;
            this.seconds = seconds;
        }

        @Override
        public int compareTo(Candidate other) {
            return Double.compare(preference(), other.preference());
        }

        private double preference() {
            return algorithm.guarantee() == Guarantee.EXACT ? seconds / EXACTNESS_FACTOR : seconds;
        }
    }

    public Selection(Question<G, P, A> question, P problem, Context context) {
        this.question = question;
        this.problem = problem;
        this.context = RecordingContext.unrecorded(context);
        usage = RecordingContext.usageOf(context);
        exact = candidates(Guarantee.EXACT);
    }

    /** Answers, and reports the algorithm's name. */
    public A answer() {
        if (!tryCheapExact() && !tryCertified()) {
            tryFallbacks();
        }
        if (best == null) {
            throw ResourceLimitException.memory(
                    "no algorithm can afford this instance; raise epsilon or the heap size (-Xmx)"
                            + (failures.isEmpty() ? "" : " (tried: " + String.join(", ", failures) + ")")
                            + (unforeseeable.isEmpty() ? "" : " (failed forecasts: " + unforeseeable + ")"));
        }
        context.report("algorithm", bestName);
        usage.adopt(bestUsage);
        return best;
    }

    private boolean tryCheapExact() {
        return !exact.isEmpty()
                && exact.get(0).seconds <= question.cheapSeconds()
                && attempt(exact.remove(0), "an exact answer is cheap", context);
    }

    private boolean tryCertified() {
        double share = 1;
        for (Candidate candidate : candidates(Guarantee.CERTIFIED)) {
            // Each failure halves what the next attempt gets, so all of them take at most twice the first one's share.
            double own = share;
            if (!context.allows(candidate.seconds) || !affords(candidate.seconds / own)) {
                explain(candidate, "skipped, since a fallback is quicker");
                continue;
            }
            Context limited = new LimitedContext(context, seconds -> affords(seconds / own), System::nanoTime);
            if (attempt(candidate, "its answer is certified", limited)) {
                return true;
            }
            share /= 2;
        }
        return false;
    }

    /**
     * Whether an algorithm gives up may depend on its coins, so each probabilistic one may be the one that misses. Their
     * shares of δ add up to δ, and the union bound holds whichever answers.
     */
    private void tryFallbacks() {
        int probabilistic = fallbacks().size() - exact.size();
        double deltaLeft = context.accuracy().delta();
        for (Candidate candidate : fallbacks()) {
            if (!context.allows(candidate.seconds)) {
                explain(candidate, "skipped, since it would take too long");
                continue;
            }
            Context own = context;
            if (!exact.contains(candidate)) {
                double delta = --probabilistic == 0 ? deltaLeft : DELTA_SHARE * deltaLeft;
                // A share of at least a half is subtracted exactly.
                deltaLeft -= delta;
                if (delta == 0) {
                    continue;
                }
                own = withDelta(delta);
            }
            if (attempt(candidate, "it is the best of those that do not give up", own)) {
                return;
            }
        }
    }

    private Context withDelta(double delta) {
        Accuracy share = new Accuracy(context.accuracy().epsilon(), delta);
        return new ForwardingContext(context) {
            @Override
            public Accuracy accuracy() {
                return share;
            }
        };
    }

    private boolean affords(double seconds) {
        return seconds <= FREE_SECONDS
                || fallbacks().isEmpty()
                || seconds <= ATTEMPT_SHARE * fallbacks().get(0).seconds;
    }

    private synchronized List<Candidate> fallbacks() {
        if (fallbacks == null) {
            List<Candidate> found = candidates(Guarantee.PROBABILISTIC);
            found.addAll(exact);
            Collections.sort(found);
            fallbacks = found;
        }
        return fallbacks;
    }

    /** Tells whether the candidate has answered within ε. */
    private boolean attempt(Candidate candidate, String reason, Context limits) {
        String name = candidate.algorithm.name();
        explain(candidate, "running, since " + reason);
        String failure;
        try {
            Usage own = new Usage();
            A answer = question.ask(candidate.algorithm, problem, new RecordingContext(limits, own));
            own.answeredBy(candidate.algorithm);
            double error = question.relativeError(problem, answer);
            if (best == null || error < question.relativeError(problem, best)) {
                best = answer;
                bestName = name;
                bestUsage = own;
            }
            if (error <= context.accuracy().epsilon()) {
                return true;
            }
            failure = "its intervals stayed wider than epsilon";
        } catch (ResourceLimitException limit) {
            failure = String.valueOf(limit.getMessage());
        } catch (OutOfMemoryError exhausted) {
            failure = "out of memory";
        }
        context.progress().explain(name + ": gave up (" + failure + ")");
        failures.add(name);
        usage.gaveUp(name);
        context.report("gaveUp", List.copyOf(failures));
        return false;
    }

    private List<Candidate> candidates(Guarantee guarantee) {
        List<Candidate> found = new ArrayList<>();
        for (G algorithm : context.components(question.kind())) {
            if (unforeseeable.containsKey(algorithm.name())) {
                continue;
            }
            try {
                if (algorithm.guarantee() == guarantee && question.admits(algorithm)) {
                    addIfOffered(algorithm, found);
                }
            } catch (CancellationException ended) {
                throw ended;
            } catch (Exception | LinkageError | AssertionError | VirtualMachineError failure) {
                context.progress().explain(algorithm.name() + ": skipped, since its forecast threw " + failure);
                unforeseeable.put(algorithm.name(), failure.toString());
                context.report("failedForecasts", new TreeMap<>(unforeseeable));
            }
        }
        Collections.sort(found);
        return found;
    }

    private void addIfOffered(G algorithm, List<Candidate> found) {
        OptionalDouble seconds = algorithm.forecastSeconds(problem, context);
        if (seconds.isPresent() && seconds.getAsDouble() >= 0) {
            found.add(new Candidate(algorithm, seconds.getAsDouble()));
            explain(found.get(found.size() - 1), "forecast");
        } else {
            context.progress().explain(algorithm.name() + ": makes no forecast for this instance");
        }
    }

    private void explain(Candidate candidate, String event) {
        double seconds = Math.ceil(candidate.seconds * 100) / 100;
        context.progress().explain(candidate.algorithm.name() + ": " + event + " (about " + seconds + " s)");
    }
}
