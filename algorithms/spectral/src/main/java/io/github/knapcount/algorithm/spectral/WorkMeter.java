package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.Context;

/** Adds up predicted time, so that where a run gives up depends on the instance and not on the clock. */
final class WorkMeter {
    /** Ends a stage that would take more than is allowed. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final double mostSeconds;
    private final Context context;
    private double seconds;

    WorkMeter(double mostSeconds, Context context) {
        this.mostSeconds = mostSeconds;
        this.context = context;
        // Calling allows() before the first checkpoint means that auto never stops this run by the clock.
        context.allows(0);
    }

    /**
     * Returns a meter for one of several tasks, which may take all the time that is left. The caller records its time.
     */
    synchronized WorkMeter forTask() {
        return new WorkMeter(mostSeconds - seconds, context);
    }

    synchronized double seconds() {
        return seconds;
    }

    synchronized boolean affords(double more) {
        return seconds + more <= mostSeconds && context.allows(seconds + more);
    }

    /** Records work that is about to be done. */
    synchronized void charge(double more) {
        context.checkpoint();
        if (!affords(more)) {
            throw new Exhausted();
        }
        seconds += more;
    }
}
