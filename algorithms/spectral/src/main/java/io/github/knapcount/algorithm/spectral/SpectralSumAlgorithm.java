package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;
import java.util.OptionalDouble;

/**
 * {@link SpectralAlgorithm} for any sum: a factor of the characteristic function is Σ pⱼ e^(-iωvⱼ). The interval always
 * contains the mass. With some hundreds of variables almost all terms are skipped, and the time is a few passes over
 * the outcomes. With fewer, each outcome enters about 20 θσ/ε terms.
 */
public final class SpectralSumAlgorithm implements SumAlgorithm {
    private static final double OUTCOME_SECONDS = 150e-9;
    private static final double SERIES_SECONDS = 0.05;

    /** From this many variables, the forecast assumes that terms can be skipped, so it need not compute the tilt. */
    private static final int MANY_VARIABLES = 2000;

    /** About the most of r² that the variables must be able to give for terms to be skipped. */
    private static final double SCREENING_SQUARE = 25;

    @Override
    public String name() {
        return "spectral";
    }

    @Override
    public String description() {
        return "proven bounds by Fourier inversion, in near-linear time for many variables";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count mass(SumProblem problem, Context context) {
        WorkMeter meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);
        return SpectralRun.count(new TiltedVariables(problem, context), meter, context);
    }

    @Override
    public OptionalDouble forecastSeconds(SumProblem problem, Context context) {
        int outcomes = problem.sum().firstOutcome(problem.sum().variables());
        double seconds = SERIES_SECONDS + OUTCOME_SECONDS * outcomes;
        if (problem.sum().variables() < MANY_VARIABLES) {
            TiltedVariables tilted = new TiltedVariables(problem, context);
            if (tilted.bands().get(tilted.bands().size() - 1).cumulantsUpTo()[0] < SCREENING_SQUARE) {
                double period = Math.max(16 * tilted.deviation(), 16 / tilted.theta());
                double terms = period
                        * Math.min(tilted.theta() / context.accuracy().epsilon(), Math.scalb(0.5, tilted.shift()));
                seconds += terms * SumTerms.termSeconds(problem.sum());
            }
        }
        return OptionalDouble.of(seconds);
    }
}
