package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.PhaseClock;
import io.github.knapcount.numerics.montecarlo.Batches;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.GammaBernoulli;
import io.github.knapcount.numerics.montecarlo.ShareEstimator;
import io.github.knapcount.numerics.montecarlo.Trials;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** One estimate, or one series of samples, by {@link RejectionAlgorithm}. Each draw has its own stream of coins. */
final class RejectionRun implements Trials {
    /** A run that has taken this many predicted seconds gives up if the rest would take {@link #HOPELESS_SECONDS}. */
    private static final double PATIENT_SECONDS = 60;

    private static final double HOPELESS_SECONDS = 30 * 86_400;

    /** After this many times the predicted draws without a sample, the prediction is taken to be wrong. */
    private static final double OVERDUE = 30;

    /** A round of draws for samples takes at most about this long, so that they appear as the run goes. */
    private static final double ROUND_SECONDS = 0.5;

    private final Proposal proposal;
    private final double drawSeconds;
    private final long seed;
    private final Context context;

    RejectionRun(Proposal proposal, Context context) {
        this.context = context;
        this.proposal = proposal;
        drawSeconds = proposal.drawSeconds();
        seed = Coins.derive(context.seed(), "tilted draws");
    }

    /** Predicts the time of an estimate. The gamma scheme needs about 2 ln(1/δ)/ε² accepted draws. */
    static OptionalDouble forecastSeconds(double secondsPerSample, Context context) {
        double epsilon = context.accuracy().epsilon();
        return OptionalDouble.of(-2 * Math.log(context.accuracy().delta()) / (epsilon * epsilon) * secondsPerSample);
    }

    Count mass() {
        PhaseClock clock = new PhaseClock();
        ErrorBudget budget = new ErrorBudget(context.accuracy(), 0);
        LogProduct scale = requirePrecise(budget.tableError());
        double expected = 1 / proposal.drawsPerSample();
        Coins stopping = new Coins(Coins.derive(context.seed(), "stopping"));
        ShareEstimator sampling = new GammaBernoulli(this, budget, TiltedSum.DROPPED, expected, stopping, context);
        while (!sampling.isDone()) {
            requireHope((double) sampling.drawn(), sampling.drawsStillNeeded());
            sampling.runRound();
        }
        double share = sampling.finish();
        clock.end("sample");
        context.report("fitShare", share);
        context.report("samples", sampling.drawn());
        clock.report(context);
        return budget.count(scale.estimate(), share);
    }

    /** The probability of each sample errs by a factor e^(2x) if that of each draw errs by e^x, and 2x is below ε/25. */
    void sample(long samples, Consumer<long[]> sink) {
        requirePrecise(context.accuracy().epsilon() / 50);
        double perSample = proposal.drawsPerSample();
        long accepted = 0;
        for (long drawn = 0; accepted < samples; ) {
            context.progress().update("sampling", (double) accepted / (double) samples);
            double needed = (double) (samples - accepted) * ((double) drawn + perSample) / ((double) accepted + 1);
            requireHope(
                    (double) drawn,
                    accepted == 0 && (double) drawn > OVERDUE * perSample ? Double.POSITIVE_INFINITY : needed);
            double most = Math.min(Batches.ROUND, Math.max(1, ROUND_SECONDS / drawSeconds) * context.threads());
            boolean[] round = runInParallel(drawn, (int) Math.ceil(Math.min(most, needed)), context);
            for (int i = 0; i < round.length && accepted < samples; i++) {
                if (round[i]) {
                    // Making an accepted draw again is cheaper than recording every draw.
                    sink.accept(proposal.choice(new Coins(seed, drawn + i, 1)));
                    accepted++;
                }
            }
            drawn += round.length;
        }
    }

    @Override
    public boolean[] run(long first, int count) {
        boolean[] accepted = new boolean[count];
        for (int i = 0; i < count; i++) {
            context.checkpoint();
            accepted[i] = proposal.accepts(new Coins(seed, first + i, 1));
        }
        return accepted;
    }

    /** Returns the factor between the probability of accepting and the mass. */
    private LogProduct requirePrecise(double allowed) {
        LogProduct scale = proposal.scale();
        if (scale.error()
                        + proposal.drawingError()
                        + Proposal.ACCEPTING_ERROR
                        + Outward.error(Outward.MAGNITUDE_EXP_UNITS)
                > allowed) {
            throw new ResourceLimitException("rejection cannot reach this epsilon in double precision; raise it");
        }
        return scale;
    }

    private void requireHope(double drawn, double stillNeeded) {
        if (drawn * drawSeconds > PATIENT_SECONDS && stillNeeded * drawSeconds > HOPELESS_SECONDS) {
            throw new ResourceLimitException(
                    "rejection accepts too few draws on this instance to finish; raise epsilon");
        }
    }
}
