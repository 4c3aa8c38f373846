package io.github.knapcount.algorithm.spectral;

import static io.github.knapcount.algorithm.spectral.Precise.DIGITS;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.testkit.TestContext;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way of evaluating or skipping a term, against the plain product. */
class CharacteristicTest {
    private final TestContext context = new TestContext();
    private final WorkMeter meter = new WorkMeter(100, context);

    @ParameterizedTest
    @CsvSource({"3000, 1, 40, 4", "3000, 30, 31, 500", "600, 8, 9, 10", "2000, 20, 40, 100"})
    void evaluatedTermsAreWithinTheirErrorAndSkippedOnesAreNegligible(int n, int fromBits, int toBits, int fraction) {
        TiltedItems items = new TiltedItems(PreciseCoins.knapsack(n, n, fromBits, toBits, fraction), context);
        FourierSeries series = new FourierSeries(items, 40 * items.theta, 1e-5, meter, context);
        Map<Long, double[]> evaluated = new ConcurrentHashMap<>();
        series.evaluate(3, () -> terms -> {
            for (int j = 0; j < terms.count(); j++) {
                evaluated.put(terms.first + j, new double[] {terms.re[j], terms.im[j], terms.error[j]});
            }
        });

        assertThat(evaluated).isNotEmpty();
        assertThat(evaluated.values()).allMatch(claim -> claim[2] < 1e-6);
        for (long k = 1; k <= series.kernel.degree; k += 1 + k / 60) {
            if (!evaluated.containsKey(k)) {
                assertThat(modulus(items, series.period, k)).as("term %d", k).isLessThan(series.negligible);
            }
        }
        long[] ks = LongStream.of(1, 7, evaluated.size())
                .filter(evaluated::containsKey)
                .toArray();
        List<BigComplex> truths = new PreciseCoins(items).terms(series.period, ks);
        for (int i = 0; i < ks.length; i++) {
            double[] claim = evaluated.getOrDefault(ks[i], new double[3]);
            assertThat(Precise.distance(truths.get(i), claim[0], claim[1])).isLessThan(claim[2]);
        }
    }

    /** With few items taken, the terms stay large for any k, and so do their errors. */
    @ParameterizedTest
    @CsvSource({"8, 8, 20, 21, 3, 1", "60, 60, 70, 72, 20, 4000000000000000", "20000, 3, 30, 31, 5000, 77"})
    void directProductsAreWithinTheirError(int n, int distinct, int fromBits, int toBits, int fraction, long first) {
        TiltedItems items = new TiltedItems(PreciseCoins.knapsack(n, distinct, fromBits, toBits, fraction), context);
        Period period = Period.shortest(items, 1e-9);
        Characteristic characteristic = new Characteristic(items, period, 0, meter);

        assertThat(characteristic.lightBands(first, characteristic.usedBands)).isZero();
        check(items, period, characteristic, first, DistinctCoins.BLOCK, characteristic.usedBands, null);
    }

    /** The smaller tolerance leaves only the rounding, and the larger mostly the series' remainder. */
    @ParameterizedTest
    @CsvSource({"50000, 40, 20, 23, 3, 1e-17", "50000, 40, 70, 73, 100, 1e-17", "400, 100, 1, 40, 4, 1e-7"})
    void cumulantsAreWithinTheirError(int n, int distinct, int fromBits, int toBits, int fraction, double tolerance) {
        TiltedItems items = new TiltedItems(PreciseCoins.knapsack(n, distinct, fromBits, toBits, fraction), context);
        Period period = Period.shortest(items, 1e-9);
        Characteristic characteristic = new Characteristic(items, period, tolerance, meter);

        assertThat(characteristic.lightBands(3, characteristic.usedBands)).isPositive();
        check(items, period, characteristic, 1, 3, characteristic.usedBands, null);
    }

    @ParameterizedTest
    @CsvSource({"100, 1, 100, 1e-16", "100, 1, 100, 1e-6", "3000, 1000000000000, 16384, 1e-16"})
    void rareItemsAreWithinTheirError(int n, long first, int count, double tolerance) {
        TiltedItems items = new TiltedItems(PreciseCoins.knapsack(n, 100, 70, 72, n / 4), context);
        Period period = Period.shortest(items, 1e-9);
        Characteristic characteristic = new Characteristic(items, period, tolerance, meter);
        RareItems rare = new RareItems(items, characteristic, tolerance);
        Terms logs = rare.logarithms(first, count, context);

        assertThat(rare.firstBand()).isLessThan(characteristic.usedBands);
        // The ends of a segment are the farthest from its centre.
        check(items, period, characteristic, first, 3, rare.firstBand(), logs);
        check(items, period, characteristic, first + count - 3, 3, rare.firstBand(), logs);
    }

    @Test
    void theCumulantSeriesIsWithinItsRemainderAndRounding() {
        for (double p : new double[] {0.5, 0.4, 0.2, 0.01, 1e-12}) {
            double[] cumulants = new double[Cumulants.ORDER + 1];
            Cumulants.add(1, p, cumulants, 0);
            for (double omega : new double[] {0.01, 0.2, 0.5, 1}) {
                BigDecimal angle = Precise.exact(omega);
                BigDecimal taken = Precise.exact(p);
                BigDecimal re = BigDecimalMath.cos(angle, DIGITS)
                        .subtract(BigDecimal.ONE)
                        .multiply(taken)
                        .add(BigDecimal.ONE, DIGITS);
                BigDecimal im = BigDecimalMath.sin(angle, DIGITS).multiply(taken.negate(), DIGITS);
                BigComplex log = BigComplex.valueOf(
                        BigDecimalMath.log(re.pow(2).add(im.pow(2), DIGITS), DIGITS)
                                .divide(Precise.TWO, DIGITS),
                        BigDecimalMath.atan2(im, re, DIGITS));
                double rounding = Outward.error(Cumulants.TERM_UNITS) * Cumulants.majorant(cumulants, omega);

                assertThat(Precise.distance(
                                log, Cumulants.logModulus(cumulants, omega), Cumulants.phase(cumulants, omega)))
                        .isLessThan(Cumulants.remainder(p * (1 - p), 1, omega) + rounding);
            }
        }
    }

    private static void check(
            TiltedItems items,
            Period period,
            Characteristic characteristic,
            long first,
            int count,
            int bands,
            @Nullable Terms rare) {
        Terms terms = characteristic.evaluate(first, count, bands, rare);
        long[] ks = {first, first + count / 2, first + count - 2, first + count - 1};
        List<BigComplex> truths = new PreciseCoins(items).terms(period, ks);
        for (int i = 0; i < ks.length; i++) {
            int j = (int) (ks[i] - first);
            assertThat(Precise.distance(truths.get(i), terms.re[j], terms.im[j]))
                    .as("term %d", ks[i])
                    .isLessThan(terms.error[j]);
            assertThat(terms.error[j]).isLessThan(1e-5);
        }
    }

    /** Doubles do for a skipped term, whose bound has a whole item to spare. */
    private static double modulus(TiltedItems items, Period period, long k) {
        long points = 1L << period.exponent();
        double square = 1;
        for (int i = 0; i < items.weights.size(); i++) {
            long weight = items.weights.getLong(i);
            double p = 1 / (1 + Math.exp(Math.scalb(items.theta, -items.shift) * (double) weight));
            double sine = Math.sin(Math.PI * (double) ((k * weight) & (points - 1)) / (double) points);
            square *= 1 - 4 * p * (1 - p) * sine * sine;
        }
        return Math.sqrt(square);
    }
}
