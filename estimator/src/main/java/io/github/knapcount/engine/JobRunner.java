package io.github.knapcount.engine;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.job.Banzhaf;
import io.github.knapcount.job.NearEqualities;
import io.github.knapcount.job.Solutions;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs the questions other than a count, and turns running out of time or memory into the library's exception. */
public final class JobRunner {
    private final RunContext run;
    private final NearEqualities equalities;
    private final Solutions solutions;
    private final Banzhaf banzhaf;

    @Inject
    JobRunner(RunContext run, NearEqualities equalities, Solutions solutions, Banzhaf banzhaf) {
        this.run = run;
        this.equalities = equalities;
        this.solutions = solutions;
        this.banzhaf = banzhaf;
    }

    public CountResult countEqual(Instance instance, BigDecimal tolerance) {
        return run.result(
                Count.exactly(guarded(() -> equalities.count(instance, tolerance))), instance.size(), "exact");
    }

    /** Returns the seed. */
    public long sample(Instance instance, long samples, Consumer<int[]> sink) {
        return guarded(() -> {
            solutions.sample(instance, samples, sink);
            return run.seed();
        });
    }

    public VotingPower power(Instance game) {
        return guarded(() -> banzhaf.of(game));
    }

    private <T> T guarded(Supplier<T> job) {
        try {
            run.checkpoint();
            T answer = job.get();
            run.warnOfUnusedChoices();
            return answer;
        } catch (OutOfTime late) {
            throw late.asLimit();
        } catch (OutOfMemoryError exhausted) {
            throw ResourceLimitException.memory("out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise the heap size (-Xmx)");
        }
    }
}
