package io.github.knapcount.selection;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Context;
import java.util.function.DoublePredicate;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;

/**
 * The context of an attempt with a time limit. An algorithm that asks {@link #allows} gives up by its own
 * prediction, and so reproducibly; every built-in one does. The clock only ends one that has never asked.
 */
final class LimitedContext extends ForwardingContext {
    /** Wide enough that a slow or busy machine seldom ends an attempt that keeps to its forecast. */
    private static final double CLOCK_MARGIN = 10;

    private final DoublePredicate allowance;
    private final LongSupplier clock;
    private final long start;
    private volatile boolean asked;

    LimitedContext(Context run, DoublePredicate allowance, LongSupplier clock) {
        super(run);
        this.allowance = allowance;
        this.clock = clock;
        start = clock.getAsLong();
    }

    @Override
    public boolean allows(double seconds) {
        asked = true;
        return super.allows(seconds) && allowance.test(seconds);
    }

    @Override
    public void checkpoint() {
        super.checkpoint();
        if (!asked && !allowance.test((double) (clock.getAsLong() - start) / 1e9 / CLOCK_MARGIN)) {
            throw new ResourceLimitException("it exceeded its share of the time");
        }
    }

    @Override
    public void forEach(int tasks, IntConsumer task) {
        super.forEach(tasks, index -> {
            checkpoint();
            task.accept(index);
        });
    }
}
