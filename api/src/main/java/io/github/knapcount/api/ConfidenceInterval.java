package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * An interval that contains every shift whose p-value is above 1 minus the level. Its ends belong to it, and are
 * rounded outward. Only the library implements this interface.
 *
 * @since 0.2.0
 */
public interface ConfidenceInterval {
    /** Returns the confidence level. */
    BigDecimal level();

    /** Returns the lower end, or nothing if there is none: the test is one-sided, or the data are too few. */
    Optional<BigDecimal> lower();

    /** Returns the upper end, or nothing if there is none. */
    Optional<BigDecimal> upper();

    /**
     * Returns the weakest guarantee among the p-values that located the ends. A certified interval may be wider than the
     * exact one. A probabilistic one contains the exact one with probability at least 1 - δ.
     */
    Guarantee guarantee();
}
