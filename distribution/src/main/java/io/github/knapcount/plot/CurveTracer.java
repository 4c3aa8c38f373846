package io.github.knapcount.plot;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.job.TailProbability;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Computes as many points of a curve as fit a budget of time. It halves the gaps in turn, so the points cover the whole
 * grid whenever it stops.
 */
public final class CurveTracer {
    /** An error that no logarithmic axis shows. */
    private static final double EPSILON = 0.05;

    /** One attempt may take this part of the budget. */
    private static final int ATTEMPTS = 8;

    /** The first algorithm gives up its place when it has failed so many times more than it has answered. */
    private static final int PATIENCE = 2;

    /** The ends of a grid are often its slowest points, so this many others come first. */
    private static final int BEFORE_ENDS = 3;

    private final Knapcount.Builder settings;
    private final Duration budget;
    private final long start = System.nanoTime();

    /** Takes settings that name no plugin, and changes them. The time runs from now. */
    public CurveTracer(Knapcount.Builder settings, double epsilon, Duration budget) {
        this.settings = settings.epsilon(Math.max(epsilon, EPSILON));
        this.budget = budget;
    }

    /** Returns the heights at those thresholds that it reached. The {@code urgent} ones come first. */
    NavigableMap<BigDecimal, Height> trace(TailFunction function, List<BigDecimal> urgent, List<BigDecimal> grid) {
        NavigableMap<BigDecimal, Height> heights = new TreeMap<>();
        if (!hasTime()) {
            return heights;
        }
        List<BigDecimal> order = new ArrayList<>(urgent);
        order.addAll(coarseToFine(grid));
        settings.timeout(budget.dividedBy(ATTEMPTS).plusNanos(1));
        // auto spends up to half a second on an exact answer, which is too long for each point of a curve.
        try (Knapcount auto = settings.algorithm("auto").build();
                Knapcount certified = settings.algorithm("spectral").build()) {
            List<Knapcount> engines =
                    new ArrayList<>(function.sum().isSmall() ? List.of(auto, certified) : List.of(certified, auto));
            int failures = 0;
            for (BigDecimal threshold : order) {
                if (!heights.containsKey(threshold) && hasTime()) {
                    boolean answered = attempt(function, threshold, engines.get(0), heights);
                    if (!answered && hasTime()) {
                        attempt(function, threshold, engines.get(1), heights);
                    }
                    failures += answered ? -1 : 1;
                    if (failures == PATIENCE) {
                        Collections.reverse(engines);
                        failures = 0;
                    }
                }
            }
        }
        return heights;
    }

    /** Stores the answer, or else the wider bounds that a refusal proves. */
    private static boolean attempt(
            TailFunction function, BigDecimal threshold, Knapcount engine, NavigableMap<BigDecimal, Height> heights) {
        try {
            Count count =
                    function.sum().counter().apply(engine, function.range().apply(threshold));
            heights.put(threshold, height(count, function.total()));
            return true;
        } catch (ResourceLimitException refusal) {
            refusal.bounds().ifPresent(bounds -> heights.putIfAbsent(threshold, height(bounds, function.total())));
            return false;
        }
    }

    private static Height height(Count count, Optional<Count> total) {
        if (total.isEmpty() || count.upper().isZero()) {
            return Height.of(count);
        }
        Count p = TailProbability.probability(count, total.get());
        boolean roundedTotal =
                count.guarantee() == Guarantee.EXACT && total.get().exact().isEmpty();
        return new Height(p.lower(), p.estimate(), p.upper(), roundedTotal ? Guarantee.CERTIFIED : count.guarantee());
    }

    private static List<BigDecimal> coarseToFine(List<BigDecimal> grid) {
        int last = grid.size() - 1;
        List<BigDecimal> order = new ArrayList<>();
        for (int parts = 2; parts < 2 * last; parts *= 2) {
            for (int part = 1; part < parts; part += 2) {
                order.add(grid.get(part * last / parts));
            }
        }
        order.addAll(Math.min(BEFORE_ENDS, order.size()), List.of(grid.get(0), grid.get(last)));
        return order.stream().distinct().toList();
    }

    private boolean hasTime() {
        return Duration.ofNanos(System.nanoTime() - start).compareTo(budget) < 0;
    }
}
