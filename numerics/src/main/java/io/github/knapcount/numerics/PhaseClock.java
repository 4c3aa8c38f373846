package io.github.knapcount.numerics;

import io.github.knapcount.spi.Context;
import java.util.LinkedHashMap;
import java.util.Map;

/** Adds up the time of each phase of a run, for the result's details. */
public final class PhaseClock {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private long phaseStart = System.nanoTime();

    /** Records the time since the last call to {@code phase}. */
    public void end(String phase) {
        long now = System.nanoTime();
        seconds.put(phase, seconds.getOrDefault(phase, 0.0) + (double) (now - phaseStart) / 1e9);
        phaseStart = now;
    }

    public void report(Context context) {
        context.report("seconds", seconds);
    }
}
