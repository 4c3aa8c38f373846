package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One count by Section 5.3 ({@code subsec:mainthm}). If few samples fit, because the count jumps just above the
 * capacity, the attempt is given up for one with a finer scale. Each attempt has its own share of δ and its own coins,
 * so by the union bound it does not matter which of them is reported.
 */
final class FengJinRun {
    private final AttemptComponent.Factory attempts;
    private final Context context;
    private final PhaseClock clock = new PhaseClock();
    private long drawn;

    @Inject
    FengJinRun(AttemptComponent.Factory attempts, Context context) {
        this.attempts = attempts;
        this.context = context;
    }

    OptionalDouble forecastSeconds() {
        return start(0, Optional.empty()).forecastSeconds();
    }

    Count count() {
        Optional<TreePlan> plan = Optional.empty();
        for (int number = 0; ; number++) {
            AttemptComponent parts = start(number, plan);
            plan = Optional.of(parts.plan());
            clock.end("plan");
            Count count = attempt(number, parts.attempt());
            if (count != null) {
                return count;
            }
            context.progress().explain("feng-jin: few samples fit, so the tables are rebuilt at a finer scale");
        }
    }

    private AttemptComponent start(int number, Optional<TreePlan> tooCoarse) {
        return attempts.create(new AttemptComponent.Goal(number, OptionalLong.empty(), tooCoarse));
    }

    private @Nullable Count attempt(int number, Attempt attempt) {
        clock.end("build");
        OptionalDouble share = attempt.estimateShare();
        clock.end("sample");
        drawn += attempt.drawn();
        if (share.isEmpty()) {
            return null;
        }
        Count count = attempt.conclude(share.getAsDouble());
        context.report("samples", drawn);
        context.report("attempts", number + 1);
        clock.report(context);
        return count;
    }
}
