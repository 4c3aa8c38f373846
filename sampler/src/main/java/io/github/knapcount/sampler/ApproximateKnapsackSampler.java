package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.CountTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Feng and Jin's Approximate Knapsack Sampler (Definition 4.4, {@code defn:knapsacksamplertiny}): a family of subsets
 * whose weights are rounded to a <em>scale</em>, a <em>table</em> of how many weigh at most each multiple of it, and a
 * <em>query</em> for a random one below a capacity. Leaves, rounding, merging and choice each make one, the last three
 * out of others.
 */
abstract class ApproximateKnapsackSampler {
    private static final long ONE_AND_A_HALF = CountTable.pack(1.5, 0);

    private final long scale;
    private final boolean holdsEmptySet;
    private @Nullable CountTable table;

    ApproximateKnapsackSampler(CountTable table, long scale, boolean holdsEmptySet) {
        this.table = table;
        this.scale = scale;
        this.holdsEmptySet = holdsEmptySet;
    }

    /** Returns the number of subsets up to each rounded weight, in cells. */
    final CountTable table() {
        return Objects.requireNonNull(table, "the table was dropped");
    }

    /** Returns the weight, in units, of one cell. */
    final long scale() {
        return scale;
    }

    /** Tells whether the empty set is in the family. */
    final boolean holdsEmptySet() {
        return holdsEmptySet;
    }

    /** Frees the table of a sampler that is used only through a rounding, which needs nothing but {@link #query}. */
    final void dropTable() {
        table = null;
    }

    /**
     * Answers one query for each of {@code draws}, and hands the items to {@code picks}.
     *
     * @param cells on entry each query's capacity, an index into the table; on return its answer's rounded weight
     */
    abstract void query(int[] draws, int[] cells, Coins coins, Picks picks);

    /**
     * Samples like {@link #query}, for capacities of any size. A query that admits only the empty set stops here,
     * so a sample costs time in proportion to its items, not the tree's.
     */
    final void sample(int[] draws, int[] cells, Coins coins, Picks picks) {
        CountTable table = table();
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
            query(draws, cells, coins, picks);
        } else if (count > 0) {
            int[] openDraws = new int[count];
            int[] openCells = new int[count];
            for (int i = 0; i < count; i++) {
                openDraws[i] = draws[open[i]];
                openCells[i] = cells[open[i]];
            }
            query(openDraws, openCells, coins, picks);
            for (int i = 0; i < count; i++) {
                cells[open[i]] = openCells[i];
            }
        }
    }
}
