package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the terms that cannot be proved negligible.
 *
 * <p>For any subset of the items, |χ(ω)| ≤ exp(-2r²) with r² = Σ p(1-p) sin²(ωW/2). A variable with more outcomes
 * adds such a term for each pair of them. Where r is large enough, the argument below or a {@link Probe} clears a whole
 * range of ω at once.
 */
final class TermScreen {

    /** The steps from whose pace the rest of the screening is forecast, and how far that forecast may be too high. */
    private static final int PACE_STEPS = 1 << 16;

    private static final double PACE_MARGIN = 2;

    /** After the first such steps, plain items are screened in this many ranges at once, each with its own probe. */
    private static final int LANES = 32;

    /** The steps that a lane should take in one round, and the most that its range grows from round to round. */
    private static final int LANE_STEPS = 1 << 13;

    private static final double MOST_GROWTH = 4;

    /** Far enough below π that no rounding of ω, or of a distance from ω, carries an angle past π. */
    private static final double BELOW_PI = 3.14;

    /** The terms from {@code first} to {@code last}. */
    record Run(long first, long last) {}

    private final TiltedMeasure items;
    private final Period period;
    private final WorkMeter meter;
    private final double neededSquare;
    private final Context context;

    /**
     * Takes the bound below which a term is negligible. It is proved with one item to spare, whose share of r² is at
     * most 1/4, so that it also holds for the other items without any one of them.
     */
    TermScreen(TiltedMeasure items, Period period, double negligible, WorkMeter meter, Context context) {
        this.items = items;
        this.period = period;
        this.meter = meter;
        // Raising the threshold covers the rounding of every r² that is compared with it.
        neededSquare = Outward.above(-Math.log(negligible) / 2 + 0.25);
        this.context = context;
    }

    /**
     * Returns the runs of terms from 1 to {@code degree} that must be evaluated. Throws {@link WorkMeter.Exhausted} if
     * there are more than about {@code mostRuns}, or as soon as finding them is predicted to take too long.
     */
    List<Run> openRuns(long degree, long mostRuns) {
        if (items.bands().get(items.bands().size() - 1).cumulantsUpTo()[0] < neededSquare) {
            return List.of(new Run(1, degree));
        }
        List<Run> runs = new ArrayList<>();
        List<Lane> lanes = new ArrayList<>(List.of(new Lane(meter)));
        double span = (double) degree;
        for (long k = 1; ; ) {
            long from = k;
            double start = meter.seconds();
            long steps = round(lanes, from, (long) span, degree, runs);
            k = lanes.get(lanes.size() - 1).next;
            if (k > degree) {
                return runs;
            }
            double rest = (meter.seconds() - start) * (double) (degree - k) / (double) (k - from);
            if (runs.size() > mostRuns || (!mayQuicken(period.omega(k)) && !meter.affords(rest / PACE_MARGIN))) {
                throw new WorkMeter.Exhausted();
            }
            if (items.isCoins()) {
                span = Math.max(1, Math.min(MOST_GROWTH * span, (double) (k - from) * LANE_STEPS / (double) steps));
                if (lanes.size() == 1) {
                    lanes.clear();
                    while (lanes.size() < LANES) {
                        lanes.add(new Lane(meter.forTask()));
                    }
                }
            }
        }
    }

    /** Gives each lane the next range, and returns the steps that they took. Only the last may stop short of its end. */
    private long round(List<Lane> lanes, long from, long span, long degree, List<Run> runs) {
        context.forEach(lanes.size(), index -> {
            long first = from + index * span;
            long mostSteps = index == lanes.size() - 1 ? PACE_STEPS : Long.MAX_VALUE;
            lanes.get(index).scan(first, Math.min(degree, first + span - 1), mostSteps);
        });
        long steps = 0;
        for (Lane lane : lanes) {
            steps += lane.steps;
            runs.addAll(lane.runs);
            if (!lane.own.equals(meter)) {
                meter.charge(lane.seconds);
            }
        }
        return steps;
    }

    /** Screens one range after another, and keeps the outcome of the last. */
    private final class Lane {
        final WorkMeter own;
        final List<Run> runs = new ArrayList<>();

        /** The first term that is not screened. */
        long next;

        long steps;
        double seconds;

        private final Probe probe;

        Lane(WorkMeter own) {
            this.own = own;
            probe = items.probe(period, own);
        }

        void scan(long first, long last, long mostSteps) {
            runs.clear();
            double start = own.seconds();
            long openFrom = first;
            long k = first;
            for (steps = 0; k <= last && steps < mostSteps; steps++) {
                double omega = period.omega(k);
                double cleared = clearedByLightBands(omega);
                if (cleared < 0) {
                    cleared = probe.cleared(k, omega, neededSquare);
                }
                if (cleared < 0) {
                    // Evaluating a term is always allowed, so a long open run is probed ever more rarely.
                    k += 1 + (k - openFrom) / 8;
                    continue;
                }
                if (openFrom < k) {
                    runs.add(new Run(openFrom, k - 1));
                }
                k += 1 + (long) Math.min((double) last, Outward.below(cleared / period.omega(1)));
                openFrom = k;
            }
            next = Math.min(k, last + 1);
            if (openFrom < next) {
                runs.add(new Run(openFrom, next - 1));
            }
            seconds = own.seconds() - start;
        }
    }

    /** Tells whether enough light items are yet to scatter that later probes could clear much more than those at ω. */
    private boolean mayQuicken(double omega) {
        double expectedItems = 0;
        for (Band band : items.bands()) {
            expectedItems += omega * band.lightest() < 2 * Math.PI ? band.expectedItems() : 0;
        }
        return expectedItems >= neededSquare;
    }

    /**
     * For items of weight at most H and ωH ≤ π, sin(ωW/2) ≥ (W/H) sin(ωH/2), which grows with ω up to π/H. Returns how
     * far beyond ω that clears, or -1.
     */
    private double clearedByLightBands(double omega) {
        for (Band band : items.bands()) {
            double heaviest = band.heaviest();
            if (omega * heaviest > BELOW_PI) {
                break;
            }
            double slope = sineAtLeast(omega * heaviest / 2) / heaviest;
            if (band.varianceUpTo() * slope * slope >= neededSquare) {
                return BELOW_PI / heaviest - omega;
            }
        }
        return -1;
    }

    /** Returns a lower bound on the sine of an angle from 0 to π/2. */
    static double sineAtLeast(double angle) {
        return angle * (1 - angle * angle * (1 / 6.0));
    }
}
