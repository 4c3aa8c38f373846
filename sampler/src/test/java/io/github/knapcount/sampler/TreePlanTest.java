package io.github.knapcount.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.knapcount.api.Weights;
import io.github.knapcount.sampler.TypicalSolutions.Share;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares each bound of a plan with the exact probability or sum that it stands for. */
class TreePlanTest {
    @ParameterizedTest
    @CsvSource({"0, 10", "100, 5", "100, 25", "600, 12", "3000, 20"})
    void typicalSharesAreExceededNoMoreOftenThanAllowed(double theta, double exponent) {
        long[] weights =
                new SplittableRandom(Seeds.of(1)).longs(400, 10, 21).sorted().toArray();
        int capacity = 4096;
        ScaledItems items = ScaledItems.of(Weights.of(weights), BigInteger.valueOf(capacity));
        Share any = new Share(weights.length, Double.POSITIVE_INFINITY);
        Share share = new TypicalSolutions(theta, exponent).share(items, 0, weights.length, any);

        double[] byCount = new double[weights.length + 1];
        double[] byWeight = new double[(int) Arrays.stream(weights).sum() + 1];
        byCount[0] = 1;
        byWeight[0] = 1;
        for (long weight : weights) {
            double taken = 1 / (1 + Math.exp(theta * (double) weight / capacity));
            toss(byCount, 1, taken);
            toss(byWeight, (int) weight, taken);
        }
        int mostWeight = (int) (share.weight() / (double) items.capacity() * capacity);

        assertThat(tail(byCount, share.items()) + tail(byWeight, mostWeight))
                .isPositive()
                .isLessThan(Math.exp(-exponent));
        assertThat(share.items()).isLessThan(300);
    }

    /** With equal weights, a solution's part in a node is hypergeometric. */
    @ParameterizedTest
    @CsvSource({"5000, 600, 62, 22", "5000, 600, 2500, 22", "5000, 2400, 124, 10", "5000, 9, 62, 8", "300, 40, 150, 4"})
    void aCapOverflowsNoMoreOftenThanAllowed(int size, int held, int nodeItems, double exponent) {
        ClassShape shape = shape(size, held, size / 62, exponent);
        double[] inNode = new double[held + 1];
        inNode[0] = 1;
        for (int drawn = 0; drawn < nodeItems; drawn++) {
            for (int hits = held; hits >= 0; hits--) {
                double arriving = hits == 0 ? 0 : inNode[hits - 1] * (held - hits + 1) / (size - drawn);
                inNode[hits] += arriving - inNode[hits] * (held - hits) / (size - drawn);
            }
        }
        int cap = (int) (shape.cap(nodeItems) / (double) shape.items.heaviest());

        assertThat(cap).isLessThan(Math.min(held, nodeItems));
        assertThat(tail(inNode, cap)).isPositive().isLessThan(Math.exp(-exponent));
    }

    @ParameterizedTest
    @EnumSource
    void theVarianceCountsEveryRoundingOfTheTree(RoundingSchedule levels) {
        for (int bins = 1; bins <= 140; bins++) {
            int size = 10 * bins;
            ClassPlan plan = new ClassPlan(shape(size, size - 1, bins, 20), levels, 1e12);
            double items = (size - 1) * Math.pow((double) plan.itemScale(), 2) / 4;

            assertThat(plan.variance()).isCloseTo(items + roundingVariance(plan, bins, 0), withinPercentage(1e-9));
        }
    }

    @Test
    void theCheapestLevelsBeatTheOthersAtEqualVariance() {
        for (int held : new int[] {3, 100, 10_000}) {
            ClassShape shape = shape(62_000, held, 1000, 20);
            ToDoubleFunction<RoundingSchedule> cost = levels -> {
                ClassPlan plan = new ClassPlan(shape, levels, 1e9);
                return plan.buildSeconds() * Math.sqrt(plan.variance());
            };

            assertThat(cost.applyAsDouble(RoundingSchedule.CHEAPEST))
                    .isLessThanOrEqualTo(cost.applyAsDouble(RoundingSchedule.ONE))
                    .isLessThanOrEqualTo(cost.applyAsDouble(RoundingSchedule.EVERY));
        }
    }

    /** Walks the tree as the builder does. */
    private static double roundingVariance(ClassPlan plan, int bins, int depth) {
        long builtAt = bins == 1 ? plan.itemScale() : plan.scale(depth + 1);
        assertThat(builtAt).isLessThanOrEqualTo(plan.scale(depth));
        double own = builtAt == plan.scale(depth) ? 0 : Math.pow((double) plan.scale(depth), 2) / 4;
        return bins == 1
                ? own
                : own + roundingVariance(plan, bins / 2, depth + 1) + roundingVariance(plan, (bins + 1) / 2, depth + 1);
    }

    /** Equal weights, of which a solution holds at most {@code held}. */
    private static ClassShape shape(int size, int held, int bins, double exponent) {
        Weights ones = Weights.of(LongStream.generate(() -> 1).limit(size).toArray());
        ScaledItems items = ScaledItems.of(ones, BigInteger.valueOf(held));
        return new ClassShape(
                WeightClass.of(items, 0, size, TypicalSolutions.ALL), bins, items.capacity(), exponent, true);
    }

    private static void toss(double[] distribution, int step, double taken) {
        for (int x = distribution.length - 1; x >= 0; x--) {
            distribution[x] = distribution[x] * (1 - taken) + (x >= step ? distribution[x - step] * taken : 0);
        }
    }

    private static double tail(double[] distribution, int above) {
        return Arrays.stream(distribution).skip(above + 1L).sum();
    }
}
