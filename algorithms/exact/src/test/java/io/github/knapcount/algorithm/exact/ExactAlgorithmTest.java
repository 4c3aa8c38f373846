package io.github.knapcount.algorithm.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExactAlgorithmTest {
    private static final ExactAlgorithm EXACT = new ExactAlgorithm();

    @Test
    void everyPlanMatchesBruteForce() {
        Random random = new Random(Seeds.of(1));
        for (int round = 0; round < 600; round++) {
            BigInteger[] weights = new BigInteger[2 + random.nextInt(11)];
            int bits = new int[] {2, 5, 11, 61, 62, 63, 124, 200}[round % 8];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = switch (random.nextInt(5)) {
                    case 0 -> BigInteger.valueOf(3 + 3 * random.nextInt(9));
                    case 1 -> i == 0 ? BigInteger.ONE : weights[i - 1];
                    case 2 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(3)));
                    default -> new BigInteger(bits, random).add(BigInteger.ONE);
                };
            }
            List<BigInteger> sums = subsetSums(Weights.of(weights));
            BigInteger capacity = sums.get(random.nextInt(sums.size())).subtract(BigInteger.valueOf(random.nextInt(2)));
            Reduction.of(Weights.of(weights), capacity).core().ifPresent(core -> {
                long fitting = subsetSums(core.weights()).stream()
                        .filter(sum -> sum.compareTo(core.capacity()) <= 0)
                        .count();
                assertEveryPlanCounts(core, BigInteger.valueOf(fitting), 1);
            });
        }
    }

    @Test
    void everyPlanMatchesThePlainTableAcrossBlocksAndLimbs() {
        Random random = new Random(Seeds.of(2));
        for (int round = 0; round < 24; round++) {
            int largest = new int[] {2, 9, 300, 2500}[round % 4];
            long[] weights = random.longs(largest > 10 ? 60 + random.nextInt(60) : 500, 1, largest + 1)
                    .toArray();
            int capacity = largest
                    + random.nextInt((int) LongStream.of(weights).sum() / (round % 3 == 0 ? 40 : 1) - largest / 2);
            capacity = Math.min(capacity, (int) LongStream.of(weights).sum() - 1);
            Knapsack core = core(weights, capacity);
            assertEveryPlanCounts(core, plainTable(core), largest > 10 ? 1000 : 3);
        }
    }

    @Test
    void shrinkingALatticeKeepsTheCount() {
        Random random = new Random(Seeds.of(10));
        int shrunk = 0;
        for (int round = 0; round < 2000; round++) {
            int base = 1 + random.nextInt(200);
            int step = 1 + random.nextInt(3);
            long[] weights = random.longs(3 + random.nextInt(9), 0, 12)
                    .map(offset -> base + step * offset)
                    .toArray();
            Optional<Knapsack> core = Reduction.of(
                            Weights.of(weights),
                            BigInteger.valueOf(
                                    random.nextLong(LongStream.of(weights).sum())))
                    .core();
            if (core.isPresent()) {
                GroupedItems items = Objects.requireNonNull(GroupedItems.of(core.get()));
                GroupedItems smaller = Lattice.shrink(items);
                shrunk += smaller.capacity().equals(items.capacity()) ? 0 : 1;
                ExactMethod plan = new SplitPlan(smaller, 0, SplitPlan.Tail.HALVES, 0, 0);
                assertThat(plan.count(new TestContext())).isEqualTo(plainTable(core.get()));
            }
        }
        assertThat(shrunk).isGreaterThan(500);
    }

    @Test
    void threadsShareOneLargeTable() {
        Knapsack core = core(new Random(Seeds.of(3)).longs(200, 1, 3000).toArray(), 90_000);
        assertEveryPlanCounts(core, plainTable(core), 1000);
    }

    @Test
    void binomialsMatchPascalsTriangle() {
        for (int n : new int[] {1, 2, 7, 600, 601}) {
            BigInteger term = BigInteger.ONE;
            BigInteger below = BigInteger.ZERO;
            for (int k = 0; k <= n; k++) {
                Binomials row = new Binomials(n, k, k, new TestContext());
                assertThat(row.get(k)).isEqualTo(term);
                assertThat(row.sumBelow(k)).isEqualTo(below);
                below = below.add(term);
                term = term.multiply(BigInteger.valueOf(n - k)).divide(BigInteger.valueOf(k + 1));
            }
        }
    }

    @Test
    void countsAMillionEqualWeights() {
        long[] weights = new long[1_000_001];
        Arrays.fill(weights, 7);
        assertThat(count(core(weights, 3_500_003), "binomials").equals(BigInteger.ONE.shiftLeft(1_000_000)))
                .isTrue();
    }

    @Test
    void powersOfTwoCountTheCapacityPlusOne() {
        BigInteger[] weights = new BigInteger[1500];
        Arrays.setAll(weights, BigInteger.ONE::shiftLeft);
        BigInteger capacity = new BigInteger(1500, new Random(Seeds.of(4)));
        Knapsack core = Reduction.of(Weights.of(weights), capacity).core().orElseThrow();
        assertThat(count(core, "")).isEqualTo(capacity.add(BigInteger.ONE));
    }

    @Test
    void smallItemsDecideHalfOfTheLargestSetsOfGiants() {
        // The small items weigh 1 + ... + 101 = 5151, which is odd, so exactly half of their subsets are within 2575.
        long giant = 1_000_000_000_000_000L;
        long[] weights =
                LongStream.rangeClosed(1, 3101).map(i -> i <= 101 ? i : giant).toArray();
        BigInteger expected =
                BigInteger.valueOf(2 * (1 + 3000) + 3000 * 2999 / 2).shiftLeft(100);
        assertThat(count(core(weights, 2 * giant + 2575), "binomials+table")).isEqualTo(expected);
    }

    @Test
    void almostEqualWeightsHaveFewSums() {
        // The offsets are odd and symmetric about zero, so exactly half of the sets of five fit.
        long base = 1_000_000_000_000_000L;
        long[] weights = LongStream.range(0, 100).map(i -> base + 2 * i - 99).toArray();
        long expected = 1 + 100 + 4950 + 161_700 + 3_921_225 + 75_287_520 / 2;
        assertThat(count(core(weights, 5 * base), "")).isEqualTo(expected);
    }

    @Test
    void countsPairsAmongManyDistinctWeights() {
        // Of the offsets 0 to 99,999, the pairs that add up to at most 99,999 number 50,000².
        for (int bits : new int[] {40, 100}) {
            BigInteger base = BigInteger.ONE.shiftLeft(bits);
            BigInteger[] weights = new BigInteger[100_000];
            Arrays.setAll(weights, i -> base.add(BigInteger.valueOf(i * 7L % weights.length)));
            Knapsack core = Reduction.of(Weights.of(weights), base.shiftLeft(1).add(BigInteger.valueOf(99_999)))
                    .core()
                    .orElseThrow();
            assertThat(count(core, "pairs")).isEqualTo(1 + 100_000 + 50_000L * 50_000);
        }
    }

    @Test
    void meetsInTheMiddleInLittleMemory() {
        long[] weights = new Random(Seeds.of(5))
                .longs(36, 1, 1L << 50)
                .map(weight -> 2 * weight)
                .toArray();
        weights[0]++;
        // The total is odd, so a subset fits exactly when its complement does not.
        Knapsack core = core(weights, LongStream.of(weights).sum() / 2);
        TestContext context = new TestContext().withMemoryBudget(1 << 19).withThreads(2);
        assertThat(EXACT.count(core, context).exact()).contains(BigInteger.ONE.shiftLeft(35));
    }

    @Test
    void refusesWithTheReasonAndTheRemedy() {
        assertRefused(new Random(Seeds.of(6)).longs(200, 1, 1L << 40).toArray(), Long.MAX_VALUE, "ten minutes");
        assertRefused(new Random(Seeds.of(7)).longs(100_000, 1, 1L << 40).toArray(), Long.MAX_VALUE, "distinct sums");
        assertRefused(new Random(Seeds.of(8)).longs(1000, 1, 10_000).toArray(), 1 << 20, "-Xmx");
    }

    @Test
    void endsWhenInterrupted() {
        Knapsack core = core(new Random(Seeds.of(9)).longs(1000, 1, 1000).toArray(), 100_000);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> EXACT.count(core, new TestContext())).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static void assertRefused(long[] weights, long memory, String reason) {
        Knapsack core = core(weights, LongStream.of(weights).sum() / 4);
        TestContext context = new TestContext().withMemoryBudget(memory);
        assertThat(EXACT.forecastSeconds(core, context)).isEmpty();
        assertThatThrownBy(() -> EXACT.count(core, context))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContainingAll(reason, "auto");
    }

    private static void assertEveryPlanCounts(Knapsack core, BigInteger expected, int cutStride) {
        GroupedItems items = Objects.requireNonNull(GroupedItems.of(core));
        List<ExactMethod> plans = new ArrayList<>();
        if (Pairs.suffice(core)) {
            plans.add(new Pairs(core));
        }
        for (int outside = 0; items.size() < 20 && outside <= Math.min(3, items.size()); outside++) {
            plans.add(new MeetInTheMiddle(items, outside));
        }
        for (int cut = 0; cut <= items.groups(); cut += cutStride) {
            for (SplitPlan.Tail tail : SplitPlan.Tail.values()) {
                if (items.totalFrom(cut).bitLength() < 20
                        && (tail != SplitPlan.Tail.RECURRENCE || items.groups() < 40)) {
                    plans.add(new SplitPlan(items, cut, tail, 0, 0));
                }
            }
        }
        TestContext context = new TestContext().withThreads(3);
        for (ExactMethod plan : plans) {
            assertThat(plan.count(context)).as(plan.method()).isEqualTo(expected);
        }
        assertThat(new SplitPlanner(items).cheapest(600, Long.MAX_VALUE)).isNotNull();
        assertThat(EXACT.count(core, context).exact()).contains(expected);
    }

    private static BigInteger count(Knapsack core, String method) {
        TestContext context = new TestContext();
        assertThat(EXACT.forecastSeconds(core, context).orElseThrow()).isLessThan(1);
        BigInteger count = EXACT.count(core, context).exact().orElseThrow();
        assertThat(context.details().get("method")).asString().startsWith(method);
        return count;
    }

    private static Knapsack core(long[] weights, long capacity) {
        return Reduction.of(Weights.of(weights), BigInteger.valueOf(capacity))
                .core()
                .orElseThrow();
    }

    private static List<BigInteger> subsetSums(Weights weights) {
        List<BigInteger> sums = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int i = 0; i < weights.size(); i++) {
            sums.addAll(sums.stream().map(weights.get(i)::add).toList());
        }
        return sums;
    }

    private static BigInteger plainTable(Knapsack core) {
        BigInteger[] atMost = new BigInteger[core.capacity().intValueExact() + 1];
        Arrays.fill(atMost, BigInteger.ONE);
        for (int i = 0; i < core.size(); i++) {
            int weight = (int) core.weights().getLong(i);
            for (int room = atMost.length - 1; room >= weight; room--) {
                atMost[room] = atMost[room].add(atMost[room - weight]);
            }
        }
        return atMost[atMost.length - 1];
    }
}
