package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Context;

/**
 * Keeps a tiny part of ε in reserve from a counting algorithm. Only m itself is within ε of all of [m/(1+ε), m/(1-ε)],
 * so without the reserve, rounding a bound or printing m would break the user's ε.
 */
final class CountingContext extends ForwardingContext {
    /** With the cap of ε/128, at least eight times the margin that {@code Count.isWithin} allows. */
    private static final double HELD_BACK = 0x1p-40;

    private final Accuracy accuracy;

    CountingContext(Context run) {
        super(run);
        double epsilon = run.accuracy().epsilon();
        accuracy = new Accuracy(
                epsilon - Math.min(HELD_BACK, epsilon / 128), run.accuracy().delta());
    }

    @Override
    public Accuracy accuracy() {
        return accuracy;
    }
}
