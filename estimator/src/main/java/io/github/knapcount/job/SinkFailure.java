package io.github.knapcount.job;

import java.util.function.Consumer;

/** Carries what a caller's sink threw past the algorithms, so that none is blamed or replaced for it. */
public final class SinkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException thrown;

    private SinkFailure(RuntimeException thrown) {
        super(thrown);
        this.thrown = thrown;
    }

    /** Returns a sink whose failures are carried. */
    public static <T> Consumer<T> guard(Consumer<T> sink) {
        return value -> {
            try {
                sink.accept(value);
            } catch (RuntimeException thrown) {
                throw new SinkFailure(thrown);
            }
        };
    }

    /** Does work that feeds a guarded sink, and throws what the sink threw. */
    public static void unwrapping(Runnable work) {
        try {
            work.run();
        } catch (SinkFailure failure) {
            throw failure.thrown;
        }
    }
}
