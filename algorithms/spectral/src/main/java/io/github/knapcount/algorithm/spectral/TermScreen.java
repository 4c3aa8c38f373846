package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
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

    /** Far enough below π that no rounding of ω, or of a distance from ω, carries an angle past π. */
    private static final double BELOW_PI = 3.14;

    /** The terms from {@code first} to {@code last}. */
    record Run(long first, long last) {}

    private final TiltedMeasure items;
    private final Period period;
    private final WorkMeter meter;
    private final double neededSquare;
    private final Probe probe;

    /**
     * Takes the bound below which a term is negligible. It is proved with one item to spare, whose share of r² is at
     * most 1/4, so that it also holds for the other items without any one of them.
     */
    TermScreen(TiltedMeasure items, Period period, double negligible, WorkMeter meter) {
        this.items = items;
        this.period = period;
        this.meter = meter;
        // Raising the threshold covers the rounding of every r² that is compared with it.
        neededSquare = Outward.above(-Math.log(negligible) / 2 + 0.25);
        probe = items.probe(period, meter);
    }

    /**
     * Returns the runs of terms from 1 to {@code degree} that must be evaluated. Throws {@link WorkMeter.Exhausted} if
     * there are more than about {@code mostRuns}, or as soon as finding them promises to take too long.
     */
    List<Run> openRuns(long degree, long mostRuns) {
        if (items.bands().get(items.bands().size() - 1).cumulantsUpTo()[0] < neededSquare) {
            return List.of(new Run(1, degree));
        }
        List<Run> runs = new ArrayList<>();
        long openFrom = 1;
        long paceFrom = 1;
        double paceStart = meter.seconds();
        for (long k = 1, step = 1; k <= degree; step++) {
            double omega = period.omega(k);
            if (step % PACE_STEPS == 0) {
                double rest = (meter.seconds() - paceStart) * (double) (degree - k) / (double) (k - paceFrom);
                if (runs.size() > mostRuns || (!mayQuicken(omega) && !meter.affords(rest / PACE_MARGIN))) {
                    throw new WorkMeter.Exhausted();
                }
                paceFrom = k;
                paceStart = meter.seconds();
            }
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
            k += 1 + (long) Math.min((double) degree, Outward.below(cleared / period.omega(1)));
            openFrom = k;
        }
        if (openFrom <= degree) {
            runs.add(new Run(openFrom, degree));
        }
        return runs;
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
