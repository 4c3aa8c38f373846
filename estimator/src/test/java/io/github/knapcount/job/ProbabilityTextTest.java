package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Magnitude;
import org.junit.jupiter.api.Test;

class ProbabilityTextTest {
    private static ProbabilityText text(double lower, double estimate, double upper) {
        return new ProbabilityText(Magnitude.of(lower), Magnitude.of(estimate), Magnitude.of(upper));
    }

    @Test
    void anEstimateEndsWithItsFirstUncertainDigit() {
        assertThat(text(0.041234, 0.041329, 0.041456).estimate()).isEqualTo("0.0413");
        assertThat(text(0.041234, 0.041329, 0.041456).interval()).isEqualTo("0.04123 to 0.04146");
        assertThat(text(0, 2.143e-11, 3.14e-5).hasEstimate()).isFalse();
    }

    @Test
    void theUpperEndChoosesOneNotation() {
        assertThat(text(9.9512e-5, 9.99e-5, 1.00234e-4).interval()).isEqualTo("0.00009951 to 0.00010024");
        assertThat(text(1.2312e-9, 1.24e-9, 1.2456e-9).interval()).isEqualTo("1.231e-9 to 1.246e-9");
    }

    @Test
    void digitsAreAddedToStayWithinEpsilon() {
        ProbabilityText tight = text(0.123456 / 1.009999, 0.123456, 0.123456 / 0.990001);

        assertThat(tight.estimateWithin(0.01)).isEqualTo("0.123456");
        assertThat(tight.isShortWithin(0.01)).isFalse();
    }
}
