package io.github.knapcount.convolution.direct;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;

/**
 * The defining sum, term by term: the reference for the other backends. Quadratic time.
 *
 * <p>Every term is non-negative and the sum is compensated, so a cell errs by a few units of 2^-53 before it is packed.
 * Terms that underflow are below 2^-1000 of the largest product, which is a lower bound on the cell.
 */
public final class DirectConvolution implements Convolution {
    @Override
    public String name() {
        return "direct";
    }

    @Override
    public String description() {
        return "term-by-term summation in quadratic time; the reference for the other backends";
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        int[] positions = new int[Math.min(f.length(), length)];
        int[] exponents = new int[positions.length];
        double[] mantissas = new double[positions.length];
        int steps = 0;
        for (int i = 0; i < positions.length; i++) {
            if (f.packed(i) != f.packed(i - 1)) {
                positions[steps] = i;
                exponents[steps] = CountTable.exponent(f.packed(i));
                mantissas[steps] = CountTable.unpack(f.packed(i), exponents[steps])
                        - CountTable.unpack(f.packed(i - 1), exponents[steps]);
                steps++;
            }
        }
        CountTable.Builder product = CountTable.builder(length);
        for (int k = 0; k < length; k++) {
            context.checkpoint();
            int terms = 0;
            int top = 0;
            for (; terms < steps && g.packed(k - positions[terms]) != 0; terms++) {
                top = Math.max(top, exponents[terms] + CountTable.exponent(g.packed(k - positions[terms])));
            }
            double sum = 0;
            double lost = 0;
            for (int s = 0; s < terms; s++) {
                double term = mantissas[s] * CountTable.unpack(g.packed(k - positions[s]), top - exponents[s]) - lost;
                double next = sum + term;
                lost = next - sum - term;
                sum = next;
            }
            product.setPacked(k, CountTable.pack(sum, top));
        }
        return product.build();
    }
}
