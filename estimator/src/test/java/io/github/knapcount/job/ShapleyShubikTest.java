package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ShapleyShubikTest {
    private static final Knapcount KNAPCOUNT = Knapcount.builder().threads(1).build();

    /** A resolution needs all five permanent members and four of the other ten. */
    @Test
    void theSecurityCouncilIsAsPublished() {
        ShapleyValues values =
                KNAPCOUNT.shapley(Instance.of(new long[] {7, 7, 7, 7, 7, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, 39));

        assertThat(values.denominator()).isEqualTo(2145);
        assertThat(values.numerator(0)).contains(BigInteger.valueOf(421));
        assertThat(values.numerator(14)).contains(BigInteger.valueOf(4));
        assertThat(values.shapley(14)).isEqualTo(4 / 2145.0);
        assertHolds(values, 14, BigInteger.valueOf(4), BigInteger.valueOf(2145));
    }

    @Test
    void theCouncilOfSixIsAsPublished() {
        ShapleyValues values = KNAPCOUNT.shapley(Instance.of(new long[] {4, 4, 4, 2, 2, 1}, 12));

        assertThat(values.guarantee()).isEqualTo(Guarantee.EXACT);
        assertThat(values.denominator()).isEqualTo(60);
        assertThat(IntStream.range(0, 6)
                        .map(voter -> values.numerator(voter).orElseThrow().intValue()))
                .containsExactly(14, 14, 14, 9, 9, 0);
    }

    @Test
    void valuesEqualBruteForceUnderEveryKindOfQuota() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 1000; round++) {
            int bits = 1 + random.nextInt(round % 2 == 0 ? 6 : 45);
            long[] weights = random.ints(random.nextInt(11), 0, bits + 1)
                    .mapToLong(size -> random.nextLong(1L << size))
                    .toArray();
            long quota = random.nextLong(-1, Arrays.stream(weights).sum() + 3);

            ShapleyValues values = KNAPCOUNT.shapley(Instance.of(weights, quota));

            assertThat(values.guarantee()).isEqualTo(Guarantee.EXACT);
            assertBruteForce(values, weights, quota);
        }
    }

    @Test
    void intervalsHoldTheExactValuesAndReachEpsilon() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        for (int round = 0; round < 40; round++) {
            long[] weights = random.ints(random.nextInt(8, 90), 1, 8)
                    .mapToLong(size -> 1 + random.nextLong(1L << size))
                    .toArray();
            Instance game = Instance.of(
                    weights, 1 + random.nextLong(Arrays.stream(weights).sum()));
            double epsilon = Math.pow(10, -random.nextInt(1, 7));

            ShapleyValues exact = KNAPCOUNT.shapley(game);
            ShapleyValues bounds = certified(game, epsilon, 1);

            for (int voter = 0; voter < weights.length; voter++) {
                assertHolds(bounds, voter, exact.numerator(voter).orElseThrow(), exact.denominator());
            }
            assertThat(bounds.relativeHalfWidth()).as("round %d", round).isLessThanOrEqualTo(epsilon);
        }
    }

    /** The quota is the weight of some coalition, so that the dust decides. */
    @Test
    void smallLatticesEqualBruteForce() {
        SplittableRandom random = new SplittableRandom(Seeds.of(3));
        for (int round = 0; round < 30; round++) {
            long unit = random.nextLong(1L << 40, 1L << 41);
            long[] weights = LongStream.range(0, 11)
                    .map(voter -> Math.abs(unit * random.nextInt(6) + random.nextInt(-9, 10)) + 1)
                    .toArray();
            long quota = Arrays.stream(weights).limit(random.nextInt(2, 10)).sum();

            ShapleyValues values = certified(Instance.of(weights, quota), 0.01, 1);

            assertBruteForce(values, weights, quota);
            assertThat(values.relativeHalfWidth()).as("round %d", round).isLessThanOrEqualTo(0.01);
        }
    }

    /** One large voter is the pivot if the small ones before it weigh within its weight below the quota. */
    @Test
    void aLargeVoterAmongEqualOnesMeetsItsClosedForm() {
        long[] weights = LongStream.range(0, 20_001).map(i -> i == 0 ? 3000 : 1).toArray();

        ShapleyValues values = certified(Instance.of(weights, 14_000), 1e-5, 1);

        assertHolds(values, 0, BigInteger.valueOf(3000), BigInteger.valueOf(20_001));
        assertHolds(values, 1, BigInteger.valueOf(17_001), BigInteger.valueOf(20_001L * 20_000));
        assertThat(values.relativeHalfWidth()).isLessThanOrEqualTo(1e-5);
    }

    @Test
    void manyVotersShareOneAndGetIntervalsInProportionOnAnyNumberOfThreads() {
        long[] weights = new SplittableRandom(Seeds.of(4))
                .doubles(5000, 20, 27)
                .mapToLong(log -> (long) Math.exp(log))
                .toArray();
        Instance game = Instance.of(weights, Arrays.stream(weights).sum() / 5 * 3);

        ShapleyValues values = certified(game, 0.02, 1);

        assertThat(IntStream.range(0, 5000).mapToDouble(values::shapleyLower).sum())
                .isBetween(0.98, 1.0);
        assertThat(IntStream.range(0, 5000).mapToDouble(values::shapleyUpper).sum())
                .isBetween(1.0, 1.02);
        assertThat(IntStream.range(0, 5000))
                .allMatch(voter -> values.shapleyUpper(voter) < 1.1 * values.shapleyLower(voter));
        assertThat(ends(certified(game, 0.02, 3))).isEqualTo(ends(values));
    }

    @Test
    void sharesFromDoublesAreTiedWithTheQuota() {
        Instance thirds = Instance.builder()
                .add(new BigDecimal("0.3333333333333333"))
                .add(new BigDecimal("0.3333333333333333"))
                .add(new BigDecimal("0.16666666666666666"))
                .add(new BigDecimal("0.16666666666666666"))
                .capacity(new BigDecimal("0.5"))
                .build();

        assertThat(KNAPCOUNT.shapley(thirds, Tolerance.ROUNDING).shapley(3)).isEqualTo(1 / 6.0);
        assertThat(KNAPCOUNT.shapley(thirds).shapley(0)).isEqualTo(1 / 3.0);
    }

    @Test
    void aNegativeWeightIsRefused() {
        assertThatThrownBy(() -> KNAPCOUNT.shapley(Instance.of(new long[] {3, -1}, 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("negative");
    }

    private static ShapleyValues certified(Instance game, double epsilon, int threads) {
        try (Knapcount knapcount = Knapcount.builder()
                .algorithm("spectral-swings")
                .epsilon(epsilon)
                .threads(threads)
                .build()) {
            return knapcount.shapley(game);
        }
    }

    private static List<List<Double>> ends(ShapleyValues values) {
        return IntStream.range(0, values.voters())
                .mapToObj(voter -> List.of(values.shapleyLower(voter), values.shapleyUpper(voter)))
                .toList();
    }

    private static void assertHolds(ShapleyValues values, int voter, BigInteger numerator, BigInteger denominator) {
        BigDecimal scale = new BigDecimal(denominator);
        assertThat(new BigDecimal(numerator))
                .as("voter %d of %s", voter, values)
                .isBetween(
                        new BigDecimal(values.shapleyLower(voter)).multiply(scale),
                        new BigDecimal(values.shapleyUpper(voter)).multiply(scale));
        values.numerator(voter)
                .ifPresent(own ->
                        assertThat(own.multiply(denominator)).isEqualTo(numerator.multiply(values.denominator())));
    }

    private static void assertBruteForce(ShapleyValues values, long[] weights, long quota) {
        int n = weights.length;
        long[] factorials = LongStream.rangeClosed(0, n)
                .map(k -> LongStream.rangeClosed(1, k).reduce(1, Math::multiplyExact))
                .toArray();
        long[] orders = new long[n];
        for (int coalition = 0; coalition < 1 << n; coalition++) {
            long sum = 0;
            for (int voter = 0; voter < n; voter++) {
                sum += (coalition >> voter & 1) * weights[voter];
            }
            int size = Integer.bitCount(coalition);
            for (int voter = 0; voter < n; voter++) {
                if ((coalition >> voter & 1) == 0 && sum < quota && sum + weights[voter] >= quota) {
                    orders[voter] += factorials[size] * factorials[n - 1 - size];
                }
            }
        }
        for (int voter = 0; voter < n; voter++) {
            assertHolds(values, voter, BigInteger.valueOf(orders[voter]), BigInteger.valueOf(factorials[n]));
        }
    }
}
