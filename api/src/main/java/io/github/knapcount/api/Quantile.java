package io.github.knapcount.api;

import java.math.BigDecimal;

/**
 * Bounds on a quantile of a sum S: the smallest x for which Pr[S ≤ x] reaches a given level. Either the bounds are
 * equal, or the smaller of the two tail probabilities changes by a relative amount of at most about 2ε between them.
 *
 * @param lower a lower bound on the quantile
 * @param upper an upper bound on the quantile
 * @param guarantee how certain it is that the bounds contain the quantile
 * @param seed the seed that reproduces them
 * @since 0.2.0
 */
public record Quantile(BigDecimal lower, BigDecimal upper, Guarantee guarantee, long seed) {}
