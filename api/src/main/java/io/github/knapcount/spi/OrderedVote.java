package io.github.knapcount.spi;

/**
 * A weighted vote in which the voters join in a random order. The one who makes the coalition win is the
 * <em>pivot</em>.
 *
 * @param knapsack the weights of the voters who do not win alone. A coalition of them loses if it fits.
 * @param winners the number of further voters, each of whom wins alone
 * @since 0.2.0
 */
public record OrderedVote(Knapsack knapsack, int winners) {
    /** Returns the number of values in an answer: one for each item, and one for all winners if there are any. */
    public int values() {
        return knapsack.size() + Math.min(1, winners);
    }
}
