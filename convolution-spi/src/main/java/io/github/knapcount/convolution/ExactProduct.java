package io.github.knapcount.convolution;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.math.BigInteger;

/**
 * An exact product of polynomials with non-negative integer coefficients, in near-linear time.
 *
 * @since 0.1.0
 */
public interface ExactProduct extends Plugin {
    /** The name of the built-in product, for {@link Context#component}. */
    String DEFAULT = "ntt";

    /**
     * Returns the first {@code length} coefficients of the product, lowest first, padded with zeros.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if the product is too large for the available memory
     */
    BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length, Context context);

    /**
     * Returns the same coefficients as {@code long}s, which is faster. The caller must know that all are below 2^63.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if the product is too large for the available memory
     */
    long[] multiply(long[] a, long[] b, int length, Context context);
}
