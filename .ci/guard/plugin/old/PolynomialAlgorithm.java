package old;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Multiplies out the factors {@code 1 + x^weight}. No setting chooses an exact product, so this is also what exercises
 * {@link SchoolbookProduct}.
 */
public final class PolynomialAlgorithm implements CountingAlgorithm {
    private static final BigInteger LARGEST_CAPACITY = BigInteger.valueOf(1000);

    @Override
    public String name() {
        return "old-polynomial";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    /** Undercuts every built-in algorithm, so that {@code auto} must choose this one. */
    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return knapsack.capacity().compareTo(LARGEST_CAPACITY) <= 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        ExactProduct product = context.component(ExactProduct.class, SchoolbookProduct.NAME);
        int length = knapsack.capacity().intValueExact() + 1;
        long[] ways = {1};
        for (int item = 0; item < knapsack.size(); item++) {
            long[] factor = new long[knapsack.weights().get(item).intValueExact() + 1];
            factor[0] = 1;
            factor[factor.length - 1] = 1;
            ways = product.multiply(ways, factor, length, context);
        }
        context.report("product", product.name());
        return Count.exactly(BigInteger.valueOf(Arrays.stream(ways).sum()));
    }
}
