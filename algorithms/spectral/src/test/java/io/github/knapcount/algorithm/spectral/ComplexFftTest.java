package io.github.knapcount.algorithm.spectral;

import static io.github.knapcount.algorithm.spectral.Precise.DIGITS;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import io.github.knapcount.numerics.Outward;
import org.junit.jupiter.api.Test;

class ComplexFftTest {
    /**
     * The bound is relative to Σ|x_j|, so a single input is its worst case, and the last meets a root at every stage.
     */
    @Test
    void oneInputIsTransformedWithinTheBound() {
        int size = 4096;
        double[] re = new double[size];
        double[] im = new double[size];
        re[size - 1] = 1;
        ComplexFft fft = new ComplexFft(size);
        fft.transform(re, im);

        BigComplex root = Precise.turn(Precise.exact(1.0 / size));
        BigComplex truth = BigComplex.ONE;
        for (int k = 0; k < size; k++) {
            assertThat(Precise.distance(truth, re[k], im[k])).isLessThan(Outward.error(fft.errorUnits()));
            truth = truth.multiply(root, DIGITS);
        }
    }
}
