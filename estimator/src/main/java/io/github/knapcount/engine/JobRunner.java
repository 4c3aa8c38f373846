package io.github.knapcount.engine;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;
import java.util.function.Function;

/** Runs work other than a count, and turns running out of time or memory into the library's exception. */
public final class JobRunner {
    private final RunContext run;

    @Inject
    JobRunner(RunContext run) {
        this.run = run;
    }

    public <T> T run(Function<Context, T> job) {
        try {
            run.checkpoint();
            return job.apply(run);
        } catch (OutOfTime late) {
            throw new ResourceLimitException(String.valueOf(late.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            throw new ResourceLimitException("out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise the heap size (-Xmx)");
        }
    }
}
