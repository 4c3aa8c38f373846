package io.github.knapcount.numerics.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.api.Accuracy;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammaBernoulliTest {
    /** Checks the miss rate from both sides, at a false-alarm rate of 1e-6 for each. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.4, 0.02})
    void theRatioLeavesItsRangeAsOftenAsPlanned(double p) {
        ErrorBudget budget = new ErrorBudget(new Accuracy(0.25, 0.15), 0);
        int runs = 2000;
        int misses = 0;
        for (int run = 0; run < runs; run++) {
            SplittableRandom random = new SplittableRandom(Seeds.of(run));
            Trials coin = (first, count) -> {
                boolean[] heads = new boolean[count];
                for (int i = 0; i < count; i++) {
                    heads[i] = random.nextDouble() < p;
                }
                return heads;
            };
            double ratio = p / new GammaBernoulli(coin, budget, 0, 0.5, random, new TestContext()).finish();
            misses += ratio < budget.lowRatio() || ratio > budget.highRatio() ? 1 : 0;
        }

        assertThat(misses)
                .isBetween(
                        BinomialDistribution.of(runs, 0.95 * budget.samplingDelta())
                                .inverseCumulativeProbability(1e-6),
                        BinomialDistribution.of(runs, budget.samplingDelta()).inverseSurvivalProbability(1e-6));
    }

    @Test
    void theBudgetsPartsStayWithinEpsilonAndDelta() {
        for (double epsilon : new double[] {0.999, 0.5, 0.05, 0.001}) {
            double spentDelta = 0;
            for (int attempt = 0; attempt < 12; attempt++) {
                Map<String, Object> parts = new ErrorBudget(new Accuracy(epsilon, 0.01), attempt).describe();
                Function<String, Double> part = key -> (Double) parts.get(key);
                double wobble = Math.exp(part.apply("epsilonTables") + part.apply("epsilonDraws"));
                assertThat(wobble / part.apply("samplingRatioLow")).isLessThan(1 + epsilon);
                assertThat((1 - part.apply("epsilonLost")) / wobble / part.apply("samplingRatioHigh"))
                        .isGreaterThan(1 - epsilon);
                spentDelta += part.apply("deltaLost") + part.apply("deltaSampling");
            }
            assertThat(spentDelta).isLessThanOrEqualTo(0.01);
        }
    }

    @Test
    void theMissProbabilityIsNeverBelowThePoissonSums() {
        for (int k : new int[] {2, 30, 2000, 20_000}) {
            for (double deviations : new double[] {1, 5, 30}) {
                double high = 1 + deviations / Math.sqrt(k);
                BigDecimal truth =
                        BigDecimal.ONE.subtract(survival(k, 1 / high)).add(survival(k, high));

                assertThat(new BigDecimal(GammaBernoulli.missProbability(k, 1 / high, high)))
                        .isGreaterThan(truth);
            }
        }
    }

    /** Gamma(k, rate k - 1) exceeds x when a Poisson variable of mean (k - 1)x is below k. */
    private static BigDecimal survival(int k, double x) {
        // The lower tail is a difference from 1, and at least 1e-170 here.
        MathContext digits = new MathContext(x < 1 ? 220 : 40);
        BigDecimal mean = new BigDecimal(x).multiply(BigDecimal.valueOf(k - 1));
        BigDecimal sum = BigDecimal.ONE;
        for (int j = k - 1; j > 0; j--) {
            sum = sum.multiply(mean).divide(BigDecimal.valueOf(j), digits).add(BigDecimal.ONE, digits);
        }
        return sum.divide(BigDecimalMath.exp(mean, digits), digits);
    }
}
