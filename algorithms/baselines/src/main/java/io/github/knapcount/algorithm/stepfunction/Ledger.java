package io.github.knapcount.algorithm.stepfunction;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.spi.Context;
import java.util.LinkedHashMap;
import java.util.Map;

/** What both deterministic schemes share: the error they may make, the memory they may take, and their report. */
public final class Ledger {
    /** The rest of ε covers floating point and rounding the estimate for printing. */
    private static final double AIM = 0.98;

    /** The share of ε that the interval may take with floating point. The rest is for printing. */
    private static final double ACCEPTED = 0.99;

    /**
     * The error of the loss, which is a logarithm shared among the items or the levels of a tree, and summed again. A
     * share takes under 8 roundings a level, and there are at most 30 levels.
     */
    private static final double LOSS_UNITS = 256;

    private static final double LONGEST = 1 << 30;

    /** Lists grow by half, and the old array lives while it is copied. */
    private static final double SPARE_ROOM = 2;

    private final String name;
    private final Context context;
    private final PhaseClock clock = new PhaseClock();
    private long cells;
    private int longest;

    public Ledger(String name, Context context) {
        this.name = name;
        this.context = context;
    }

    /** Returns the logarithm of the ratio of bounds whose harmonic mean is within the aim of both. */
    public double allowedLoss() {
        double epsilon = AIM * context.accuracy().epsilon();
        return StrictMath.log1p(epsilon) - StrictMath.log1p(-epsilon);
    }

    /** Ends the planning, or refuses a run that would hold too many steps at once. */
    public void admit(SortedItems items, double longestFunction, double steps) {
        double bytes = SPARE_ROOM * steps * (Positions.bytesEach(items.capacity()) + Double.BYTES);
        if (longestFunction > LONGEST) {
            throw new ResourceLimitException(
                    name + " would need tables of over 2^30 steps; raise epsilon, or use auto");
        }
        if (bytes > (double) context.memoryBudget()) {
            throw ResourceLimitException.memory(name + " needs " + (long) Math.ceil(bytes / 0x1p20) + " MB and has "
                    + (context.memoryBudget() >> 20) + " MB; raise the heap size (-Xmx) or epsilon, or use auto");
        }
        clock.end("plan");
    }

    public synchronized void addTable(int steps) {
        cells += steps;
        longest = Math.max(longest, steps);
    }

    /**
     * Returns the interval around a computed count.
     *
     * @param loss how far thinning can have lowered its logarithm
     * @param roundoff how far floating point can have moved its logarithm, either way
     */
    public synchronized Count conclude(Magnitude computed, double loss, double roundoff) {
        Count count = Count.certified(
                Outward.down(computed.times(Outward.expDown(-roundoff)), 1),
                Outward.up(computed.times(Outward.expUp(Outward.up(loss + roundoff, LOSS_UNITS))), 1));
        if (!count.isWithin(ACCEPTED * context.accuracy().epsilon())) {
            context.proved(count);
            throw new ResourceLimitException(name + " cannot reach this epsilon in double precision; raise it");
        }
        clock.end("build");
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("cells", cells);
        tables.put("longest", longest);
        context.report("tables", tables);
        clock.report(context);
        return count;
    }
}
