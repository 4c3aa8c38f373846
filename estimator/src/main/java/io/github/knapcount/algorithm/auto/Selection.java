package io.github.knapcount.algorithm.auto;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code auto}. Forecasts are asked for only when they matter, because on a million items a probabilistic
 * algorithm's forecast takes longer than a certified count.
 */
final class Selection {
    /** An exact count that takes no longer than this is never traded for a faster interval. */
    private static final double CHEAP_SECONDS = 0.5;

    /** The first certified attempt may take this long, or this share of the fallback's time if that is more. */
    private static final double FREE_SECONDS = 1;

    private static final double ATTEMPT_SHARE = 0.5;

    /** An exact count is worth this many times the time of a probabilistic one. */
    private static final double EXACTNESS_FACTOR = 3;

    private final Knapsack knapsack;
    private final Context context;

    /** What the forecast threw, by the algorithm's name. */
    private final Map<String, String> unforeseeable = new TreeMap<>();

    private final List<Candidate> exact;
    private final List<String> failures = new ArrayList<>();
    private @Nullable List<Candidate> fallbacks;

    private record Candidate(CountingAlgorithm algorithm, double seconds) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(preference(), other.preference());
        }

        private double preference() {
            return algorithm.guarantee() == Guarantee.EXACT ? seconds / EXACTNESS_FACTOR : seconds;
        }
    }

    Selection(Knapsack knapsack, Context context) {
        this.knapsack = knapsack;
        this.context = context;
        exact = candidates(Guarantee.EXACT);
    }

    Count count() {
        if (!exact.isEmpty() && exact.get(0).seconds() <= CHEAP_SECONDS) {
            Count count = attempt(exact.remove(0), "an exact count is cheap", context);
            if (count != null) {
                return count;
            }
        }
        double share = 1;
        for (Candidate candidate : candidates(Guarantee.CERTIFIED)) {
            // Each failure halves what the next attempt gets, so all of them take at most twice the first one's share.
            double own = share;
            Context limited = new LimitedContext(context, seconds -> affords(seconds / own));
            if (!limited.allows(candidate.seconds())) {
                explain(candidate, "skipped, since a fallback is quicker");
                continue;
            }
            Count count = attempt(candidate, "its interval is certified", limited);
            if (count != null) {
                return count;
            }
            share /= 2;
        }
        for (Candidate candidate : fallbacks()) {
            Count count = attempt(candidate, "it is the best of those that do not give up", context);
            if (count != null) {
                return count;
            }
        }
        throw new ResourceLimitException("no algorithm can afford this instance; raise epsilon or the heap size (-Xmx)"
                + (failures.isEmpty() ? "" : " (tried: " + String.join(", ", failures) + ")")
                + (unforeseeable.isEmpty() ? "" : " (failed forecasts: " + unforeseeable + ")"));
    }

    private boolean affords(double seconds) {
        return seconds <= FREE_SECONDS
                || fallbacks().isEmpty()
                || seconds <= ATTEMPT_SHARE * fallbacks().get(0).seconds();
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

    private @Nullable Count attempt(Candidate candidate, String reason, Context limits) {
        CountingAlgorithm algorithm = candidate.algorithm();
        explain(candidate, "running, since " + reason);
        String failure;
        try {
            Count count = algorithm.count(knapsack, limits);
            context.report("algorithm", algorithm.name());
            return count;
        } catch (ResourceLimitException limit) {
            failure = String.valueOf(limit.getMessage());
        } catch (OutOfMemoryError exhausted) {
            failure = "out of memory";
        }
        context.progress().explain(algorithm.name() + ": gave up (" + failure + ")");
        failures.add(algorithm.name());
        context.report("gaveUp", List.copyOf(failures));
        return null;
    }

    private List<Candidate> candidates(Guarantee guarantee) {
        List<Candidate> found = new ArrayList<>();
        for (CountingAlgorithm algorithm : context.components(CountingAlgorithm.class)) {
            if (algorithm instanceof AutoAlgorithm || unforeseeable.containsKey(algorithm.name())) {
                continue;
            }
            try {
                if (algorithm.guarantee() == guarantee) {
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

    private void addIfOffered(CountingAlgorithm algorithm, List<Candidate> found) {
        OptionalDouble seconds = algorithm.forecastSeconds(knapsack, context);
        if (seconds.isPresent() && seconds.getAsDouble() >= 0) {
            found.add(new Candidate(algorithm, seconds.getAsDouble()));
            explain(found.get(found.size() - 1), "forecast");
        } else {
            context.progress().explain(algorithm.name() + ": does not offer to count this instance");
        }
    }

    private void explain(Candidate candidate, String event) {
        double seconds = Math.ceil(candidate.seconds() * 100) / 100;
        context.progress().explain(candidate.algorithm().name() + ": " + event + " (about " + seconds + " s)");
    }
}
