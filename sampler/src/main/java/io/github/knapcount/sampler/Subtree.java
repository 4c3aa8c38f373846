package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.CountTable;

/**
 * A sampler with its table. The table is kept apart from the node so that it can be dropped once it is rounded.
 *
 * @param scale the weight, in units, of one cell
 * @param holdsEmptySet whether the empty set is in the sampler's family
 */
record Subtree(Node node, CountTable table, long scale, boolean holdsEmptySet) {
    private static final long ONE_AND_A_HALF = CountTable.pack(1.5, 0);

    /**
     * Samples like {@link Node#sample}, for capacities of any size. A query that admits only the empty set stops here,
     * so a sample costs time in proportion to its items, not the tree's.
     */
    void sample(int[] draws, int[] cells, Coins coins, Picks picks) {
        int[] open = new int[draws.length];
        int count = 0;
        for (int i = 0; i < draws.length; i++) {
            cells[i] = Math.min(cells[i], table.length() - 1);
            if (holdsEmptySet && table.packed(cells[i]) < ONE_AND_A_HALF) {
                cells[i] = 0;
            } else {
                open[count++] = i;
            }
        }
        if (count == draws.length) {
            node.sample(draws, cells, coins, picks);
        } else if (count > 0) {
            int[] openDraws = new int[count];
            int[] openCells = new int[count];
            for (int i = 0; i < count; i++) {
                openDraws[i] = draws[open[i]];
                openCells[i] = cells[open[i]];
            }
            node.sample(openDraws, openCells, coins, picks);
            for (int i = 0; i < count; i++) {
                cells[open[i]] = openCells[i];
            }
        }
    }
}
