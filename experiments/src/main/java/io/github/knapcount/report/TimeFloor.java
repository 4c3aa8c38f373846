package io.github.knapcount.report;

import io.github.knapcount.experiment.Timing;
import io.github.knapcount.report.RunGrid.Axis;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the part of a curve of times that shows the algorithm, and not the compiler or a fixed cost. */
record TimeFloor(double seconds) {
    /** Compiling costs a fresh JVM up to about a second. A warm one still has to plan and to wake its threads. */
    static TimeFloor of(Timing timing) {
        return new TimeFloor(timing.isWarm() ? 0.02 : 2);
    }

    /** Returns the complete points beyond the floor, or none if the time does not even double along them. */
    NavigableMap<Double, Spread> beyond(NavigableMap<Double, Spread> curve, Axis axis) {
        NavigableMap<Double, Spread> complete = PowerFit.complete(curve);
        List<Map.Entry<Double, Spread>> rising =
                List.copyOf((axis == Axis.ITEMS ? complete : complete.descendingMap()).entrySet());
        int last = rising.size() - 1;
        int first = rising.size();
        while (first > 0 && rising.get(first - 1).getValue().median() >= seconds) {
            first--;
        }
        // A fixed cost of any size shows as a start that is much flatter than the rest.
        while (first + 1 < last
                && slope(rising.get(first), rising.get(first + 1))
                        < slope(rising.get(first + 1), rising.get(last)) / 2) {
            first++;
        }
        NavigableMap<Double, Spread> kept = new TreeMap<>();
        if (first < last
                && rising.get(last).getValue().median()
                        >= 2 * rising.get(first).getValue().median()) {
            rising.subList(first, last + 1).forEach(point -> kept.put(point.getKey(), point.getValue()));
        }
        return kept;
    }

    private static double slope(Map.Entry<Double, Spread> from, Map.Entry<Double, Spread> to) {
        return Math.log(to.getValue().median() / from.getValue().median())
                / Math.abs(Math.log(to.getKey() / from.getKey()));
    }
}
