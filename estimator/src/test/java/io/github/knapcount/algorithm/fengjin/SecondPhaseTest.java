package io.github.knapcount.algorithm.fengjin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.sampler.TreeIdeas;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every run has δ = 1e-6, which is the false-alarm rate of each check. */
class SecondPhaseTest {
    private final TestContext context = new TestContext().withAccuracy(0.15, 1e-6);

    /** Six giants of which two fit, beside tiny items of every size up to 2^12. */
    @ParameterizedTest
    @CsvSource({"1, 50", "2, 50", "3, 10", "40, 50", "40, 20", "150, 45", "150, 90"})
    void unequalTinyItemsAreCounted(int count, int percentOfTheirTotal) {
        SplittableRandom random = new SplittableRandom(Seeds.of(count));
        long[] tiny = LongStream.generate(() -> 2 + random.nextLong(1L << random.nextInt(13)))
                .limit(count)
                .toArray();
        tiny[0] = 101;
        int room = (int) (Arrays.stream(tiny).sum() * percentOfTheirTotal / 100);
        long giant = 1L << 50;
        long[] weights = LongStream.concat(
                        Arrays.stream(tiny), LongStream.generate(() -> giant).limit(6))
                .toArray();
        BigInteger truth = BigInteger.valueOf(7)
                .shiftLeft(count)
                .add(BigInteger.valueOf(15)
                        .multiply(KnownCounts.byTable("", tiny, room).count()));
        Known known = new Known("", Instance.of(weights, 2 * giant + room), truth);

        Count result = new FengJinAlgorithm().count(known.knapsack(), context.withOption("feng-jin.tiny", "two-phase"));

        assertThat(known.isIn(result)).as("%s for %s", result, truth).isTrue();
    }

    @Test
    void aGuessThatIsTooHighIsHalvedUntilItIsConfirmed() {
        Known known = KnownCounts.tinyItems(200, 60, 20);
        Knapsack knapsack = known.knapsack();
        ErrorBudget budget = new ErrorBudget(context.accuracy(), 0);
        Convolution convolution = context.component(Convolution.class, "tilted-fft");
        LeafSampler leaf = context.component(LeafSampler.class, "dp");
        TreePlan plan = new Relaxation(
                        ScaledItems.of(knapsack.weights(), knapsack.capacity()),
                        new Tilt(knapsack),
                        leaf,
                        Options.read(new FengJinAlgorithm(), context),
                        budget,
                        new AttemptComponent.Goal(0, OptionalLong.empty(), Optional.empty()),
                        context)
                .firstPlan();
        SamplerTree tree = SamplerTree.build(plan, convolution, budget.tableError(), 1, context);
        PartialSamples samples = new PartialSamples(tree, knapsack.weights(), knapsack.capacity());

        double share = new SecondPhase(
                        samples,
                        convolution,
                        leaf,
                        new Options(Options.Scale.PAPER, Options.Tiny.TWO_PHASE, Estimation.GAMMA, TreeIdeas.ALL),
                        budget,
                        context)
                .estimate(1, 1);

        assertThat(share).isLessThan(0.05);
        assertThat(known.isIn(budget.count(tree.size(), share))).isTrue();
    }

    @Test
    void byDefaultTwoPhasesRunOnlyWhereFewSamplesFitAndTinyItemsAreMany() {
        new FengJinAlgorithm().count(KnownCounts.tinyItems(50, 2001, 1000).knapsack(), context);
        assertThat(context.details()).containsEntry("tiny", "direct");

        ErrorBudget budget = new ErrorBudget(new Accuracy(0.3, 0.01), 0);
        Pilot fewFit = new Pilot(2e-3, 0.1);
        double completion = 1e-2;
        assertThat(SecondPhase.seconds(budget, fewFit, 1_000_000, 1e-6, context))
                .isLessThan(Estimation.GAMMA.predictedDraws(budget, fewFit.share()) * completion);
        assertThat(SecondPhase.seconds(budget, fewFit, 1_000_000, 1e-6, context.withMemoryBudget(1000)))
                .isInfinite();
    }
}
