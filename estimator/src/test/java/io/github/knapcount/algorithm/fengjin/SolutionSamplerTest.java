package io.github.knapcount.algorithm.fengjin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionSamplerTest {
    @ParameterizedTest
    @CsvSource({"0.3, 0.5", "0.3, 0.01", "0.01, 0.01", "0.01, 1e-9"})
    void theShareOfFitsIsRarelyOverstatedTwofoldOnceItIsTrusted(double share, double delta) {
        assertThat(overstated(share, SolutionSampler.fitsBeforeTrust(delta))).isBetween(delta / 1000, delta);
    }

    /** Sums the probability of every run of up to 400 fits that ever shows twice the true share. */
    private static double overstated(double share, long leastFits) {
        double[] byFits = new double[400];
        byFits[0] = 1;
        double total = 0;
        for (int drawn = 1; drawn < byFits.length / (2 * share); drawn++) {
            for (int fits = byFits.length - 1; fits >= 0; fits--) {
                byFits[fits] = byFits[fits] * (1 - share) + (fits == 0 ? 0 : byFits[fits - 1] * share);
                if (fits >= leastFits && fits + 1 >= 2 * share * (drawn + 1)) {
                    total += byFits[fits];
                    byFits[fits] = 0;
                }
            }
        }
        return total;
    }
}
