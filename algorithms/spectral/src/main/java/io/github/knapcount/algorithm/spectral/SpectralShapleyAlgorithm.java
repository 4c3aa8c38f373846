package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import io.github.knapcount.spi.ShapleyAlgorithm;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Proven bounds on every voter's Shapley–Shubik value, by {@link SpectralPivots}. They always hold, but may be wider than
 * ε. It costs from ten to some hundreds of passes like that of {@link SpectralSwingAlgorithm}.
 */
public final class SpectralShapleyAlgorithm implements ShapleyAlgorithm {
    private static final int USUAL_PASSES = 10;

    @Override
    public String name() {
        return "spectral-swings";
    }

    @Override
    public String description() {
        return "proven bounds for all voters from an integral of Fourier series";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Pivots pivots(OrderedVote vote, Context context, Consumer<Pivots> proved) {
        return new SpectralPivots(vote, context).compute(proved);
    }

    /** Forecasts the usual case, as for a count. */
    @Override
    public OptionalDouble forecastSeconds(OrderedVote vote, Context context) {
        return OptionalDouble.of(USUAL_PASSES
                * new SpectralAlgorithm()
                        .forecastSeconds(vote.knapsack(), context)
                        .orElseThrow());
    }
}
