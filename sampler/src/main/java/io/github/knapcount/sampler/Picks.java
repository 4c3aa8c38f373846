package io.github.knapcount.sampler;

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
}
