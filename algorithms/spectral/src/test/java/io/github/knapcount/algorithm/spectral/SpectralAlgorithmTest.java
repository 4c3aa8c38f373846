package io.github.knapcount.algorithm.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import io.github.knapcount.testkit.support.KnownCounts.Known;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralAlgorithmTest {
    private static final double[] EPSILONS = {0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-6};

    /** The shapes of the random instances. Each draws the weight of item i. */
    enum Shape {
        SMALL,
        LATTICE,
        NEAR_LATTICE,
        GENERIC,
        ALL_SCALES,
        ONE_GIANT,
        TWO_VALUES,
        BEYOND_128_BITS;

        BigInteger weight(int i, Random random) {
            BigInteger million = BigInteger.valueOf(1_000_003);
            return switch (this) {
                case SMALL -> new BigInteger(6, random);
                case LATTICE -> i == 0 ? BigInteger.ONE : new BigInteger(4, random).multiply(million);
                case NEAR_LATTICE -> new BigInteger(2, random).multiply(million).add(new BigInteger(5, random));
                case GENERIC -> new BigInteger(40, random);
                case ALL_SCALES -> new BigInteger(1 + random.nextInt(70), random);
                case ONE_GIANT -> new BigInteger(i == 0 ? 50 : 12, random);
                case TWO_VALUES -> BigInteger.valueOf(random.nextBoolean() ? 1009 : 777);
                case BEYOND_128_BITS -> new BigInteger(200, random);
            };
        }
    }

    /** 4,000 instances in all. Whether or not the interval closes, every bound that is claimed must hold. */
    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyProvenIntervalHoldsTheBruteForceCount(Shape shape) {
        Random random = new Random(Seeds.of(shape.name().hashCode()));
        int closed = 0;
        for (int round = 0; round < 500; round++) {
            BigInteger[] weights = new BigInteger[2 + random.nextInt(21)];
            Arrays.setAll(weights, i -> shape.weight(i, random));
            BigInteger capacity = capacity(weights, round, random);
            Known known = new Known(
                    shape + " " + round,
                    Instance.of(Weights.of(weights), capacity),
                    meetInTheMiddle(weights, capacity));
            closed += closes(known, EPSILONS[random.nextInt(EPSILONS.length)], 0.004) ? 1 : 0;
        }
        assertThat(closed).isGreaterThan(200);
    }

    /** Enough items that cumulants and skipping are at work, in weights that are too large for the discrete kernel. */
    @Test
    void largerInstancesCloseAndHoldTheCountOfATable() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 36; round++) {
            long[] weights = random.longs(random.nextInt(100, 400), 1, 2L << random.nextInt(9))
                    .toArray();
            long total = Arrays.stream(weights).sum();
            Known known = KnownCounts.byTable("table " + round, weights, (int) (total * random.nextDouble(0.02, 0.7)));

            assertThat(closes(known, EPSILONS[round % EPSILONS.length], 10))
                    .as(known.name())
                    .isTrue();
        }
    }

    static Stream<Known> closedForms() {
        long[] ones = LongStream.range(0, 20_001).map(i -> 1).toArray();
        long[] symmetric = new SplittableRandom(Seeds.of(1))
                .longs(50_000, 1, 1L << 40)
                .map(weight -> 2 * weight)
                .toArray();
        symmetric[0]++;
        Instance half = Instance.of(symmetric, Arrays.stream(symmetric).sum() / 2);
        return Stream.of(
                new Known("equal weights", Instance.of(ones, 40), KnownCounts.atMost(20_001, 40)),
                new Known("half of equal weights", Instance.of(ones, 10_000), BigInteger.ONE.shiftLeft(20_000)),
                new Known("half of an odd total", half, BigInteger.ONE.shiftLeft(49_999)),
                KnownCounts.powersOfTwo(200));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void closedFormsAreMet(Known known) {
        assertThat(closes(known, 1e-4, 20)).isTrue();
    }

    /** With no three items fitting, the count is that of the pairs, and the non-uniform FFT does the work. */
    @Test
    void fewOfVeryManyItemsFit() {
        long[] weights = new SplittableRandom(Seeds.of(1))
                .longs(20_000, 1_000_000_000, 2_000_000_000)
                .sorted()
                .toArray();
        long capacity = 2_900_000_000L;
        long count = 1L + weights.length;
        for (int light = 0, heavy = weights.length - 1; light < heavy; ) {
            if (weights[light] + weights[heavy] <= capacity) {
                count += heavy - light++;
            } else {
                heavy--;
            }
        }

        assertThat(closes(new Known("pairs", Instance.of(weights, capacity), BigInteger.valueOf(count)), 0.003, 2))
                .isTrue();
    }

    /** Each giant outweighs all lighter items, so every complement drops one and leaves the capacity above half. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 100})
    void giantsAboveManyLightItemsClose(int giants) {
        int light = 2000;
        for (int spare : new int[] {200, 990, 1010, 1800}) {
            BigInteger[] weights = new BigInteger[light + giants];
            Arrays.setAll(weights, i -> BigInteger.ONE.shiftLeft(i < light ? 0 : 20 + i - light));
            // The giants' subsets weigh 0, 1, 2, ... times 2^20, and the capacity is 1010... in those units.
            BigInteger units = BigInteger.TWO.shiftLeft(giants).divide(BigInteger.valueOf(3));
            Known known = new Known(
                    giants + " giants and " + spare,
                    Instance.of(Weights.of(weights), units.shiftLeft(20).add(BigInteger.valueOf(spare))),
                    units.shiftLeft(light).add(KnownCounts.atMost(light, spare)));

            assertThat(closes(known, 1e-6, 1)).as(known.name()).isTrue();
        }
    }

    @Test
    void aCountCrowdedAtTheCapacityIsGivenUpEarlyWithTrueBounds() {
        Known known = KnownCounts.tinyItems(500, 501, 250);
        TestContext context = new TestContext();
        WorkMeter meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);

        assertThatThrownBy(new SpectralRun(known.knapsack(), meter, context)::count)
                .isInstanceOf(ResourceLimitException.class);
        assertThat(meter.seconds()).isLessThan(SpectralAlgorithm.MAX_SECONDS / 50);
        assertThat(context.provenBounds()).isNotEmpty().allMatch(known::isIn);
    }

    /** Two long weights leave a peak at every turn, far more than can be visited. */
    @Test
    void aScreeningThatCannotFinishIsGivenUpEarly() {
        long[] two =
                new SplittableRandom(Seeds.of(1)).longs(2, 1L << 49, 1L << 50).toArray();
        Weights weights = Weights.of(
                LongStream.range(0, 3000).map(i -> two[(int) (i % 2)]).toArray());
        Knapsack knapsack =
                Reduction.of(weights, weights.total().shiftRight(2)).core().orElseThrow();
        TestContext context = new TestContext().withAccuracy(1e-9, 0.01);
        WorkMeter meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);

        assertThatThrownBy(new SpectralRun(knapsack, meter, context)::count).isInstanceOf(ResourceLimitException.class);
        assertThat(meter.seconds()).isLessThan(SpectralAlgorithm.MAX_SECONDS / 50);
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        Knapsack knapsack = closedForms().toList().get(2).knapsack();

        assertThat(new SpectralAlgorithm()
                        .count(knapsack, new TestContext().withThreads(4))
                        .upper())
                .isEqualTo(new SpectralAlgorithm()
                        .count(knapsack, new TestContext())
                        .upper());
    }

    private static boolean closes(Known known, double epsilon, double seconds) {
        Reduction reduction = Reduction.of(known.instance());
        if (reduction.core().isEmpty()) {
            return true;
        }
        TestContext context = new TestContext().withAccuracy(epsilon, 0.01);
        List<Count> claims = new ArrayList<>();
        try {
            claims.add(new SpectralRun(known.knapsack(), new WorkMeter(seconds, context), context).count());
            assertThat(claims.get(0).isWithin(epsilon)).isTrue();
        } catch (ResourceLimitException gaveUp) {
            assertThat(context.provenBounds()).isNotEmpty();
        }
        boolean closed = !claims.isEmpty();
        claims.addAll(context.provenBounds());
        for (Count claim : claims) {
            assertThat(known.isIn(claim.timesPowerOfTwo(reduction.freeCount())))
                    .as("%s at %s: %s to %s for %s", known, epsilon, claim.lower(), claim.upper(), known.count())
                    .isTrue();
        }
        return closed;
    }

    /** Capacities at the ends, at half, exactly on a subset's sum, just below one, and anywhere. */
    private static BigInteger capacity(BigInteger[] weights, int round, Random random) {
        BigInteger total = Weights.of(weights).total();
        BigInteger subset =
                Arrays.stream(weights).filter(weight -> random.nextBoolean()).reduce(BigInteger.ZERO, BigInteger::add);
        return switch (round % 25) {
            case 0 -> BigInteger.ZERO;
            case 1 -> total;
            case 2, 3 -> total.subtract(BigInteger.ONE);
            case 4, 5, 6 -> total.shiftRight(1);
            case 7, 8, 9, 10 -> subset;
            case 11, 12, 13, 14 -> subset.subtract(BigInteger.ONE);
            default -> total.multiply(new BigInteger(30, random)).shiftRight(30);
        };
    }

    private static BigInteger meetInTheMiddle(BigInteger[] weights, BigInteger capacity) {
        List<BigInteger> left = sums(weights, 0, weights.length / 2);
        List<BigInteger> right = sums(weights, weights.length / 2, weights.length);
        long count = 0;
        int fitting = right.size();
        for (BigInteger sum : left) {
            while (fitting > 0 && sum.add(right.get(fitting - 1)).compareTo(capacity) > 0) {
                fitting--;
            }
            count += fitting;
        }
        return BigInteger.valueOf(count);
    }

    private static List<BigInteger> sums(BigInteger[] weights, int from, int to) {
        List<BigInteger> sums = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int i = from; i < to; i++) {
            sums.addAll(sums.stream().map(weights[i]::add).toList());
        }
        Collections.sort(sums);
        return sums;
    }
}
