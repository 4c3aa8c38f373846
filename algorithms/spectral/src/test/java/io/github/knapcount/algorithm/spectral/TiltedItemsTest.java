package io.github.knapcount.algorithm.spectral;

import static io.github.knapcount.algorithm.spectral.Precise.DIGITS;
import static io.github.knapcount.algorithm.spectral.Precise.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.TestContext;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiltedItemsTest {
    /** Many copies of one weight round the same way each time, which is the worst case for sums and products. */
    @ParameterizedTest
    @CsvSource({"5, 5, 3, 5, 2", "70000, 2, 30, 31, 3", "70000, 30, 70, 74, 9000", "300, 300, 1, 60, 50"})
    void theScaleAndTheCumulantsAreWithinTheirErrors(int n, int distinct, int fromBits, int toBits, int fraction) {
        TiltedItems items =
                new TiltedItems(PreciseCoins.knapsack(n, distinct, fromBits, toBits, fraction), new TestContext());
        PreciseCoins coins = new PreciseCoins(items);

        assertThat(coins.scale().multiply(exact(0.3)))
                .isBetween(
                        items.countAtLeast(0.3).toBigDecimal(DIGITS),
                        items.countAtMost(0.3).toBigDecimal(DIGITS));

        Band last = items.bands.get(items.bands.size() - 1);
        double omega = 1 / last.heaviest();
        double seriesError = 0;
        double taylorFactor = 1;
        List<BigDecimal> sums = cumulants(coins, exact(Math.scalb(1.0, -items.shift)));
        for (int m = 1; m <= Cumulants.ORDER; m++) {
            double error = Precise.distance(sums.get(m), last.cumulantsUpTo()[m]);
            taylorFactor *= omega / m;
            seriesError += error * taylorFactor;
            if (m <= 2) {
                assertThat(error).isLessThan(items.sumError * last.cumulantsUpTo()[m]);
            }
        }
        assertThat(seriesError).isLessThan(items.sumError * Cumulants.majorant(last.cumulantsUpTo(), omega));
    }

    /** Every moment of a coin is p, so κ_m = p (1 - Σ C(m - 1, j - 1) κ_j) over j from 1 to m - 1. */
    private static List<BigDecimal> cumulants(PreciseCoins coins, BigDecimal unit) {
        List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(Cumulants.ORDER + 1, BigDecimal.ZERO));
        for (int group = 0; group < coins.groups.size(); group++) {
            BigDecimal weight = new BigDecimal(coins.groups.weights().get(group)).multiply(unit);
            BigDecimal power = BigDecimal.valueOf(coins.groups.copies(group));
            List<BigDecimal> own = new ArrayList<>();
            for (int m = 1; m <= Cumulants.ORDER; m++) {
                BigDecimal rest = BigDecimal.ONE;
                long binomial = 1;
                for (int j = 1; j < m; j++) {
                    rest = rest.subtract(own.get(j - 1).multiply(BigDecimal.valueOf(binomial)), DIGITS);
                    binomial = binomial * (m - j) / j;
                }
                own.add(rest.multiply(coins.probability(group), DIGITS));
                power = power.multiply(weight, DIGITS);
                sums.set(m, sums.get(m).add(own.get(m - 1).multiply(power), DIGITS));
            }
        }
        return sums;
    }
}
