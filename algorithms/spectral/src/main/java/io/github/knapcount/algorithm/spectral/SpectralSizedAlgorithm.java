package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * {@link SpectralAlgorithm} for the subsets of one size. See {@code docs/theory/sizes.md}.
 *
 * <p>The coins are tilted in size and weight, and restricted to the sizes congruent to the wanted one. That measure is
 * positive, so the same series bounds it, and the interval always contains the count. With some hundreds of items in
 * doubt, each enters a few hundred terms.
 */
public final class SpectralSizedAlgorithm implements SizedAlgorithm {
    private static final double ITEM_SECONDS = 1.5e-6;
    private static final double SERIES_SECONDS = 0.05;

    /** About the sum of the coins' variances from which terms can be skipped. */
    private static final double SCREENING_VARIANCE = 40;

    /** About the variance of the coins that a probe looks at, and the terms that it then clears. */
    private static final double PROBED_VARIANCE = 120;

    private static final double TERMS_PER_PROBE = 10;

    /**
     * From this many items to choose, the forecast assumes that terms can be skipped, so it need not compute the tilt.
     */
    private static final int MANY_CHOSEN = 2000;

    @Override
    public String name() {
        return "spectral";
    }

    @Override
    public String description() {
        return "proven bounds by Fourier inversion in size and weight";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(SizedKnapsack knapsack, Context context) {
        WorkMeter meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);
        return SpectralRun.count(new TiltedLayer(knapsack, context), meter, context);
    }

    @Override
    public OptionalDouble forecastSeconds(SizedKnapsack knapsack, Context context) {
        double seconds = SERIES_SECONDS + ITEM_SECONDS * knapsack.items();
        if (knapsack.items() < MANY_CHOSEN || (knapsack.hasUnitSizes() && knapsack.totalSize() < MANY_CHOSEN)) {
            SizedTilt tilt = new SizedTilt(knapsack, true, context);
            double variance = IntStream.range(0, knapsack.items())
                    .mapToDouble(item -> TiltedLayer.variance(tilt, item))
                    .sum();
            double period = 16 * Math.max(tilt.deviation(), 1 / tilt.theta());
            double terms =
                    period * Math.min(tilt.theta() / context.accuracy().epsilon(), Math.scalb(0.5, tilt.shift()));
            seconds += variance < SCREENING_VARIANCE
                    ? terms * (8 + 8 * tilt.sizeDeviation()) * knapsack.items() * LayerTerms.FACTOR_SECONDS
                    : terms
                            / TERMS_PER_PROBE
                            * knapsack.items()
                            * Math.min(1, PROBED_VARIANCE / variance)
                            * GroupProbe.ITEM_SECONDS;
        }
        return OptionalDouble.of(seconds);
    }
}
