package io.github.knapcount.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Probability;
import io.github.knapcount.api.Quantile;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.ExactDistribution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every question against brute force. The probabilistic checks together raise a false alarm under once in a million. */
class SumQuestionsTest {
    private static final BigInteger FAR = BigInteger.TEN.pow(40);

    /** A sum, and the same sum with its bounded items written out as groups. */
    private record Model(IndependentSum sum, ExactDistribution truth) {
        BigDecimal value(BigInteger units) {
            return new BigDecimal(units, sum.scale());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "spectral", "grid", "rejection"})
    void tailsHoldOnASumAndOneUnitOff(String algorithm) {
        Random random = new Random(Seeds.of(1));
        int asked = 0;
        int refused = 0;
        try (Knapcount knapcount = Knapcount.builder()
                .algorithm(algorithm)
                .epsilon(algorithm.equals("rejection") ? 0.3 : 0.01)
                .delta(1e-10)
                .threads(1)
                .seed(Seeds.of(1))
                .build()) {
            for (int round = 0; round < 60; round++) {
                Model model = model(random, round % 3 == 0, algorithm.equals("spectral") ? 6 : 30);
                BigInteger on =
                        model.truth.sums().get(random.nextInt(model.truth.sums().size()));
                for (int off = -1; off <= 1; off++, asked++) {
                    BigInteger x = on.add(BigInteger.valueOf(off));
                    try {
                        check(knapcount, model, SumRange.atMost(model.value(x)), FAR.negate(), x);
                        check(knapcount, model, SumRange.above(model.value(x)), x.add(BigInteger.ONE), FAR);
                    } catch (ResourceLimitException gaveUp) {
                        refused++;
                    }
                }
            }
        }
        assertThat(refused)
                .isLessThanOrEqualTo(algorithm.equals("spectral") || algorithm.equals("grid") ? asked / 5 : 0);
    }

    @Test
    void rangesEqualitiesAndQuantilesHold() {
        Random random = new Random(Seeds.of(2));
        try (Knapcount knapcount = Knapcount.builder().threads(1).build()) {
            for (int round = 0; round < 150; round++) {
                Model model = model(random, round % 2 == 0, 12);
                List<BigInteger> sums = model.truth.sums();
                BigInteger low = sums.get(random.nextInt(sums.size())).add(BigInteger.valueOf(random.nextInt(2)));
                BigInteger high = low.add(BigInteger.valueOf(random.nextInt(1 << random.nextInt(12))));
                check(knapcount, model, SumRange.between(model.value(low), model.value(high)), low, high);
                check(knapcount, model, SumRange.exactly(model.value(low)), low, low);

                BigDecimal level = BigDecimal.valueOf(1 + random.nextInt(1000), 3);
                BigDecimal needed = level.multiply(model.truth.between(FAR.negate(), FAR));
                int place = Collections.binarySearch(
                        sums,
                        FAR,
                        (x, unused) -> model.truth.between(FAR.negate(), x).compareTo(needed) >= 0 ? 1 : -1);
                Quantile quantile = knapcount.quantile(model.sum, level);
                assertThat(model.value(sums.get(-place - 1))).isBetween(quantile.lower(), quantile.upper());
            }
        }
    }

    @Test
    void anEmptyRangeHasNoMassEvenWhereDoublesCannotTellItsEndsApart() {
        Random random = new Random(Seeds.of(5));
        IndependentSum.Builder loans = IndependentSum.builder();
        random.longs(28, 1L << 40, 1L << 41).forEach(half -> loans.addItem(2 * half, 0.3));
        IndependentSum massless = IndependentSum.builder()
                .addGroup(new long[] {0, 1}, new double[] {0, 0})
                .build();
        try (Knapcount knapcount = Knapcount.builder().algorithm("exact").build()) {
            assertThat(knapcount
                            .count(
                                    loans.addItem(1L << 60, 0.5)
                                            .addItem((1L << 60) + 1, 0.5)
                                            .build(),
                                    SumRange.exactly((25L << 40) + 1))
                            .count())
                    .hasToString("0");
            assertThat(knapcount.count(massless, SumRange.between(0, 1)).count())
                    .hasToString("0");
        }
    }

    @Test
    void exponentsOfBillionsArePrinted() {
        try (Knapcount knapcount = Knapcount.builder().build()) {
            IndependentSum rare = IndependentSum.builder()
                    .addItem(1, 0.01)
                    .repeat(1_000_000_000)
                    .build();
            Count all = knapcount.count(rare, SumRange.atLeast(1_000_000_000)).count();
            assertThat(all.estimate().toString(3, RoundingMode.HALF_EVEN)).isEqualTo("1.00e-2000000000");
            IndependentSum rarer = IndependentSum.builder()
                    .addItem(1, 1e-300)
                    .repeat(1_000_000_000)
                    .build();
            assertThat(knapcount
                            .probability(rarer, SumRange.atLeast(1_000_000_000))
                            .toString())
                    .matches("1\\.000\\d*e-300000000000|9\\.99\\d*e-300000000001");
        }
    }

    /** The wide item is almost never in the tail, which is 0.9975 times a binomial one, 6.3245 deviations out. */
    @Test
    void aRareWideItemDoesNotHideTheTilt() {
        IndependentSum sum = IndependentSum.builder()
                .addItem(1, 0.5)
                .repeat(1_000_000_000)
                .addItem(490_000_000, 0.0025)
                .build();
        try (Knapcount knapcount = Knapcount.builder().algorithm("spectral").build()) {
            assertThat(knapcount
                            .count(sum, SumRange.atMost(499_900_000))
                            .count()
                            .estimate()
                            .doubleValue())
                    .isBetween(1.25e-10, 1.285e-10);
        }
    }

    @Test
    void aBoundOutOfReachNeedsNoSmallFactors() {
        IndependentSum sum = IndependentSum.builder().addUpTo(1, 100_000_000).build();
        try (Knapcount knapcount = Knapcount.builder().build()) {
            assertThat(knapcount.count(sum, SumRange.atLeast(50_000_000)).count())
                    .hasToString("50000001");
            Set<Long> seen = new TreeSet<>();
            knapcount.sample(sum, SumRange.atLeast(99_999_998), 200, times -> seen.add(times[0]));
            assertThat(seen).containsExactly(99_999_998L, 99_999_999L, 100_000_000L);
        }
    }

    @Test
    void aDollarCanBeChangedIn292Ways() {
        IndependentSum.Builder coins = IndependentSum.builder();
        LongStream.of(1, 5, 10, 25, 50).forEach(coin -> coins.addUpTo(coin, IndependentSum.UNLIMITED));
        try (Knapcount knapcount = Knapcount.builder().build()) {
            assertThat(knapcount.count(coins.build(), SumRange.exactly(100)).count())
                    .hasToString("292");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> knapcount.count(coins.build(), SumRange.atLeast(100)));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> knapcount.probability(coins.build(), SumRange.atMost(1)));
        }
    }

    /** By symmetry, an odd number of fair coins shows at most half heads with probability 1/2. */
    @Test
    void aBillionRepeatsAndTheLeastProbabilitiesWork() {
        try (Knapcount knapcount = Knapcount.builder().epsilon(1e-3).build()) {
            Probability half = knapcount.probability(
                    IndependentSum.builder().addItem(7).repeat(999_999_999).build(), SumRange.below(3.5e9));
            assertThat(half.guarantee()).isEqualTo(Guarantee.CERTIFIED);
            assertThat(0.5).isBetween(half.lower().doubleValue(), half.upper().doubleValue());

            IndependentSum rare = IndependentSum.builder()
                    .addItem(1, 1e-300)
                    .repeat(3)
                    .addItem(5, 0.0)
                    .addItem(9, 1.0)
                    .build();
            Probability all = knapcount.probability(rare, SumRange.atLeast(12));
            assertThat(-900.0).isBetween(all.log10Lower(), all.log10Upper());
            assertThat(knapcount.probability(rare, SumRange.above(12))).hasToString("0");
        }
    }

    @Test
    void aQuantileOfManyVariablesIsEnclosedWithinEpsilon() {
        BinomialDistribution truth = BinomialDistribution.of(100_000_000, 0.3);
        try (Knapcount knapcount = Knapcount.builder().build()) {
            Quantile quantile = knapcount.quantile(
                    IndependentSum.builder().addItem(1, 0.3).repeat(100_000_000).build(), 0.999);

            assertThat(BigDecimal.valueOf(truth.inverseCumulativeProbability(0.999)))
                    .isBetween(quantile.lower(), quantile.upper());
            assertThat(truth.survivalProbability(quantile.lower().intValue())
                            / truth.survivalProbability(quantile.upper().intValue()))
                    .isLessThan(1.02);
        }
    }

    /** Up to 5 of weight -2, any number of weight 3, and one of 0 and 4 with the masses 1 and 2: at most 4 in all. */
    @Test
    void samplesFollowTheMasses() {
        IndependentSum sum = IndependentSum.builder()
                .addUpTo(-2, 5)
                .addUpTo(3, IndependentSum.UNLIMITED)
                .addGroup(new long[] {4, 0}, new double[] {2, 1})
                .build();
        Map<List<Long>, Double> masses = new HashMap<>();
        for (long a = 0; a <= 5; a++) {
            for (long b = 0; b < 9; b++) {
                for (long c = 0; c <= 1 && -2 * a + 3 * b + 4 * c <= 4; c++) {
                    masses.put(List.of(a, b, c, 1 - c), 1.0 + (double) c);
                }
            }
        }
        Map<List<Long>, Integer> seen = new HashMap<>();
        try (Knapcount knapcount = Knapcount.builder().seed(Seeds.of(1)).build()) {
            knapcount.sample(
                    sum,
                    SumRange.atMost(4),
                    20_000,
                    times -> seen.merge(Arrays.stream(times).boxed().toList(), 1, Integer::sum));
        }

        assertThat(seen.keySet()).isEqualTo(masses.keySet());
        double each =
                20_000 / masses.values().stream().mapToDouble(mass -> mass).sum();
        double statistic = masses.entrySet().stream()
                .mapToDouble(choice ->
                        Math.pow(seen.get(choice.getKey()) - each * choice.getValue(), 2) / (each * choice.getValue()))
                .sum();
        assertThat(ChiSquaredDistribution.of(masses.size() - 1.0).survivalProbability(statistic))
                .isGreaterThan(1e-7);
    }

    @Test
    void plainItemsTakeTheAlgorithmsForKnapsacks() {
        IndependentSum.Builder items = IndependentSum.builder();
        LongStream.rangeClosed(1, 100).forEach(items::addItem);
        try (Knapcount knapcount =
                Knapcount.builder().algorithm("gmw").epsilon(0.3).build()) {
            assertThat(knapcount.count(items.build(), SumRange.atLeast(4000)).algorithm())
                    .isEqualTo("gmw");
        }
    }

    private static void check(Knapcount knapcount, Model model, SumRange range, BigInteger low, BigInteger high) {
        BigDecimal mass = model.truth.between(low, high);
        Probability probability = knapcount.probability(model.sum, range);
        Count count = probability.tail().count();

        assertThat(ExactDistribution.holds(count, mass))
                .as("%s %s: %s for %s", model.sum, range, count, mass)
                .isTrue();
        assertThat(count.isWithin(probability.tail().accuracy().epsilon())).isTrue();
        BigDecimal share = mass.divide(model.truth.between(FAR.negate(), FAR), new MathContext(50));
        assertThat(ExactDistribution.holds(Count.certified(probability.lower(), probability.upper()), share))
                .isTrue();
    }

    private static Model model(Random random, boolean whole, int bits) {
        IndependentSum.Builder sum = IndependentSum.builder();
        IndependentSum.Builder written = IndependentSum.builder();
        int scale = random.nextInt(3);
        Supplier<BigDecimal> value = () -> BigDecimal.valueOf(random.nextInt(1 << bits) - (1L << bits) / 3, scale);
        for (int variable = random.nextInt(6); variable >= 0; variable--) {
            long copies = random.nextInt(5) == 0 ? 2 : 1;
            if (random.nextInt(4) == 0) {
                BigDecimal weight = value.get();
                int bound = 1 + random.nextInt(5);
                sum.addUpTo(weight, bound).repeat(copies);
                written.addGroup(IntStream.rangeClosed(0, bound)
                                .mapToObj(times -> weight.multiply(BigDecimal.valueOf(times)))
                                .toList())
                        .repeat(copies);
            } else {
                List<BigDecimal> values =
                        Stream.generate(value).limit(1 + random.nextInt(4)).toList();
                double[] masses = IntStream.range(0, values.size())
                        .mapToDouble(i -> i > 0 && random.nextInt(9) == 0
                                ? 0
                                : whole ? 1 + random.nextInt(2) : random.nextDouble(0.05, 1))
                        .toArray();
                sum.addGroup(values, masses).repeat(copies);
                written.addGroup(values, masses).repeat(copies);
            }
        }
        return new Model(sum.build(), new ExactDistribution(written.build(), 0));
    }
}
