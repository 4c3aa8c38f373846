package io.github.knapcount.report;

import com.google.common.math.PairedStatsAccumulator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The least-squares line through the points (log x, log median), fitted on {@code points} values of x.
 *
 * @param margin half the width of the exponent's 95% confidence interval, from the scatter about the line
 */
record PowerFit(double exponent, double margin, double from, double to, int points) {
    /** Two points lie on a line whatever the noise, so they say nothing about the uncertainty. */
    static final int LEAST_POINTS = 3;

    /** Fits the complete spreads, if there are enough. */
    static Optional<PowerFit> of(NavigableMap<Double, Spread> curve) {
        NavigableMap<Double, Spread> complete = complete(curve);
        int points = complete.size();
        if (points < LEAST_POINTS) {
            return Optional.empty();
        }
        PairedStatsAccumulator logs = new PairedStatsAccumulator();
        complete.forEach((x, spread) -> logs.add(Math.log(x), Math.log(spread.median())));
        double spreadOfX = logs.xStats().populationVariance();
        double slope = logs.populationCovariance() / spreadOfX;
        double unexplained = Math.max(0, logs.yStats().populationVariance() - slope * slope * spreadOfX);
        double standardError = Math.sqrt(unexplained / spreadOfX / (points - 2));
        double margin = TDistribution.of(points - 2).inverseCumulativeProbability(0.975) * standardError;
        return Optional.of(new PowerFit(slope, margin, complete.firstKey(), complete.lastKey(), points));
    }

    static NavigableMap<Double, Spread> complete(NavigableMap<Double, Spread> curve) {
        NavigableMap<Double, Spread> complete = new TreeMap<>(curve.tailMap(0.0, false));
        complete.values().removeIf(spread -> !spread.complete());
        return complete;
    }
}
