package io.github.knapcount.report;

import com.google.common.math.PairedStatsAccumulator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The least-squares line through the points (log x, log median), fitted on {@code points} values of x. */
record PowerFit(double exponent, double from, double to, int points) {
    /** Fits the complete spreads, if there are at least two. */
    static Optional<PowerFit> of(NavigableMap<Double, Spread> curve) {
        NavigableMap<Double, Spread> complete = new TreeMap<>(curve.tailMap(0.0, false));
        complete.values().removeIf(spread -> !spread.complete());
        if (complete.size() < 2) {
            return Optional.empty();
        }
        PairedStatsAccumulator logs = new PairedStatsAccumulator();
        complete.forEach((x, spread) -> logs.add(Math.log(x), Math.log(spread.median())));
        return Optional.of(
                new PowerFit(logs.leastSquaresFit().slope(), complete.firstKey(), complete.lastKey(), complete.size()));
    }
}
