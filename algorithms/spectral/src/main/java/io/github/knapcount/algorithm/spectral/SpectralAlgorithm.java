package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.util.OptionalDouble;

/**
 * Certified bounds by Fourier inversion under the exponential tilt. It is deterministic, and its interval always
 * contains the count: aliases, skipped terms and floating-point error are all bounded.
 *
 * <p>On most inputs the time is that of two passes over the items. It gives up, with the bounds it has proved, where a
 * large part of the count lies almost exactly at the capacity.
 *
 * <p>Source of the bounding polynomials: Vaaler, "Some Extremal Functions in Fourier Analysis", Bulletin of the
 * American Mathematical Society 12(2), 1985, doi:10.1090/S0273-0979-1985-15349-2.
 */
public final class SpectralAlgorithm implements CountingAlgorithm {
    /** The most predicted single-core time that a run takes before it gives up. */
    static final double MAX_SECONDS = 120;

    private static final double ITEM_SECONDS = 50e-9;
    private static final double SERIES_SECONDS = 0.05;

    @Override
    public String name() {
        return "spectral";
    }

    @Override
    public String description() {
        return "proven bounds by Fourier inversion, in near-linear time on most instances";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        return new SpectralRun(knapsack, new WorkMeter(MAX_SECONDS, context), context).count();
    }

    /** Forecasts the usual case. A harder one shows only as the run goes, which then asks {@link Context#allows}. */
    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return OptionalDouble.of(SERIES_SECONDS + ITEM_SECONDS * knapsack.size());
    }
}
