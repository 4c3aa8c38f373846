package io.github.knapcount.algorithm.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalKernelTest {
    @ParameterizedTest
    @ValueSource(longs = {12, 13, 64, 301})
    void enclosesTheWrappedExponentialAndIsNarrowAwayFromItsJump(long degree) {
        Weights weights =
                Weights.of(LongStream.range(0, 30).map(i -> (1L << 40) + i).toArray());
        Electorate voters = new Electorate(weights, WeightGroups.of(weights), BigInteger.ONE.shiftLeft(43));
        TiltedItems items = new TiltedItems(voters, 0.2, new TestContext());
        Period period = Period.shortest(items, 1e-3);
        double decay = items.theta() * period.length();
        Kernel kernel = new Kernel(items, period, degree);

        for (double x = 0.0001; x < 1; x += 0.0009) {
            double estimate = 0;
            double radius = 0;
            double moduli = 0;
            for (long k = 0; k <= degree; k++) {
                Kernel.Coefficients at = kernel.at(k);
                double angle = 2 * Math.PI * (double) k * x;
                estimate += at.estimateRe() * Math.cos(angle) - at.estimateIm() * Math.sin(angle);
                radius += at.radiusRe() * Math.cos(angle) - at.radiusIm() * Math.sin(angle);
                moduli += k == 0 ? 0 : at.size();
            }
            double truth = Math.exp(-decay * x) / -Math.expm1(-decay);
            double distance = (double) (degree + 1) * Math.sin(Math.PI * x);
            assertThat(Math.abs(estimate - truth)).as("at %s", x).isLessThanOrEqualTo(radius + 1e-12);
            assertThat(radius).isLessThanOrEqualTo(0.5 / (distance * distance) + 1e-12);
            assertThat(moduli).isLessThan(kernel.weightOfAllTerms());
        }
    }
}
