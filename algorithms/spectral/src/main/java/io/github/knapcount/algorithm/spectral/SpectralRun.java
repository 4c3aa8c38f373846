package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** One certified count. Above half the total weight it bounds the subsets that do not fit, which are the fewer. */
final class SpectralRun {
    /** Held back from ε, so that the estimate is still within it after it is rounded for printing. */
    private static final double AIM = 0.98;

    /** Keeps the aim finite where the offset dwarfs the core's count. It affects time only. */
    private static final double MOST_MU = 1e6;

    private final WorkMeter meter;
    private final Context context;
    private final double epsilon;
    private final LighterSide counted;
    private Magnitude lower;
    private Magnitude upper;

    SpectralRun(Knapsack knapsack, WorkMeter meter, Context context) {
        this(LighterSide.of(knapsack), meter, context);
    }

    private SpectralRun(LighterSide counted, WorkMeter meter, Context context) {
        this.meter = meter;
        this.context = context;
        epsilon = AIM * context.accuracy().epsilon();
        this.counted = counted;
        lower = Magnitude.ONE;
        Knapsack core = counted.core();
        upper = Magnitude.ONE.timesPowerOfTwo(core == null ? 0 : core.size());
    }

    /** Bounds the count of any measure, as it stands. */
    static Count count(TiltedMeasure measure, WorkMeter meter, Context context) {
        SpectralRun run = new SpectralRun(new LighterSide(BigInteger.ZERO, false, 0, null), meter, context);
        run.lower = Magnitude.ZERO;
        run.upper = measure.countAtMost(1);
        run.narrow(measure, new PhaseClock());
        return run.conclude();
    }

    Count count() {
        Knapsack core = counted.core();
        if (core != null && !bounds().isWithin(epsilon)) {
            PhaseClock clock = new PhaseClock();
            TiltedItems items = new TiltedItems(core, context);
            clock.end("tilt");
            narrow(items, clock);
        }
        return conclude();
    }

    private Count conclude() {
        Count bounds = bounds();
        if (!bounds.isWithin(epsilon)) {
            throw new ResourceLimitException("spectral cannot narrow its interval to epsilon on this instance;"
                    + " raise epsilon, or choose the algorithm auto");
        }
        return bounds;
    }

    private void narrow(TiltedMeasure items, PhaseClock clock) {
        tighten(items, 0, 1);
        double wanted = allowedWidth(items) / upper.dividedBy(items.scale()).doubleValue();
        Refinement refinement = new Refinement(items, Math.min(0.5, wanted), meter, context);
        try {
            while (!bounds().isWithin(epsilon)) {
                FourierSeries series = refinement.nextSeries();
                Enclosure reached = Enclosure.of(series);
                tighten(items, reached.lower(), reached.upper());
                report(series, refinement);
                if (!bounds().isWithin(epsilon) && !refinement.refine(reached, allowedWidth(items))) {
                    break;
                }
            }
        } catch (WorkMeter.Exhausted tooMuchWork) {
            context.progress().explain("spectral: the next stage would take too long");
        }
        clock.end("series");
        clock.report(context);
    }

    private void tighten(TiltedMeasure items, double lowerMu, double upperMu) {
        if (!(lowerMu <= upperMu && upperMu > 0)) {
            throw new IllegalStateException("spectral's bounds on mu are " + lowerMu + " and " + upperMu);
        }
        Magnitude least = items.countAtLeast(lowerMu);
        Magnitude most = items.countAtMost(upperMu);
        lower = least.compareTo(lower) > 0 ? least : lower;
        upper = most.compareTo(upper) < 0 ? most : upper;
        context.proved(bounds());
    }

    /** Returns about the half-width, in units of μ, that would meet ε. */
    private double allowedWidth(TiltedMeasure items) {
        Count bounds = bounds();
        Magnitude likely = bounds.lower().plus(bounds.upper()).timesPowerOfTwo(-1 - counted.doublings());
        return epsilon * Math.min(MOST_MU, likely.dividedBy(items.scale()).doubleValue());
    }

    /** Returns the bounds on the count of the whole knapsack. */
    private Count bounds() {
        return counted.bounds(lower, upper);
    }

    private void report(FourierSeries series, Refinement refinement) {
        Map<String, Object> sizes = new LinkedHashMap<>();
        sizes.put("stages", refinement.stages());
        sizes.put("degree", series.kernel.degree);
        sizes.put("evaluated", series.openTerms());
        sizes.put("kernel", series.kernel.isExact ? "discrete" : "vaaler");
        sizes.put("complement", counted.isComplement());
        context.report("series", sizes);
    }
}
