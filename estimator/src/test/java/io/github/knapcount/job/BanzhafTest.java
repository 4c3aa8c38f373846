package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.Knapcount;
import io.github.knapcount.algorithm.exact.ExactSwingAlgorithm;
import io.github.knapcount.algorithm.spectral.SpectralSwingAlgorithm;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.KnownCounts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BanzhafTest {
    private static final Knapcount KNAPCOUNT = Knapcount.builder().threads(1).build();

    @Test
    void theCouncilOfSixIsAsPublished() {
        VotingPower power = power(Instance.of(new long[] {4, 4, 4, 2, 2, 1}, 12));

        assertThat(IntStream.range(0, 6).mapToObj(voter -> power.swings(voter).toString()))
                .containsExactly("10", "10", "10", "6", "6", "0");
        assertThat(power.banzhaf(0)).isEqualTo(10 / 32.0);
        assertThat(power.banzhafLower(0)).isBetween(10 / 32.0 - 1e-15, 10 / 32.0);
        assertThat(power.banzhafUpper(0)).isBetween(10 / 32.0, 10 / 32.0 + 1e-15);
        assertThat(power.normalized(3)).isCloseTo(6 / 42.0, within(1e-15));
    }

    @Test
    void swingsEqualBruteForceUnderEveryKindOfQuota() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 1500; round++) {
            int bits = 1 + random.nextInt(round % 2 == 0 ? 6 : 45);
            long[] weights = random.ints(random.nextInt(11), 0, bits + 1)
                    .mapToLong(size -> random.nextLong(1L << size))
                    .toArray();
            long quota = random.nextLong(-1, Arrays.stream(weights).sum() + 3);
            VotingPower power = power(Instance.of(weights, quota));

            assertThat(IntStream.range(0, weights.length)
                            .mapToLong(voter ->
                                    power.swings(voter).exact().orElseThrow().longValue())
                            .toArray())
                    .as("%s at %d", Arrays.toString(weights), quota)
                    .isEqualTo(bruteForce(weights, quota));
        }
    }

    @Test
    void aQuotaBetweenTwoSumsCountsAsTheHigher() {
        Instance game = Instance.of(new long[] {1, 7, 2}, 0).withCapacity(new BigDecimal("7.5"));

        assertThat(power(game).swings(1)).hasToString("3");
    }

    /** A voter of weight 1 among others of weight 1 swings a binomial, and one who wins alone swings all that lose. */
    @ParameterizedTest
    @ValueSource(longs = {1, 1_000_000_007})
    void largeGamesMeetTheirClosedForms(long unit) {
        long[] weights = LongStream.range(0, 3002)
                .map(i -> i == 0 ? 3000 * unit : i == 1 ? 0 : unit + i % 2 * (unit / 1_000_000_000))
                .toArray();
        VotingPower power = power(Instance.of(weights, 1700 * unit));

        assertThat(holds(power.swings(0), KnownCounts.atMost(3000, 1699).shiftLeft(1)))
                .isTrue();
        assertThat(holds(power.swings(1), BigInteger.ZERO)).isTrue();
        assertThat(holds(power.swings(2), KnownCounts.choose(2999, 1699).shiftLeft(1)))
                .isTrue();
        assertThat(power.relativeHalfWidth()).isLessThanOrEqualTo(0.01);
    }

    @Test
    void intervalsAlwaysHoldTheExactSwings() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        int closed = 0;
        for (int round = 0; round < 300; round++) {
            boolean many = round % 3 == 0;
            long[] weights = random.ints(random.nextInt(8, many ? 200 : 26), 1, many ? 11 : 45)
                    .mapToLong(size -> 1 + random.nextLong(1L << size))
                    .toArray();
            long capacity = (long) ((double) Arrays.stream(weights).sum() * random.nextDouble(0.05, 0.5));
            Knapsack voters =
                    Reduction.of(Instance.of(weights, capacity)).core().orElse(null);
            if (voters == null) {
                continue;
            }
            double epsilon = Math.pow(10, -random.nextInt(1, 6));
            TestContext context = new TestContext().withAccuracy(epsilon, 0.01);
            Vote vote = new Vote(voters, false);
            Swings exact = new ExactSwingAlgorithm().swings(vote, context, proved -> {});
            Swings bounds = new SpectralSwingAlgorithm()
                    .swings(
                            vote,
                            new ForwardingContext(context) {
                                @Override
                                public boolean allows(double seconds) {
                                    return seconds <= 0.02;
                                }
                            },
                            proved -> {});

            assertThat(holds(bounds.losing(), exact.losing().exact().orElseThrow()))
                    .isTrue();
            for (int voter = 0; voter < voters.size(); voter++) {
                assertThat(holds(
                                bounds.byVoter().get(voter),
                                exact.byVoter().get(voter).exact().orElseThrow()))
                        .as("round %d, voter %d", round, voter)
                        .isTrue();
            }
            closed += Swings.relativeHalfWidth(bounds.byVoter()) <= epsilon ? 1 : 0;
        }
        assertThat(closed).isGreaterThan(100);
    }

    /** Rounding errors alone are above this ε. */
    @Test
    void aWidthThatCannotBeReachedIsReported() {
        try (Knapcount knapcount =
                Knapcount.builder().algorithm("spectral-swings").epsilon(1e-14).build()) {
            VotingPower power =
                    knapcount.power(Instance.of(LongStream.rangeClosed(1, 40).toArray(), 400));

            assertThat(power.guarantee()).isEqualTo(Guarantee.CERTIFIED);
            assertThat(power.relativeHalfWidth()).isBetween(1e-14, 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lattice-swings", "spectral-swings"})
    void dustThatDecidesReachesEpsilon(String algorithm) {
        long[] weights = LongStream.range(0, 400)
                .map(i -> (1L << 50) + (i % 2 * 2 - 1) * (i / 2 * 2 + 1) * 100_003)
                .toArray();
        try (Knapcount knapcount = Knapcount.builder().algorithm(algorithm).build()) {
            VotingPower power = knapcount.power(Instance.of(weights, 101L << 50));

            // The dust is symmetric, and never adds up to 0 in 101 voters. So half of the coalitions of that size win,
            // and a voter with next to no dust swings about half of those of 100 others and half of those of 101.
            double half = KnownCounts.choose(400, 101).doubleValue() / 2;
            assertThat(power.swings(0).estimate().doubleValue()).isCloseTo(half, within(0.02 * half));
            assertThat(power.relativeHalfWidth()).isLessThanOrEqualTo(0.01);
        }
    }

    @Test
    void lightVotersGetIntervalsInProportionOnAnyNumberOfThreads() {
        long[] weights = new SplittableRandom(Seeds.of(3))
                .doubles(5000, 20, 28)
                .mapToLong(log -> (long) Math.exp(log))
                .toArray();
        Instance game = Instance.of(weights, Arrays.stream(weights).sum() / 2);

        VotingPower power = power(game);

        try (Knapcount threaded = Knapcount.builder().threads(3).build()) {
            VotingPower same = threaded.power(game);
            assertThat(IntStream.range(0, weights.length))
                    .allMatch(voter -> power.banzhafUpper(voter) < 1.05 * power.banzhafLower(voter))
                    .allMatch(voter -> power.banzhafUpper(voter) == same.banzhafUpper(voter));
        }
    }

    private static VotingPower power(Instance game) {
        return KNAPCOUNT.power(game);
    }

    private static boolean holds(Count interval, BigInteger truth) {
        return new KnownCounts.Known("", Instance.of(new long[0], 0), truth).isIn(interval);
    }

    private static long[] bruteForce(long[] weights, long quota) {
        long[] swings = new long[weights.length];
        for (int coalition = 0; coalition < 1 << weights.length; coalition++) {
            long sum = 0;
            for (int voter = 0; voter < weights.length; voter++) {
                sum += (coalition >> voter & 1) * weights[voter];
            }
            for (int voter = 0; voter < weights.length; voter++) {
                swings[voter] += (coalition >> voter & 1) == 0 && sum < quota && sum + weights[voter] >= quota ? 1 : 0;
            }
        }
        return swings;
    }
}
