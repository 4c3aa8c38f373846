package io.github.knapcount.plot;

import io.github.knapcount.api.Magnitude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Bounds that hold at every threshold between two computed ones. */
record ProvenStep(BigDecimal from, BigDecimal to, Magnitude lower, Magnitude upper) {
    /**
     * Returns the steps between the proven heights of a monotone function. It is at least every lower bound on the side
     * where it is small, and at most every upper bound on the other.
     */
    static List<ProvenStep> between(NavigableMap<BigDecimal, Height> heights, boolean rising) {
        List<Map.Entry<BigDecimal, Height>> proven = (rising ? heights : heights.descendingMap())
                .entrySet().stream()
                        .filter(point -> point.getValue().isProven())
                        .toList();
        List<Magnitude> lowers =
                proven.stream().map(point -> point.getValue().lower()).toList();
        List<Magnitude> uppers =
                proven.stream().map(point -> point.getValue().upper()).toList();
        List<ProvenStep> steps = new ArrayList<>();
        for (int next = 1; next < proven.size(); next++) {
            BigDecimal small = proven.get(next - 1).getKey();
            BigDecimal large = proven.get(next).getKey();
            steps.add(new ProvenStep(
                    small.min(large),
                    small.max(large),
                    Collections.max(lowers.subList(0, next)),
                    Collections.min(uppers.subList(next, uppers.size()))));
        }
        return steps;
    }
}
