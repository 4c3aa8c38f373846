package io.github.knapcount.convolution.fft.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFftTest {
    @Test
    void usesTheVectorApiWhereTheProcessorHasVectors() {
        assertThat(Kernels.fastest() instanceof VectorKernels).isEqualTo(VectorKernels.hasHardware());
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64, 128, 1024, 2048, 4096, 1 << 15})
    void staysWithinItsBoundAndGivesTheSameBitsOnBothKernels(int size) {
        SplittableRandom random = new SplittableRandom(Seeds.of(size));
        // Whole numbers this small make the defining sum exact in doubles.
        double[] a = random.ints(size, -1000, 1 << 18).asDoubleStream().toArray();
        double[] b = random.ints(size, -1000, 1 << 18).asDoubleStream().toArray();
        RealFft fft = new RealFft(Kernels.scalar());
        double[] scalar = b.clone();
        double[] vector = b.clone();
        fft.multiply(a.clone(), scalar, size, () -> {});
        new RealFft(Kernels.fastest()).multiply(a.clone(), vector, size, () -> {});
        assertThat(Arrays.mismatch(vector, scalar)).isEqualTo(-1);
        double bound = RealFft.errorFactor(size) * fft.norm(a, size) * fft.norm(b, size);
        for (int k = 0; k < size; k += 1 + size / 500) {
            double truth = 0;
            for (int i = 0; i < size; i++) {
                truth += i <= k ? a[i] * b[k - i] : -a[i] * b[size + k - i];
            }
            assertThat(Math.abs(scalar[k] - truth)).isLessThan(bound);
        }
    }
}
