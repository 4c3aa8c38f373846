package old;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/** Multiplies by the defining sum. */
public final class SchoolbookProduct implements ExactProduct {
    static final String NAME = "old-schoolbook";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length, Context context) {
        BigInteger[] product = new BigInteger[length];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < a.length; i++) {
            context.checkpoint();
            for (int j = 0; j < b.length && i + j < length; j++) {
                product[i + j] = product[i + j].add(a[i].multiply(b[j]));
            }
        }
        return product;
    }

    @Override
    public long[] multiply(long[] a, long[] b, int length, Context context) {
        return Arrays.stream(multiply(widen(a), widen(b), length, context))
                .mapToLong(BigInteger::longValueExact)
                .toArray();
    }

    private static BigInteger[] widen(long[] values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
}
