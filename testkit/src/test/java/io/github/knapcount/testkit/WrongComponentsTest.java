package io.github.knapcount.testkit;

import static io.github.knapcount.testkit.Faulty.algorithm;
import static io.github.knapcount.testkit.Faulty.convolution;
import static io.github.knapcount.testkit.Faulty.leaf;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Each suite passes a sound component, and names the fault of a broken one. */
class WrongComponentsTest {
    @Test
    void catchesAConvolutionThatLosesTheLowTail() {
        // As a plain floating-point FFT does.
        ConvolutionContract suite = convolution(
                (cell, top, tolerance) -> cell.compareTo(top.timesPowerOfTwo(-53)) < 0 ? Magnitude.ZERO : cell);
        assertThatThrownBy(suite::meetsTheToleranceOnEveryPairOfShapes)
                .hasMessageContainingAll("wrong on ", " * ", "cell 0 is 0");
        assertThatThrownBy(suite::meetsTheToleranceOnLongerTables).hasMessageContaining("should be");
    }

    @Test
    void tellsAConvolutionJustOutsideTheToleranceFromOneJustInside() {
        ConvolutionContract outside = convolution((cell, top, tolerance) -> cell.times(1 + 1.1 * tolerance));
        assertThatThrownBy(outside::meetsTheToleranceOnLongerTables).hasMessageContaining("1.46e-11 is allowed");
        convolution((cell, top, tolerance) -> cell.times(1 + 0.9 * tolerance)).meetsTheToleranceOnTinyTables();
    }

    @Test
    void catchesAConvolutionThatDoesNotRepeat() {
        AtomicInteger calls = new AtomicInteger();
        ConvolutionContract suite =
                convolution((cell, top, tolerance) -> cell.times(1 + 1e-11 * calls.incrementAndGet()));
        assertThatThrownBy(suite::givesTheSameTableOnAnyNumberOfThreads)
                .hasMessageContaining("changes with the threads");
    }

    @Test
    void passesASoundLeaf() {
        LeafSamplerContract suite = leaf(1, RandomGenerator::nextInt);
        suite.tablesHoldTheTrueCounts();
        suite.samplesAreUniformBelowEveryCapacity();
        suite.everyItemOfALargeBinComesAsOftenAsItShould();
        suite.answersDoNotDependOnBatchesOrThreads();
    }

    @Test
    void catchesBiasedSamplers() {
        LeafSamplerContract slightly = leaf(
                1, (random, size) -> random.nextInt(10) == 0 ? random.nextInt((size + 1) / 2) : random.nextInt(size));
        assertThatThrownBy(slightly::samplesAreUniformBelowEveryCapacity)
                .hasMessageContainingAll("weights [3, 0, 7", "chi-squared");
        LeafSamplerContract half = leaf(1, (random, size) -> random.nextInt((size + 1) / 2));
        assertThatThrownBy(half::everyItemOfALargeBinComesAsOftenAsItShould).hasMessageContaining("not uniform: item");
    }

    @Test
    void catchesASamplerWithCoinsOfItsOwn() {
        Random own = new Random(Seeds.of(1));
        assertThatThrownBy(leaf(1, (random, size) -> own.nextInt(size))::answersDoNotDependOnBatchesOrThreads)
                .hasMessageContaining("Queries.random");
    }

    @Test
    void catchesAWrongLeafTable() {
        assertThatThrownBy(leaf(1 + 0x1p-38, RandomGenerator::nextInt)::tablesHoldTheTrueCounts)
                .hasMessageContainingAll("wrong on weights", "cell 0");
    }

    @Test
    void catchesAnIntervalThatMisses() {
        assertThatThrownBy(
                        algorithm(Guarantee.PROBABILISTIC, (truth, context) -> around(truth, 1.02))
                                ::intervalsHoldTheCount)
                .hasMessageContainingAll("weights [2, 3], capacity 4", "misses the true 3");
        // Only the count beyond 2^53 shows that rounding to a double is not certified.
        assertThatThrownBy(
                        algorithm(
                                        Guarantee.CERTIFIED,
                                        (truth, context) -> Count.certified(Magnitude.of(truth), Magnitude.of(truth)))
                                ::intervalsHoldTheCount)
                .hasMessageContainingAll("capacity 130", "misses");
    }

    @Test
    void tellsTooManyMissesFromAsManyAsDeltaAllows() {
        algorithm(
                        Guarantee.PROBABILISTIC,
                        (truth, context) -> around(truth, (context.seed() - Seeds.of(0)) % 10 == 0 ? 2 : 1))
                .missesNoMoreOftenThanDeltaAllows();
        assertThatThrownBy(
                        algorithm(
                                        Guarantee.PROBABILISTIC,
                                        (truth, context) ->
                                                around(truth, (context.seed() - Seeds.of(0)) % 3 == 0 ? 2 : 1))
                                ::missesNoMoreOftenThanDeltaAllows)
                .hasMessageContaining("34 of 100 runs miss");
    }

    @Test
    void catchesFalseClaims() {
        assertThatThrownBy(algorithm(Guarantee.CERTIFIED, (truth, context) -> around(truth, 1))::intervalsHoldTheCount)
                .hasMessageContaining("declares certified");
        assertThatThrownBy(algorithm(
                        Guarantee.CERTIFIED,
                        (truth, context) -> Count.certified(
                                Magnitude.of(truth).times(0.9),
                                Magnitude.of(truth).times(1.1)))::meetsATighterEpsilon)
                .hasMessageContaining("wider than epsilon");
        assertThatThrownBy(algorithm(Guarantee.EXACT, (truth, context) -> {
                    context.proved(Count.exactly(truth.add(BigInteger.ONE)));
                    return Count.exactly(truth);
                })::intervalsHoldTheCount)
                .hasMessageContaining("proven bounds");
    }

    @Test
    void letsAnAlgorithmGiveUpOnSomeInstancesOnly() {
        IntFunction<CountingAlgorithmContract> upToBits = bits -> algorithm(Guarantee.EXACT, (truth, context) -> {
            if (truth.bitLength() > bits) {
                throw new ResourceLimitException("too many");
            }
            return Count.exactly(truth);
        });
        upToBits.apply(2).intervalsHoldTheCount();
        upToBits.apply(2).meetsATighterEpsilon();
        assertThatThrownBy(upToBits.apply(0)::meetsATighterEpsilon).hasMessageContaining("gave up on all");
    }

    @Test
    void catchesAnAlgorithmThatDependsOnThreadsOrCannotBeStopped() {
        CountingAlgorithmContract suite =
                algorithm(Guarantee.PROBABILISTIC, (truth, context) -> around(truth, 1 + 1e-6 * context.threads()));
        assertThatThrownBy(suite::theSeedDecidesTheResultOnAnyNumberOfThreads).hasMessageContaining("the same seed");
        assertThatThrownBy(suite::stopsWhenInterrupted).hasMessageContaining("never calls");
        assertThatThrownBy(algorithm(Guarantee.EXACT, (truth, context) -> {
                    try {
                        context.checkpoint();
                        return Count.exactly(truth);
                    } catch (CancellationException e) {
                        return Count.exactly(BigInteger.ONE);
                    }
                })::stopsWhenInterrupted)
                .hasMessageContaining("let the exception");
    }

    private static Count around(BigInteger truth, double factor) {
        Magnitude estimate = Magnitude.of(truth).times(factor);
        return Count.probabilistic(estimate.times(0.99), estimate, estimate.times(1.01));
    }
}
