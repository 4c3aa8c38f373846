package io.github.knapcount.sized;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.ExactDistribution;
import io.github.knapcount.testkit.support.KnownCounts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes and hidden lattices against brute force and exact tables. */
class SizedSubsetsTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "spectral", "grid"})
    void countsEqualBruteForceOnASumAndOneUnitOff(String algorithm) {
        Random random = new Random(Seeds.of(1));
        try (Knapcount knapcount =
                Knapcount.builder().algorithm(algorithm).threads(1).build()) {
            for (int round = 0; round < 200; round++) {
                long[] weights = random.longs(random.nextInt(13), -9, 3L << random.nextInt(7))
                        .toArray();
                int subset = random.nextInt(1 << weights.length);
                int size = Integer.bitCount(subset);
                long capacity = weight(weights, subset) + random.nextInt(3) - 1;
                long[] sums = IntStream.range(0, 1 << weights.length)
                        .filter(other -> Integer.bitCount(other) == size)
                        .mapToLong(other -> weight(weights, other))
                        .toArray();
                Instance instance = Instance.of(weights, capacity);
                long low = capacity - random.nextInt(30);
                assertHolds(
                        knapcount
                                .countOfSize(instance, size, SumRange.between(low, capacity))
                                .count(),
                        BigInteger.valueOf(Arrays.stream(sums)
                                .filter(sum -> low <= sum && sum <= capacity)
                                .count()),
                        instance + " from " + low);
                assertHolds(
                        knapcount.countOfSize(instance, size).count(),
                        BigInteger.valueOf(Arrays.stream(sums)
                                .filter(sum -> sum <= capacity)
                                .count()),
                        instance + ", " + size);
                assertThat(knapcount
                                .countOfSize(instance, size, SumRange.exactly(capacity))
                                .count())
                        .hasToString(Long.toString(Arrays.stream(sums)
                                .filter(sum -> sum == capacity)
                                .count()));
            }
        }
    }

    /** Enough items that terms are skipped, in both sizes and weights. */
    @ParameterizedTest
    @CsvSource({"400, 150, 30, 0.35", "400, 200, 7, 0.49", "300, 60, 200, 0.05", "300, 250, 50, 0.8"})
    void aTightSeriesHoldsTheExactCount(int items, int size, int largest, double share) {
        long[] weights = new Random(Seeds.of(items)).longs(items, 0, largest).toArray();
        Instance instance = Instance.of(
                weights, (long) (share * (double) Arrays.stream(weights).sum()));
        try (Knapcount exact = Knapcount.builder().algorithm("exact").build();
                Knapcount spectral =
                        Knapcount.builder().algorithm("spectral").epsilon(1e-7).build()) {
            assertHolds(
                    spectral.countOfSize(instance, size).count(),
                    exact.countOfSize(instance, size).count().exact().orElseThrow(),
                    "");
        }
    }

    /** The chi-squared check raises a false alarm once in a million. */
    @ParameterizedTest
    @CsvSource({"3, 14", "6, 30", "4, 99", "2, 0"})
    void samplesAreUniform(int size, long capacity) {
        long[] weights = {9, -4, 7, 7, 1, 3, 30, 2, 8};
        Set<Integer> solutions = IntStream.range(0, 512)
                .filter(subset -> Integer.bitCount(subset) == size && weight(weights, subset) <= capacity)
                .boxed()
                .collect(Collectors.toSet());
        Map<Integer, Integer> seen = new HashMap<>();
        try (Knapcount knapcount = Knapcount.builder().seed(Seeds.of(1)).build()) {
            knapcount.sampleOfSize(
                    Instance.of(weights, capacity),
                    size,
                    SumRange.atMost(capacity),
                    100L * solutions.size(),
                    items -> seen.merge(
                            Arrays.stream(items).map(item -> 1 << item).sum(), 1, Integer::sum));
        }

        assertThat(seen.keySet()).isEqualTo(solutions);
        assertThat(ChiSquaredDistribution.of(solutions.size() - 1.0)
                        .survivalProbability(seen.values().stream()
                                .mapToDouble(times -> (times - 100.0) * (times - 100) / 100)
                                .sum()))
                .isGreaterThan(1e-6);
    }

    @Test
    void countsAndSwingsOnSmallLatticesEqualBruteForce() {
        Random random = new Random(Seeds.of(2));
        int found = 0;
        try (Knapcount counter =
                        Knapcount.builder().algorithm("lattice").threads(1).build();
                Knapcount voter = Knapcount.builder()
                        .algorithm("lattice-swings")
                        .threads(1)
                        .build();
                Knapcount exact =
                        Knapcount.builder().algorithm("exact-swings").threads(1).build()) {
            for (int round = 0; round < 150; round++) {
                double unit = random.nextDouble(1e9, 1e10);
                long[] weights = IntStream.range(0, 12)
                        .mapToLong(item -> Math.abs((long) (unit * random.nextInt(6)) + random.nextInt(199) - 99) + 1)
                        .toArray();
                long capacity =
                        weight(weights, random.nextInt(1 << 12)) + random.nextInt(3) - 1 + (round % 5 == 0 ? 9999 : 0);
                Instance instance = Instance.of(weights, capacity);
                try {
                    Count count = counter.count(instance).count();
                    assertHolds(
                            count,
                            BigInteger.valueOf(IntStream.range(0, 1 << 12)
                                    .filter(subset -> weight(weights, subset) <= capacity)
                                    .count()),
                            instance.toString());
                    VotingPower power = voter.power(instance);
                    VotingPower truth = exact.power(instance);
                    for (int item = 0; item < 12; item++) {
                        int own = item;
                        long swings = IntStream.range(0, 1 << 12)
                                .filter(subset -> (subset >> own & 1) == 0
                                        && weight(weights, subset) < capacity
                                        && weight(weights, subset) + weights[own] >= capacity)
                                .count();
                        assertHolds(power.swings(item), BigInteger.valueOf(swings), instance + ", voter " + item);
                        assertHolds(truth.swings(item), BigInteger.valueOf(swings), instance + ", voter " + item);
                    }
                    found++;
                } catch (ResourceLimitException noLattice) {
                    assertThat(noLattice).hasMessageContaining("not close to small multiples");
                }
            }
        }
        assertThat(found).isGreaterThan(60);
    }

    @Test
    void largeLatticesAreCertifiedAndFengJinSeesAReachableCapacity() {
        long[] noisy = LongStream.range(0, 3000)
                .map(i -> (1L << 50) + (i % 2 * 2 - 1) * (i / 2 * 2 + 1) * 1001)
                .toArray();
        long[] justShort = new Random(Seeds.of(3))
                .longs(2000, 1_000_000_000_001L, 1_000_001_000_000L)
                .toArray();
        try (Knapcount auto = Knapcount.builder().epsilon(1e-4).build();
                Knapcount fengJin = Knapcount.builder()
                        .algorithm("feng-jin")
                        .epsilon(0.2)
                        .delta(1e-6)
                        .seed(Seeds.of(1))
                        .build()) {
            // The dust is symmetric and odd, so half of the subsets of an odd size fit.
            Count count = auto.count(Instance.of(noisy, 301L << 50)).count();
            assertHolds(
                    count,
                    KnownCounts.atMost(3000, 300)
                            .add(KnownCounts.choose(3000, 301).shiftRight(1)),
                    "");
            assertThat(count.guarantee()).isEqualTo(Guarantee.CERTIFIED);

            CountResult sampled = fengJin.count(Instance.of(justShort, 10_000_000_000_000L));
            assertHolds(sampled.count(), KnownCounts.atMost(2000, 9), "");
            assertThat(sampled.details()).containsEntry("attempts", 1);
        }
    }

    private static void assertHolds(Count count, BigInteger truth, String input) {
        assertThat(ExactDistribution.holds(count, new BigDecimal(truth)))
                .as("%s: %s for %s", input, count, truth)
                .isTrue();
    }

    private static long weight(long[] weights, int subset) {
        long sum = 0;
        for (int item = 0; item < weights.length; item++) {
            sum += (subset >> item & 1) * weights[item];
        }
        return sum;
    }
}
