package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The outcome of a {@link PermutationTest}. A number whose decimals do not end is rounded to at least ten digits. Only
 * the library implements this interface.
 *
 * @since 0.2.0
 */
public interface TestResult {
    /** Returns the p-value. */
    PValue pValue();

    /**
     * Returns the statistic, after mu has been subtracted from the first values. For pairs it is the sum of the
     * differences, or of the ranks of the positive ones. For two samples it is the difference of the means, or Mann and
     * Whitney's U of the first sample.
     */
    BigDecimal statistic();

    /**
     * Returns the estimate of the shift: the mean difference, or with ranks the Hodges–Lehmann estimate. It does not depend
     * on mu.
     */
    BigDecimal shift();

    /** Returns the interval for the shift, if the test asks for one. */
    Optional<ConfidenceInterval> confidenceInterval();
}
