package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.Context;

/**
 * Raises the resolution stage by stage until the radius is small enough, or until that is clearly out of reach.
 *
 * <p>The radius measures how much of the count lies within about 1/ω of the capacity. On a smooth instance it is about
 * 2πθ/ω times μ, so one coarse stage predicts the resolution needed. If it stops shrinking, many sums lie very close to
 * the capacity. The constants here affect only the time, and when a run gives up.
 */
final class Refinement {
    /** The relative radius of the first stage, which is cheap and shows whether the instance is smooth. */
    private static final double FIRST_RADIUS = 0.1;

    /** The share of the wanted width that the radius is aimed at; the rest is for aliases and shortcuts. */
    private static final double RADIUS_SHARE = 0.85;

    /** The most that one stage raises the resolution unless the instance looks smooth. */
    private static final double CAUTIOUS_GROWTH = 8;

    private static final int MAX_STAGES = 24;

    /** No narrower width is tried, so that every tolerance stays far above the allowance for underflow. */
    private static final double LEAST_WIDTH = 1e-200;

    private final TiltedMeasure items;
    private final WorkMeter meter;
    private final Context context;
    private double omega;
    private double error;
    private double previousRadius = Double.POSITIVE_INFINITY;
    private double stageStart;
    private double stageSeconds;
    private int stages;

    /** Takes the relative error wanted. */
    Refinement(TiltedMeasure items, double epsilon, WorkMeter meter, Context context) {
        this.items = items;
        this.meter = meter;
        this.context = context;
        omega = 2 * Math.PI * items.theta() / (RADIUS_SHARE * Math.max(epsilon, FIRST_RADIUS));
        error = items.mass() * Math.max(epsilon, FIRST_RADIUS) / (2 + 2.5 * items.theta() * items.deviation());
    }

    /** Plans the next stage. Throws {@link WorkMeter.Exhausted} if it would take too long. */
    FourierSeries nextSeries() {
        stageStart = meter.seconds();
        FourierSeries series = new FourierSeries(items, omega, error, meter, context);
        stageSeconds = meter.seconds() - stageStart;
        stages++;
        return series;
    }

    int stages() {
        return stages;
    }

    /**
     * Sets the next stage from the outcome of the last, and tells whether it is worth running.
     *
     * @param allowed the absolute half-width, in units of μ, that would be narrow enough
     */
    boolean refine(Enclosure reached, double allowed) {
        double needed = reached.radius() / (RADIUS_SHARE * allowed);
        boolean smooth = reached.radius() <= 3 * 2 * Math.PI * items.theta() / omega * reached.upper();
        boolean stalled = !smooth && reached.radius() > 0.6 * previousRadius;
        boolean slackIsStuck = error <= allowed && reached.slack() > allowed / 2;
        // A stalled radius may fall at a finer scale, but only a small part of the time is risked on that.
        if (stages == MAX_STAGES
                || slackIsStuck
                || !(allowed > LEAST_WIDTH)
                || (stalled && !meter.affords(CAUTIOUS_GROWTH * needed * stageSeconds))) {
            return false;
        }
        if (needed > 1) {
            omega *= smooth ? Math.max(1.3, needed) : CAUTIOUS_GROWTH;
        } else if (error <= allowed) {
            omega *= 2;
        }
        error = Math.min(error, allowed * 0.9);
        previousRadius = reached.radius();
        return true;
    }
}
