package backend;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;

/** A third party's backend, good for counts that fit a double. */
public final class Schoolbook implements Convolution {
    public static volatile boolean used;

    @Override
    public String name() {
        return "schoolbook";
    }

    @Override
    public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
        used = true;
        double[] sums = new double[length];
        for (int i = 0; i < Math.min(f.length(), length); i++) {
            double step = CountTable.unpack(f.packed(i), 0) - CountTable.unpack(f.packed(i - 1), 0);
            for (int k = i; step != 0 && k < length; k++) {
                sums[k] += step * CountTable.unpack(g.packed(k - i), 0);
            }
        }
        CountTable.Builder product = CountTable.builder(length);
        for (int k = 0; k < length; k++) {
            product.setPacked(k, CountTable.pack(sums[k], 0));
        }
        return product.build();
    }
}
