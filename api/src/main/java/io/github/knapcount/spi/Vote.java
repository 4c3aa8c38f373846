package io.github.knapcount.spi;

/**
 * A weighted vote in normal form.
 *
 * @param knapsack the voters' weights; a coalition loses if it fits, and the capacity is below half the total weight
 * @param someoneWinsAlone whether a voter was left out of the knapsack for winning alone. That voter swings every
 *     losing coalition, and so has the largest value.
 * @since 0.2.0
 */
public record Vote(Knapsack knapsack, boolean someoneWinsAlone) {}
