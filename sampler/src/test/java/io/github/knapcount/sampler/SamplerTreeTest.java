package io.github.knapcount.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Weights;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.ExactWeights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Queries;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTreeTest {
    private final TestContext context = new TestContext();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void samplesAreUniformOverASetThatHoldsEverySolutionAndHasTheStatedSize(long seed) {
        long[] weights =
                new SplittableRandom(Seeds.of(seed)).longs(11, 1, 1_000_000).toArray();
        weights[0] = 1;
        weights[1] = 300;
        weights[2] = 1500;
        long capacity = 1_500_000;
        SamplerTree tree = build(plan(weights, capacity, 2, 1e-6, 0.1), seed);
        int size = (int) Math.round(tree.size().doubleValue());
        int draws = 60 * size;

        Subsets subsets = new Subsets(draws);
        Coins coins = new Coins(Seeds.of(seed), 0, draws);
        tree.drawPartial(tree.fullLimits(draws), coins, subsets);
        for (int draw = 0; draw < draws; draw++) {
            tree.complete(draw, coins, subsets);
        }

        assertThat(tree.tinyItems()).contains(0);
        assertThat(subsets.distinct()).hasSize(size).containsAll(Subsets.fitting(weights, capacity));
        assertThat(Subsets.fitting(weights, capacity * 6 / 5)).containsAll(subsets.distinct());
        subsets.assertUniformOver(subsets.distinct());
    }

    /** Every solution weighs exactly the capacity or a whole item less, which is the worst case for rounding. */
    @Test
    void solutionsAreLostNoMoreOftenThanPlanned() {
        long[] weights = LongStream.generate(() -> 1000).limit(200).toArray();
        double solutions = 0;
        double binomial = 1;
        for (int size = 0; size <= 12; size++) {
            solutions += binomial;
            binomial *= (200.0 - size) / (size + 1);
        }
        TreePlan plan = plan(weights, 12_000, 5, 0.05, 0.02);

        double lost = 0;
        int trees = 60;
        for (int seed = 0; seed < trees; seed++) {
            double kept = build(plan, seed).size().doubleValue() / solutions;
            assertThat(kept).isLessThan(1 + 1e-6);
            lost += (1 - kept) / trees;
        }

        assertThat(lost).isLessThan(0.05);
    }

    /** Heavy-tailed weights make many joins, or, in a single class, a few bins far heavier than the rest. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMemoryForecastCoversTheTables(boolean weightClasses) {
        long[] weights = new SplittableRandom(Seeds.of(3))
                .doubles(3000)
                .mapToLong(uniform -> (long) (1e6 / (uniform * uniform + 1e-8)))
                .toArray();
        ScaledItems items = ScaledItems.of(
                Weights.of(weights), BigInteger.valueOf(Arrays.stream(weights).sum() - 1));
        TreeIdeas ideas = new TreeIdeas(weightClasses, true, RoundingSchedule.CHEAPEST, false);
        LeafSampler leaf = context.component(LeafSampler.class, "dp");
        TreePlan plan = new TreePlan.Planner(items, leaf, ideas, TypicalSolutions.ALL, 1e-3).plan(0.005);
        SamplerTree tree = build(plan, 1);

        assertThat(plan.cells()).isBetween(0.9 * (double) tree.cells(), 2.0 * (double) tree.cells());
        assertThat(plan.longestTable()).isGreaterThan(tree.longestTable() / 2.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void aLeafThatAnswersWithAnItemOutsideItsBinIsNamed(int draws) {
        KnapsackSampler stray = new KnapsackSampler() {
            @Override
            public CountTable table() {
                return CountTable.ofCounts(BigInteger.TWO);
            }

            @Override
            public void sample(Queries queries) {
                queries.include(0, 0, 0b10);
            }
        };
        BinSampler bin = new BinSampler(
                new int[] {7}, new int[] {0}, stray, "stray", CountTable.ofCounts(BigInteger.ONE, BigInteger.ONE), 1);

        assertThatThrownBy(() -> bin.query(new int[draws], new int[draws], new Coins(Seeds.of(1)), new Subsets(draws)))
                .hasMessage("leaf 'stray' answered with an item that is not in its bin");
    }

    @Test
    void weighingABatchAByteAtATimeGivesTheSameSums() {
        Random random = new Random(Seeds.of(2));
        for (int size : new int[] {1, 8, 13, 62, 64}) {
            BigInteger[] weights = new BigInteger[size];
            Arrays.setAll(weights, i -> new BigInteger(150, random));
            int[] items = IntStream.range(0, size).map(i -> size - 1 - i).toArray();
            long[] masks =
                    random.longs(50).map(mask -> mask >>> (Long.SIZE - size)).toArray();
            ExactWeights.Sums sums = new ExactWeights(Weights.of(weights)).sums(masks.length);
            sums.includeAll(IntStream.range(0, masks.length).toArray(), items, masks);

            for (int draw = 0; draw < masks.length; draw++) {
                BigInteger sum = BitSet.valueOf(new long[] {masks[draw]}).stream()
                        .mapToObj(bit -> weights[items[bit]])
                        .reduce(BigInteger.ZERO, BigInteger::add);
                assertThat(sums.get(draw)).isEqualTo(sum);
            }
        }
    }

    @Test
    void thePopularClassHoldsEnoughOfTheLightestItems() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 200; round++) {
            int n = random.nextInt(4, 400);
            long[] weights = random.longs(n, 1, 40)
                    .map(bits -> 1 + random.nextLong(1L << bits))
                    .sorted()
                    .toArray();
            long capacity = Math.max(weights[n - 1], Arrays.stream(weights).sum() / random.nextInt(2, 20));
            long ell = ScaledItems.of(Weights.of(weights), BigInteger.valueOf(capacity))
                    .popularClass();

            long inClass = 0;
            long lighter = 0;
            for (int i = 0; 2 * lighter < capacity; lighter += weights[i++]) {
                inClass += weights[i] * ell > capacity && weights[i] * ell <= 2 * capacity ? 1 : 0;
            }
            assertThat(ell).isBetween(2L, 8L * n - 1);
            assertThat((double) inClass).isGreaterThan((double) ell / (8 * Math.log(8.0 * n) / Math.log(2)));
        }
    }

    @Test
    void sumsOfWeightsOfAnySizeAreComparedExactly() {
        Random random = new Random(Seeds.of(1));
        for (int bits : new int[] {5, 56, 57, 62, 64, 200, 1000}) {
            BigInteger[] weights = new BigInteger[40];
            Arrays.setAll(weights, i -> new BigInteger(bits, random));
            ExactWeights exact = new ExactWeights(Weights.of(weights));
            ExactWeights.Sums sums = exact.sums(1);
            sums.include(0, IntStream.range(0, 40).toArray(), 0, (1L << 40) - 1);
            BigInteger total = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);

            assertThat(sums.get(0)).isEqualTo(total);
            assertThat(sums.isAtMost(0, exact.split(total))).isTrue();
            assertThat(sums.isAtMost(0, exact.split(total.shiftLeft(500)))).isTrue();
            assertThat(sums.isAtMost(0, exact.split(total.subtract(BigInteger.ONE))))
                    .isFalse();
            assertThat(sums.isAtMost(0, exact.split(total.shiftLeft(500).negate())))
                    .isFalse();
        }
    }

    private TreePlan plan(long[] weights, long capacity, int binSize, double loss, double slack) {
        LeafSampler dp = context.component(LeafSampler.class, "dp");
        LeafSampler smallBins = new LeafSampler() {
            @Override
            public String name() {
                return "small-bins";
            }

            @Override
            public int binSize(int items, int mostThatFit) {
                return binSize;
            }

            @Override
            public KnapsackSampler build(int[] rounded, int limit, Context run) {
                return dp.build(rounded, limit, run);
            }
        };
        ScaledItems items = ScaledItems.of(Weights.of(weights), BigInteger.valueOf(capacity));
        return new TreePlan.Planner(items, smallBins, TreeIdeas.ALL, TypicalSolutions.ALL, loss).plan(slack);
    }

    private SamplerTree build(TreePlan plan, long seed) {
        return SamplerTree.build(plan, context.component(Convolution.class, "tilted-fft"), 1e-5, seed, context);
    }
}
