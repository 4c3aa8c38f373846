package io.github.knapcount.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PairedTest.Zeros;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.api.TwoSampleTest;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ShiftTestTest {
    private static final Knapcount KNAPCOUNT = Knapcount.builder().build();

    @AfterAll
    static void close() {
        KNAPCOUNT.close();
    }

    private static Enumeration randomCase(SplittableRandom random, int most, int spread) {
        boolean paired = random.nextBoolean();
        return new Enumeration(
                random.longs(
                                paired ? random.nextInt(1, 2 * most - 1) : random.nextInt(1, most + 1),
                                -spread,
                                spread + 1)
                        .toArray(),
                random.longs(paired ? 0 : random.nextInt(1, most + 1), -spread, spread + 1)
                        .toArray(),
                random.nextBoolean(),
                List.of(Zeros.values()).get(random.nextInt(2)),
                List.of(Alternative.values()).get(Math.max(0, random.nextInt(-1, 3))),
                List.of(TwoSidedRule.values()).get(random.nextInt(2)));
    }

    private static ConfidenceInterval interval(PermutationTest test, double level) {
        return KNAPCOUNT.test(test.withConfidence(level)).confidenceInterval().orElseThrow();
    }

    private static double lower(ConfidenceInterval interval) {
        return interval.lower().map(BigDecimal::doubleValue).orElse(Double.NEGATIVE_INFINITY);
    }

    private static double upper(ConfidenceInterval interval) {
        return interval.upper().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void negatingTheDataAndMuMirrorsAnIntervalOfTiedRanks() {
        List<ConfidenceInterval> intervals = new ArrayList<>();
        try (Knapcount mirror = Knapcount.builder().threads(1).build()) {
            for (int sign : new int[] {1, -1}) {
                PermutationTest test = TwoSampleTest.of(
                                new double[] {sign * 1.3, sign * 2.3, sign * 3.3, sign * 4.3, sign * 5.3},
                                new double[] {sign, sign * 2, sign * 3, sign * 4, sign * 5})
                        .withRanks()
                        .withTolerance(Tolerance.of(new BigDecimal("0.1")))
                        .withMu(sign * 0.25)
                        .withConfidence(0.8);
                intervals.add(mirror.test(test).confidenceInterval().orElseThrow());
            }
        }
        assertThat(intervals.get(0).upper().orElseThrow())
                .isEqualByComparingTo(intervals.get(1).lower().orElseThrow().negate());
        assertThat(intervals.get(0).lower().orElseThrow())
                .isEqualByComparingTo(intervals.get(1).upper().orElseThrow().negate());
    }

    @Test
    void everyPValueEqualsEnumeration() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 600; round++) {
            Enumeration truth = randomCase(random, 6, round % 2 == 0 ? 3 : 1000);
            long halves = random.nextInt(-3, 4);
            PValue p = KNAPCOUNT.test(truth.test().withMu(halves / 2.0)).pValue();

            assertThat(p.guarantee()).isEqualTo(Guarantee.EXACT);
            assertThat(p.estimate().doubleValue())
                    .as("%s at %s/2", truth, halves)
                    .isCloseTo(truth.p(halves, 2), within(1e-14));
        }
    }

    @Test
    void anIntervalIsTheLeastThatHoldsEveryShiftThatIsNotRejected() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        for (int round = 0; round < 300; round++) {
            Enumeration truth = randomCase(random, 4, 3);
            double alpha = List.of(0.0625, 0.125, 0.25, 0.375, 0.5).get(round % 5);
            ConfidenceInterval interval = interval(truth.test(), 1 - alpha);
            for (long top = -8 * 24; top <= 8 * 24; top += truth.ranks() ? 6 : 1) {
                if (truth.p(top, 24) > alpha) {
                    assertThat(top / 24.0).as("%s at %s", truth, alpha).isBetween(lower(interval), upper(interval));
                }
            }
            double[] ends = {Math.max(-1000, lower(interval)), Math.min(1000, upper(interval))};
            for (int i = 0; i < 2; i++) {
                long top = Math.round(ends[i] * 1e6);
                // A rank interval may end where the p-value is large only on one side, or only at the end itself.
                double p = Math.max(truth.p(top, 1_000_000), truth.p(top + 2 - 4L * i, 1_000_000));
                assertThat(p).as("%s at %s: %s", truth, alpha, interval).isGreaterThan(alpha);
            }
        }
    }

    /** Dropping a zero can raise the p-value above that of the shifts on either side. */
    @Test
    void anIntervalHoldsAShiftThatOnlyDroppingAZeroSaves() {
        long[] values = {-33, 0, 14, 23, 25, 25, 32, 38, 40};
        Enumeration truth =
                new Enumeration(values, new long[0], true, Zeros.DROP, Alternative.GREATER, TwoSidedRule.DOUBLE);

        assertThat(truth.p(0, 1)).isGreaterThan(0.05);
        assertThat(truth.p(1, 10)).isLessThan(0.05);
        assertThat(lower(interval(truth.test(), 0.95))).isZero();
        assertThat(lower(interval(((PairedTest) truth.test()).withZeros(Zeros.PRATT), 0.95)))
                .isPositive();
    }

    @Test
    void printedThirdsAndAToleranceGiveTheAnswersOfTheIntegers() {
        SplittableRandom random = new SplittableRandom(Seeds.of(4));
        for (int round = 0; round < 120; round++) {
            Enumeration truth = randomCase(random, 5, 4);
            double unit = round % 3 == 0 ? 1.0 / 3 : Math.PI;
            double[] first = Arrays.stream(truth.first())
                    .mapToDouble(value -> value * unit + 0.1 - 0.1)
                    .toArray();
            double[] second = Arrays.stream(truth.second())
                    .mapToDouble(value -> value * unit)
                    .toArray();
            PermutationTest test =
                    truth.isPaired() ? PairedTest.of(first).withZeros(truth.zeros()) : TwoSampleTest.of(first, second);
            test = (truth.ranks() ? test.withRanks() : test)
                    .withAlternative(truth.side())
                    .withTwoSidedRule(truth.rule());
            test = round % 3 == 2 ? test.withTolerance(Tolerance.of(new BigDecimal("1e-9"))) : test;
            ConfidenceInterval whole = interval(truth.test(), 0.75);
            ConfidenceInterval scaled = interval(test, 0.75);

            assertThat(KNAPCOUNT.test(test).pValue().estimate().doubleValue())
                    .as("%s", truth)
                    .isCloseTo(truth.p(0, 1), within(1e-14));
            assertThat(lower(scaled) / unit).as("%s", truth).isBetween(lower(whole) - 1e-5, lower(whole) + 1e-8);
            assertThat(upper(scaled) / unit).as("%s", truth).isBetween(upper(whole) - 1e-8, upper(whole) + 1e-5);
        }
    }

    /** Hollander and Wolfe, Nonparametric Statistical Methods (1973), pages 29 and 69, with the results that R prints. */
    @Test
    void publishedRankTestsAreReproduced() {
        TestResult depression = KNAPCOUNT.test(PairedTest.of(
                        new double[] {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30},
                        new double[] {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29})
                .withRanks()
                .withConfidence(0.95));
        TestResult permeability = KNAPCOUNT.test(TwoSampleTest.of(
                        new double[] {0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46},
                        new double[] {1.15, 0.88, 0.90, 0.74, 1.21})
                .withRanks()
                .withConfidence(0.95));

        assertThat(depression).hasToString("p-value 0.03906250000, statistic 40, shift 0.46 (0.01 to 0.786)");
        assertThat(permeability).hasToString("p-value 0.2544122544, statistic 35, shift 0.305 (-0.15 to 0.76)");
    }

    @Test
    void aCertifiedIntervalHoldsTheExactOneAndLittleMore() {
        SplittableRandom random = new SplittableRandom(Seeds.of(5));
        TwoSampleTest test = TwoSampleTest.of(
                random.longs(14, 0, 1_000_000).asDoubleStream().toArray(),
                random.longs(11, 0, 1_000_000).asDoubleStream().toArray());
        try (Knapcount grid = Knapcount.builder().algorithm("grid").build();
                Knapcount exact = Knapcount.builder().algorithm("exact").build()) {
            ConfidenceInterval truth =
                    exact.test(test.withConfidence(0.95)).confidenceInterval().orElseThrow();
            ConfidenceInterval wider =
                    grid.test(test.withConfidence(0.95)).confidenceInterval().orElseThrow();
            double spare = (upper(truth) - lower(truth)) / 100;

            assertThat(wider.guarantee()).isEqualTo(Guarantee.CERTIFIED);
            assertThat(lower(wider)).isBetween(lower(truth) - spare, lower(truth));
            assertThat(upper(wider)).isBetween(upper(truth), upper(truth) + spare);
        }
    }

    @Test
    void pairwiseSumsAreSelectedAsIfSorted() {
        SplittableRandom random = new SplittableRandom(Seeds.of(6));
        for (int round = 0; round < 200; round++) {
            int spread = round % 3 == 0 ? 4 : 1000;
            List<BigDecimal> rows = random.longs(random.nextInt(1, 60), 0, spread)
                    .sorted()
                    .mapToObj(BigDecimal::valueOf)
                    .toList();
            boolean triangle = round % 2 == 0;
            List<BigDecimal> columns = triangle
                    ? rows
                    : random.longs(random.nextInt(1, 60), 0, spread)
                            .sorted()
                            .mapToObj(BigDecimal::valueOf)
                            .toList();
            List<BigDecimal> all = IntStream.range(0, rows.size())
                    .boxed()
                    .flatMap(row -> columns.stream().skip(triangle ? row : 0).map(rows.get(row)::add))
                    .sorted()
                    .toList();
            PairwiseSums sums = triangle ? PairwiseSums.within(rows) : PairwiseSums.between(rows, columns);
            for (int place : new int[] {0, random.nextInt(all.size()), all.size() - 1}) {
                assertThat(sums.get(place)).isEqualTo(all.get(place));
            }
            assertThat(sums.median().add(sums.median()))
                    .isEqualByComparingTo(all.get((all.size() - 1) / 2).add(all.get(all.size() / 2)));
        }
    }

    @Test
    void manyTestsKeepTheirOrderShareDeltaAndOutliveAFailure() throws Exception {
        SplittableRandom random = new SplittableRandom(Seeds.of(7));
        List<Enumeration> truths =
                Stream.generate(() -> randomCase(random, 6, 50)).limit(39).toList();
        List<PermutationTest> tests =
                new ArrayList<>(truths.stream().map(Enumeration::test).toList());
        tests.add(0, PairedTest.of(List.of()));
        List<Future<TestResult>> results = KNAPCOUNT.testEach(tests);

        assertThatThrownBy(results.get(0)::get).hasCauseInstanceOf(IllegalArgumentException.class);
        for (int i = 0; i < truths.size(); i++) {
            PValue p = results.get(i + 1).get().pValue();
            assertThat(truths.get(i).p(0, 1))
                    .isBetween(p.lower().doubleValue(), p.upper().doubleValue());
            assertThat(p.tail().accuracy().delta()).isLessThanOrEqualTo(0.01 / 40);
        }
    }

    @Test
    void anInterruptEndsManyTests() {
        List<PairedTest> tests = Collections.nCopies(1000, PairedTest.of(new double[] {1, -2, 3}));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> KNAPCOUNT.testEach(tests)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void badDataAreRefused() {
        double[] one = {1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TwoSampleTest.of(one, new double[0]))
                .withMessageContaining("second sample is empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TwoSampleTest.of(one, new double[] {Double.NaN}))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PairedTest.of(one).withConfidence(95))
                .withMessageContaining("between 0 and 1");
    }
}
