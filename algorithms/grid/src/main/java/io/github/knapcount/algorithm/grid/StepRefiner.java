package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** What the runs of {@code grid} share: when an interval is narrow enough, and the next step if it is not. */
final class StepRefiner {
    /** Held back from ε, so that the estimate is still within it after it is rounded for printing. */
    private static final double AIM = 0.98;

    /** The share of the allowed width at which the first step aims. This and the next two affect time only. */
    private static final double FIRST_AIM = 0.8;

    private static final double LEAST_REFINEMENT = 1.5;
    private static final double MOST_REFINEMENT = 16;

    private final Context context;
    private final double epsilon;

    StepRefiner(Context context) {
        // Calling allows() before the first checkpoint means that auto never stops this run by the clock.
        context.allows(0);
        this.context = context;
        epsilon = AIM * context.accuracy().epsilon();
    }

    /** Returns how much all roundings may take off, if the tail grows as that of a normal distribution does. */
    static double allowedDrift(double theta, double deviation, Context context) {
        double rate = (theta + Math.hypot(theta, 1.6 / deviation)) / 2;
        return FIRST_AIM * 2 * context.accuracy().epsilon() / rate;
    }

    /** Refuses a stage that would bring the run to too many seconds, or that does not fit. */
    void admit(double seconds, boolean fitsMemory) {
        if (seconds > GridPlan.MAX_SECONDS || !context.allows(seconds)) {
            throw new ResourceLimitException(
                    "grid cannot narrow its interval to epsilon in time; raise epsilon, or choose the algorithm auto");
        }
        if (!fitsMemory) {
            throw ResourceLimitException.memory("grid's tables do not fit; raise epsilon or the heap size (-Xmx)");
        }
    }

    boolean accepts(Count bounds) {
        context.proved(bounds);
        return bounds.isWithin(epsilon);
    }

    BigInteger finer(BigInteger step, Count reached) {
        if (step.equals(BigInteger.ONE)) {
            throw new ResourceLimitException("grid's tables are not precise enough for this epsilon; raise it");
        }
        double width = reached.lower().isZero()
                ? Double.POSITIVE_INFINITY
                : Math.log(reached.upper().dividedBy(reached.estimate()).doubleValue());
        double refinement = Math.max(LEAST_REFINEMENT, Math.min(MOST_REFINEMENT, 1.2 * width / epsilon));
        return new BigDecimal(step)
                .divide(new BigDecimal(refinement), 0, RoundingMode.FLOOR)
                .toBigInteger()
                .max(BigInteger.ONE);
    }
}
