package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The JUnit 5 tests that every {@link SumAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The sums have groups, probabilities down to 1e-300, repeats and values beyond 64 bits. Thresholds lie on a sum and
 * one unit below. An algorithm may give up with a {@link ResourceLimitException} on some, but not on all. A correct
 * exact or certified algorithm never fails, and fewer than one correct probabilistic algorithm in a million does.
 *
 * @since 0.2.0
 */
public abstract class SumAlgorithmContract extends PluginContract {
    private static final List<SolvedSum> PROBLEMS = SolvedSum.all();
    private static final double EPSILON = 0.1;

    /** Fewer than 100 runs must contain the mass at this δ. */
    private static final double TINY_DELTA = 1e-9;

    private static final double ALLOWED_SECONDS = 2;
    private static final int SAMPLES = 2000;

    /**
     * By Hoeffding's inequality a share errs by this much with probability under 1e-10, and fewer than 5,000 are
     * compared.
     */
    private static final double TOLERANCE = EPSILON / 20 + Math.sqrt(Math.log(2e10) / (2 * SAMPLES));

    /** Creates the suite. */
    protected SumAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract SumAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Test
    void intervalsHoldTheMass() {
        int answered = 0;
        for (SolvedSum solved : PROBLEMS) {
            TestContext context = newRun();
            Optional<Count> answer = mass(solved, context);
            String input = describe(solved);
            for (Count bounds : context.provenBounds()) {
                require(
                        solved.isIn(bounds),
                        input,
                        "the proven bounds %s to %s miss the mass",
                        bounds.lower(),
                        bounds.upper());
            }
            answer.ifPresent(mass -> {
                require(solved.isIn(mass), input, "%s to %s misses the mass", mass.lower(), mass.upper());
                require(
                        mass.isWithin(EPSILON),
                        input,
                        "%s to %s is wider than epsilon allows",
                        mass.lower(),
                        mass.upper());
                boolean rounded = mass.guarantee() == Guarantee.CERTIFIED
                        && !solved.problem().sum().hasWholeMasses();
                require(
                        rounded || mass.guarantee().compareTo(algorithm().guarantee()) <= 0,
                        input,
                        "the mass is %s, but the algorithm declares %s",
                        mass.guarantee(),
                        algorithm().guarantee());
            });
            answered += answer.isPresent() ? 1 : 0;
        }
        require(answered > 0, algorithm().name(), "gave up on all %d sums", PROBLEMS.size());
    }

    @Test
    void theSeedDecidesTheResultOnAnyNumberOfThreads() {
        for (int i = 0; i < PROBLEMS.size(); i += 5) {
            SolvedSum solved = PROBLEMS.get(i);
            Function<TestContext, List<?>> run = context -> List.of(
                    mass(solved, context).map(mass -> List.of(mass.lower(), mass.upper())),
                    call(describe(solved), () -> algorithm().forecastSeconds(solved.problem(), context)));
            require(
                    run.apply(newRun()).equals(run.apply(newRun().withThreads(3))),
                    describe(solved),
                    "the same seed gave two results or forecasts; depend on no clock, state or threads");
        }
    }

    @Test
    void stopsWhenInterrupted() {
        boolean stopped = PROBLEMS.stream().anyMatch(solved -> {
            try {
                algorithm().mass(solved.problem(), newRun().interruptedAfter(0));
                return false;
            } catch (CancellationException | ResourceLimitException ended) {
                return ended instanceof CancellationException;
            }
        });
        require(
                stopped,
                algorithm().name(),
                "never lets the exception of Context.checkpoint pass, so no timeout can stop it");
    }

    /** Compares how often the copies of the first variable choose each outcome. */
    @Test
    void samplesFitAndFollowTheMasses() {
        for (SolvedSum solved : algorithm().canSample() ? PROBLEMS : List.<SolvedSum>of()) {
            IndependentSum sum = solved.problem().sum();
            List<long[]> samples = new ArrayList<>();
            algorithm().sample(solved.problem(), SAMPLES, chosen -> samples.add(chosen.clone()), newRun());
            require(samples.size() == SAMPLES, describe(solved), "drew %d of %d samples", samples.size(), SAMPLES);
            for (long[] chosen : samples) {
                BigInteger total = IntStream.range(0, chosen.length)
                        .mapToObj(outcome ->
                                sum.integerValues().get(outcome).multiply(BigInteger.valueOf(chosen[outcome])))
                        .reduce(BigInteger.ZERO, BigInteger::add);
                require(
                        total.compareTo(solved.problem().threshold()) <= 0,
                        describe(solved),
                        "a sample has the sum %s",
                        total);
            }
            for (int outcome = 0; outcome < sum.firstOutcome(1); outcome++) {
                int own = outcome;
                double share = samples.stream()
                                .mapToDouble(chosen -> (double) chosen[own])
                                .sum()
                        / SAMPLES
                        / (double) sum.copies(0);
                require(
                        Math.abs(share - solved.share(outcome)) <= TOLERANCE,
                        describe(solved),
                        "outcome %d has the share %.3f instead of %.3f",
                        outcome,
                        share,
                        solved.share(outcome));
            }
        }
    }

    private Optional<Count> mass(SolvedSum solved, Context context) {
        return call(describe(solved), () -> {
            try {
                return Optional.of(algorithm().mass(solved.problem(), context));
            } catch (ResourceLimitException gaveUp) {
                return Optional.empty();
            }
        });
    }

    private TestContext newRun() {
        return context().withAccuracy(EPSILON, TINY_DELTA).withSeed(Seeds.of(1)).allowing(ALLOWED_SECONDS);
    }

    private String describe(SolvedSum solved) {
        return algorithm().name() + " on " + solved.problem();
    }
}
