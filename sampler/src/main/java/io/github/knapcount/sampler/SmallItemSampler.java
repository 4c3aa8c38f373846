package io.github.knapcount.sampler;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.spi.CountTable;

/**
 * Lemma 5.6 ({@code lem:bottomsamplertiny}): items of at most one cell round to 0 or 1, so the table is binomial. Those
 * that round to 0 are the <em>tiny</em> items I₀. They stay out of the table and the samples, which are therefore
 * partial. Building takes linear time, and a query takes time in proportion to its answer.
 */
final class SmallItemSampler extends ApproximateKnapsackSampler {
    private final int[] items;

    /** Takes the items that round to one cell. Cell t errs by at most 2^-41 + 3t · 2^-53. */
    SmallItemSampler(int[] items, long scale) {
        super(binomials(items), scale, true);
        this.items = items;
    }

    private static CountTable binomials(int[] items) {
        CountTable.Builder prefix = CountTable.builder(items.length + 1);
        Magnitude binomial = Magnitude.ONE;
        Magnitude sum = Magnitude.ZERO;
        for (int size = 0; size <= items.length; size++) {
            sum = sum.plus(binomial);
            prefix.set(size, sum);
            binomial = binomial.times((items.length - size) / (size + 1.0));
        }
        return prefix.build();
    }

    @Override
    void query(int[] draws, int[] cells, Coins coins, Picks picks) {
        long[] chosen = new long[(items.length + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < draws.length; i++) {
            Coins random = coins.of(draws[i]);
            cells[i] = drawSize(cells[i], random);
            // Floyd's algorithm for a uniform subset of a given size.
            for (int bound = items.length - cells[i]; bound < items.length; bound++) {
                int pick = random.nextInt(bound + 1);
                pick = (chosen[pick >>> 6] >>> pick & 1) == 0 ? pick : bound;
                chosen[pick >>> 6] |= 1L << pick;
            }
            for (int word = 0; word < chosen.length; word++) {
                picks.include(draws[i], items, word * Long.SIZE, chosen[word]);
                chosen[word] = 0;
            }
        }
    }

    /**
     * Draws a size in proportion to its binomial. The table is accurate only as prefix sums, so this works from the
     * ratios of neighbouring binomials.
     */
    private int drawSize(int capacity, Coins random) {
        if (2 * capacity >= items.length) {
            // At least half of all subsets fit: take the size of a uniform one that does.
            while (true) {
                int size = 0;
                for (int left = items.length; left > 0; left -= Long.SIZE) {
                    size += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - left));
                }
                if (size <= capacity) {
                    return size;
                }
            }
        }
        double total = 0;
        double term = 1;
        for (int size = capacity; size >= 0 && term > 0x1p-100; size--) {
            total += term;
            term *= size / (items.length - size + 1.0);
        }
        double target = random.nextDouble() * total - 1;
        int size = capacity;
        for (term = 1; target >= 0 && size > 0; size--) {
            term *= size / (items.length - size + 1.0);
            target -= term;
        }
        return size;
    }
}
