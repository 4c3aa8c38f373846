package io.github.knapcount.algorithm.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.TestContext;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureTest {
    private static final MathContext DIGITS = new MathContext(40);

    /** The chance that exactly k of n voters join has the integral 1/(n + 1), for every k. */
    @ParameterizedTest
    @CsvSource({"1, 1e-3", "6, 1e-12", "50, 0.1", "187, 1e-3", "187, 1e-9", "3000, 1e-5"})
    void theErrorBoundHoldsAndIsAsWanted(int n, double wanted) {
        Quadrature rule = new Quadrature(n, wanted, new TestContext());

        assertThat(rule.error).isLessThan(1.01 * wanted);
        BigDecimal truth = BigDecimal.ONE.divide(BigDecimal.valueOf(n + 1), DIGITS);
        BigDecimal ways = BigDecimal.ONE;
        for (int k = 0; k <= n / 2; k++) {
            if (k % (1 + n / 100) == 0 || k == n / 2) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int pair = 0; pair < rule.odds.length; pair++) {
                    BigDecimal odds = new BigDecimal(rule.odds[pair]);
                    sum = sum.add(
                            odds.pow(k, DIGITS)
                                    .add(odds.pow(n - k, DIGITS), DIGITS)
                                    .multiply(new BigDecimal(rule.weights[pair]))
                                    .divide(odds.add(BigDecimal.ONE).pow(n, DIGITS), DIGITS),
                            DIGITS);
                }
                assertThat(sum.multiply(ways).subtract(truth).abs().doubleValue())
                        .isLessThanOrEqualTo(rule.error);
            }
            ways = ways.multiply(BigDecimal.valueOf(n - k)).divide(BigDecimal.valueOf(k + 1), DIGITS);
        }
    }
}
