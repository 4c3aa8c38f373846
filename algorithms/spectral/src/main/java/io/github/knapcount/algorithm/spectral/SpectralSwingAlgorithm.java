package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Proven bounds on every voter's swings, by {@link SpectralSwings}. They always hold, but may be wider than ε. */
public final class SpectralSwingAlgorithm implements SwingAlgorithm {
    /** The time of one peak of the series, for each voter. */
    private static final double PEAK_SECONDS = 2e-6;

    @Override
    public String name() {
        return "spectral-swings";
    }

    @Override
    public String description() {
        return "proven bounds for all voters from one Fourier series";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
        return new SpectralSwings(vote, context).compute(proved);
    }

    /** Forecasts the usual case, as for a count. On a lattice the series has about √n peaks, which each voter enters. */
    @Override
    public OptionalDouble forecastSeconds(Vote vote, Context context) {
        double n = vote.knapsack().size();
        double peaks = HiddenLattice.find(vote.knapsack()).isPresent() ? Math.sqrt(n) : 0;
        return OptionalDouble.of(new SpectralAlgorithm()
                        .forecastSeconds(vote.knapsack(), context)
                        .orElseThrow()
                + peaks * n * PEAK_SECONDS);
    }
}
