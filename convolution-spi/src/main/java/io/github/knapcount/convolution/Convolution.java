package io.github.knapcount.convolution;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.Plugin;

/**
 * A sum-approximation convolution: the step that merges the count tables of two disjoint sets of items.
 *
 * @since 0.1.0
 */
public interface Convolution extends Plugin {
    /** The tightest tolerance that a backend must meet. */
    double MIN_TOLERANCE = 0x1p-36;

    /**
     * Returns a table of {@code length} cells. With {@code F} and {@code G} the prefix sums that the inputs hold, cell
     * {@code k} is within {@code 1 ± tolerance} of {@code Σ (F(i) - F(i-1)) · G(k-i)}, so zero stays zero. The bound
     * includes the rounding to packed cells, holds for every input, and is not probabilistic. The same arguments and
     * seed give the same table on any number of threads.
     *
     * @param f a table whose cells are zero or at least 1/2
     * @param g another such table
     * @param length from 1 to {@code f.length() + g.length() - 1}
     * @param tolerance from {@link #MIN_TOLERANCE} to 1/10
     */
    CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context);
}
