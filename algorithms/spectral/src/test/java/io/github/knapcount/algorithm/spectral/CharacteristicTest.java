package io.github.knapcount.algorithm.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way of evaluating or skipping a term, against the plain product. */
class CharacteristicTest {
    private final TestContext context = new TestContext();

    @ParameterizedTest
    @CsvSource({"3000, 1, 40, 4", "3000, 30, 31, 500", "600, 8, 9, 10", "2000, 20, 40, 100"})
    void evaluatedTermsAreWithinTheirErrorAndSkippedOnesAreNegligible(int n, int fromBits, int toBits, int fraction) {
        SplittableRandom random = new SplittableRandom(Seeds.of(n));
        long[] weights = LongStream.generate(() -> 1L << random.nextInt(fromBits, toBits))
                .map(least -> random.nextLong(least, 2 * least))
                .limit(n)
                .toArray();
        Knapsack knapsack = Reduction.of(
                        Instance.of(weights, Arrays.stream(weights).sum() / fraction))
                .core()
                .orElseThrow();
        TiltedItems items = new TiltedItems(knapsack, context);
        FourierSeries series = new FourierSeries(items, 40 * items.theta, 1e-5, new WorkMeter(100, context), context);
        Map<Long, double[]> evaluated = new ConcurrentHashMap<>();
        series.evaluate(3, () -> terms -> {
            for (int j = 0; j < terms.count(); j++) {
                evaluated.put(terms.first + j, new double[] {terms.re[j], terms.im[j], terms.error[j]});
            }
        });

        assertThat(evaluated).isNotEmpty();
        for (long k = 1; k <= series.kernel.degree; k += 1 + k / 60) {
            double[] truth = plainProduct(knapsack, items, series.period, k);
            double[] claim = evaluated.getOrDefault(k, new double[] {0, 0, series.negligible});
            assertThat(Math.hypot(truth[0] - claim[0], truth[1] - claim[1]))
                    .as("term %d", k)
                    .isLessThan(claim[2] + 1e-12);
            assertThat(claim[2]).isLessThan(1e-6);
        }
    }

    @Test
    void theCumulantSeriesIsWithinItsRemainder() {
        for (double p : new double[] {0.5, 0.4, 0.2, 0.01}) {
            double[] cumulants = new double[Cumulants.ORDER + 1];
            Cumulants.add(1, p, cumulants, 0);
            for (double omega : new double[] {0.2, 0.5, 0.99}) {
                double re = 1 - p + p * Math.cos(omega);
                double im = -p * Math.sin(omega);
                double error = Math.hypot(
                        Cumulants.logModulus(cumulants, omega) - Math.log(Math.hypot(re, im)),
                        Cumulants.phase(cumulants, omega) - Math.atan2(im, re));

                assertThat(error).isLessThan(Cumulants.remainder(p * (1 - p), 1, omega) + 1e-15);
            }
        }
    }

    private static double[] plainProduct(Knapsack knapsack, TiltedItems items, Period period, long k) {
        long points = 1L << period.exponent();
        double start = Math.PI
                * (double) ((k * (2 * knapsack.capacity().longValue() + 1)) & (2 * points - 1))
                / (double) points;
        double re = Math.cos(start);
        double im = Math.sin(start);
        for (int i = 0; i < knapsack.size(); i++) {
            long weight = knapsack.weights().getLong(i);
            double p = 1 / (1 + Math.exp(Math.scalb(items.theta, -items.shift) * (double) weight));
            double angle = 2 * Math.PI * (double) ((k * weight) & (points - 1)) / (double) points;
            double factorRe = 1 - p + p * Math.cos(angle);
            double factorIm = -p * Math.sin(angle);
            double next = re * factorRe - im * factorIm;
            im = re * factorIm + im * factorRe;
            re = next;
        }
        return new double[] {re, im};
    }
}
