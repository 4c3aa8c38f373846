package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Rejection sampling under the exponential tilt, for any sum. See {@code docs/theory/sums.md}.
 *
 * <p>A draw of the tilted variables with sum S ≤ T is accepted with probability e^(-θ(T - S)). An accepted draw has the
 * wanted distribution, and the tail's mass is Z(θ) e^(θT) times the probability of accepting, which Huber's gamma
 * Bernoulli scheme estimates. The interval contains the mass with probability at least 1 - δ. A draw takes linear time,
 * and where the sum is about normal, one in 2.5 θσ is accepted.
 *
 * <p>Source of the stopping rule: Huber, "A Bernoulli Mean Estimate with Known Relative Error Distribution", Random
 * Structures and Algorithms 50(2), 2017, arXiv:1309.5413.
 */
public final class RejectionAlgorithm implements SumAlgorithm {
    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public String description() {
        return "rejection sampling with exponential tilting: any sum, in linear memory";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Count mass(SumProblem problem, Context context) {
        return new RejectionRun(new TiltedDraws(problem, context), context).mass();
    }

    @Override
    public boolean canSample() {
        return true;
    }

    @Override
    public void sample(SumProblem problem, long samples, Consumer<long[]> sink, Context context) {
        new RejectionRun(new TiltedDraws(problem, context), context).sample(samples, sink);
    }

    @Override
    public OptionalDouble forecastSeconds(SumProblem problem, Context context) {
        TiltedSum tilted = new TiltedSum(problem, false, context);
        return RejectionRun.forecastSeconds(
                Proposal.drawsPerSample(tilted.theta() * tilted.deviation()) * TiltedDraws.seconds(problem), context);
    }
}
