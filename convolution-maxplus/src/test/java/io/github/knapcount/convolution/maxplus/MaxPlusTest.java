package io.github.knapcount.convolution.maxplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaxPlusTest {
    private static final int[] RISING = {0, 1, 2};

    @ParameterizedTest
    @ValueSource(ints = {0, 64})
    void solvesTheJavadocExample(int cutoff) {
        MaxPlus maxPlus = MaxPlus.create().withCutoff(cutoff).withSeed(Seeds.of(7));
        int[] b = {0, 1, 5};
        assertThat(maxPlus.convolve(RISING, b)).containsExactly(0, 1, 5, 6, 7);
        assertThat(maxPlus.witnesses(RISING, big(1, 2, 10), b, big(1, 2, 10)).counts())
                .isEqualTo(big(1, 4, 10, 20, 100));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 64})
    void takesFallingConstantAndNegativeArrays(int cutoff) {
        MaxPlus maxPlus = MaxPlus.create().withCutoff(cutoff);
        Witnesses falling = maxPlus.witnesses(new int[] {3, 2, -40}, big(2, 3, 5), new int[] {-1, -2}, big(7, 11));
        assertThat(falling.maxima()).containsExactly(2, 1, 0, -42);
        assertThat(falling.counts()).isEqualTo(big(14, 43, 33, 55));
        assertThat(maxPlus.convolve(new int[] {4, 4}, new int[] {9, 1})).containsExactly(13, 13, 5);
        assertThat(maxPlus.witnesses(RISING, big(0, 0, 0), RISING, big(1, 1, 1)).counts())
                .containsOnly(BigInteger.ZERO);
    }

    @Test
    void takesTheWidestEntries() {
        int top = (1 << 29) - 1;
        int[] a = {-top, 5, top};
        assertThat(MaxPlus.create().withCutoff(0).convolve(a, a))
                .containsExactly(-2 * top, 5 - top, 10, top + 5, 2 * top);
    }

    @Test
    void namesTheBadArgument() {
        MaxPlus maxPlus = MaxPlus.create();
        refuses(() -> maxPlus.convolve(new int[0], RISING), "a must not be empty");
        refuses(() -> maxPlus.convolve(RISING, new int[] {1, 3, 3, 2}), "b must be monotone, but turns at index 3");
        refuses(() -> maxPlus.convolve(RISING, new int[] {1, 0}), "a rises and b falls");
        refuses(() -> maxPlus.convolve(new int[] {Integer.MIN_VALUE}, RISING), "a[0] must lie");
        refuses(() -> maxPlus.witnesses(RISING, big(1), RISING, big(1, 1, 1)), "u must have 3 weights");
        refuses(() -> maxPlus.witnesses(RISING, big(1, 1, 1), RISING, big(1, -1, 1)), "v[1] must be");
        refuses(() -> maxPlus.witnesses(RISING, new BigInteger[3], RISING, big(1, 1, 1)), "u[0] must be");
        refuses(() -> maxPlus.withCutoff(-1), "cutoff");
    }

    @Test
    void stopsWhenInterrupted() {
        MaxPlus maxPlus = MaxPlus.create().withCutoff(0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> maxPlus.convolve(RISING, RISING)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static void refuses(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }

    private static BigInteger[] big(long... values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
}
