package io.github.knapcount.sums;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.job.SinkFailure;
import io.github.knapcount.job.Solutions;
import io.github.knapcount.numerics.sums.SumMoments;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;

/** Random choices in a tail of any sum: has the normal form sampled, and undoes the normalisation. */
public final class SumSamples {
    private final Dispatcher dispatcher;
    private final Solutions solutions;

    @Inject
    SumSamples(Dispatcher dispatcher, Solutions solutions) {
        this.dispatcher = dispatcher;
        this.solutions = solutions;
    }

    /** Tells whether any choice of positive mass is in a range with one end. */
    public static boolean hasChoice(IndependentSum sum, SumRange range) {
        Optional<BigInteger> low = range.lowest(sum.scale());
        return SumMoments.extreme(sum, low.isPresent())
                .filter(best -> low.isPresent()
                        ? best.compareTo(low.get()) >= 0
                        : best.compareTo(range.highest(sum.scale()).orElseThrow()) <= 0)
                .isPresent();
    }

    /** Hands {@code sink} how many times each outcome is taken. */
    public void sample(IndependentSum sum, SumRange range, long samples, Consumer<long[]> sink) {
        Optional<BigInteger> low = range.lowest(sum.scale());
        Optional<BigInteger> high = range.highest(sum.scale());
        if (samples < 0 || (low.isPresent() && high.isPresent())) {
            throw new IllegalArgumentException(
                    "sampling needs a range with one end, and a number of samples that is not negative");
        }
        SumReduction tail = SumReduction.traced(sum, low.isPresent(), low.orElseGet(high::orElseThrow));
        if (!tail.isFeasible()) {
            throw new IllegalArgumentException("no choice is " + range + ", so there is nothing to sample");
        }
        Optional<PlainItems> plain = PlainItems.of(tail.core());
        if (plain.isPresent()) {
            solutions.sample(
                    plain.get().instance(),
                    samples,
                    subset -> sink.accept(tail.restore(plain.get().chosen(subset))));
        } else if (samples > 0) {
            Consumer<long[]> guarded = SinkFailure.guard(chosen -> sink.accept(tail.restore(chosen)));
            SinkFailure.unwrapping(() -> dispatcher.solve(new Draws(samples, guarded), tail.core()));
        }
    }

    /** Checks each sample, so that every one fits whichever algorithm draws it. */
    private static final class Draws implements Question<SumAlgorithm, SumProblem, Long> {
        private final Consumer<long[]> sink;
        private long remaining;

        Draws(long samples, Consumer<long[]> sink) {
            remaining = samples;
            this.sink = sink;
        }

        @Override
        public Class<SumAlgorithm> kind() {
            return SumAlgorithm.class;
        }

        @Override
        public Long ask(SumAlgorithm algorithm, SumProblem problem, Context context) {
            algorithm.sample(
                    problem,
                    remaining,
                    chosen -> {
                        if (remaining-- == 0 || !fits(problem, chosen)) {
                            throw new PluginException(
                                    "sum '" + algorithm.name() + "' drew a choice that does not fit, or too many",
                                    null);
                        }
                        sink.accept(chosen);
                    },
                    context);
            if (remaining > 0) {
                throw new PluginException("sum '" + algorithm.name() + "' drew too few samples", null);
            }
            return remaining;
        }

        @Override
        public boolean admits(SumAlgorithm algorithm) {
            return algorithm.canSample();
        }

        private static boolean fits(SumProblem problem, long[] chosen) {
            IndependentSum sum = problem.sum();
            BigInteger room = problem.threshold();
            boolean valid = chosen.length == sum.firstOutcome(sum.variables());
            for (int variable = 0; valid && variable < sum.variables(); variable++) {
                long left = sum.copies(variable);
                for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
                    valid &= chosen[outcome] >= 0 && chosen[outcome] <= left;
                    left -= chosen[outcome];
                    if (chosen[outcome] > 0) {
                        room = room.subtract(
                                sum.integerValues().get(outcome).multiply(BigInteger.valueOf(chosen[outcome])));
                    }
                }
                valid &= left == 0;
            }
            return valid && room.signum() >= 0;
        }
    }
}
