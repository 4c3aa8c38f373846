package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;

/** Adds up the work that several threads have done, reports it as progress, and checks whether the run must end. */
final class Meter {
    private final Context context;
    private final String phase;
    private final double total;
    private double done;

    Meter(Context context, String phase, double total) {
        this.context = context;
        this.phase = phase;
        this.total = Math.max(1, total);
    }

    synchronized void advance(double work) {
        context.checkpoint();
        done += work;
        context.progress().update(phase, Math.min(1, done / total));
    }
}
