package io.github.knapcount.numerics;

/** Receives the items of a batch of random subsets. One thread fills it. */
public interface Picks {
    /** Adds {@code items[offset + b]} to subset {@code draw}, for each bit {@code b} set in {@code mask}. */
    void include(int draw, int[] items, int offset, long mask);

    /** Adds a subset of at most 64 {@code items} to each of {@code draws}. */
    default void includeAll(int[] draws, int[] items, long[] masks) {
        for (int i = 0; i < draws.length; i++) {
            include(draws[i], items, 0, masks[i]);
        }
    }

    /** Adds a uniform subset of {@code items} to a draw. */
    default void includeEachWithEvenOdds(int[] items, int draw, Coins coins) {
        Coins random = coins.of(draw);
        for (int offset = 0; offset < items.length; offset += Long.SIZE) {
            include(draw, items, offset, random.nextLong() >>> Math.max(0, Long.SIZE + offset - items.length));
        }
    }
}
