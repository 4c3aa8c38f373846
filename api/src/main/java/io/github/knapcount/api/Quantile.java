package io.github.knapcount.api;

import java.math.BigDecimal;

/**
 * Bounds on the least value that a sum stays at or below with a given probability. They are equal, or the smaller tail
 * changes by at most about 2ε between them.
 *
 * @param lower the least that the quantile can be
 * @param upper the most that it can be
 * @param guarantee what the bounds promise
 * @param seed the seed that reproduces them
 */
public record Quantile(BigDecimal lower, BigDecimal upper, Guarantee guarantee, long seed) {}
