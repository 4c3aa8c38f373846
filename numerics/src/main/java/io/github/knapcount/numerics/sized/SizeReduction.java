package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Divisors;
import io.github.knapcount.spi.SizedKnapsack;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings a choice of k items to the normal form of {@link SizedKnapsack}. An item is always left out if swapping it into
 * the k lightest already misses, and always taken if swapping it out does. If more than half of the others are to be
 * chosen, the core chooses those that are left out instead.
 */
public final class SizeReduction {
    private final int[] order;
    private final boolean feasible;
    private int from;
    private int to;
    private int chosen;
    private boolean flipped;
    private @Nullable SizedKnapsack core;

    public SizeReduction(Weights weights, BigInteger capacity, long size) {
        order = ascending(weights);
        to = order.length;
        BigInteger slack =
                size < 0 || size > to ? BigInteger.ONE.negate() : capacity.subtract(total(weights, 0, (int) size));
        feasible = slack.signum() >= 0;
        chosen = (int) size;
        if (!feasible || chosen == 0 || chosen == to) {
            return;
        }
        int k = chosen;
        while (to > k
                && weights.get(order[to - 1])
                                .subtract(weights.get(order[k - 1]))
                                .compareTo(slack)
                        > 0) {
            to--;
        }
        while (from < k
                && weights.get(order[k]).subtract(weights.get(order[from])).compareTo(slack) > 0) {
            from++;
        }
        chosen = k - from;
        if (total(weights, to - chosen, to).subtract(total(weights, from, k)).compareTo(slack) > 0) {
            core = normalise(weights, slack);
        }
    }

    /** Tells whether any subset of the size fits. */
    public boolean isFeasible() {
        return feasible;
    }

    /** Returns what needs an algorithm. If there is nothing, any {@link #chosen} of the {@link #open} items fit. */
    public Optional<SizedKnapsack> core() {
        return Optional.ofNullable(core);
    }

    /** Returns the number of items that are neither always taken nor always left out. */
    public int open() {
        return to - from;
    }

    /** Returns how many of the open items a solution of the core holds. */
    public int chosen() {
        return chosen;
    }

    /** Turns a choice among the open items into the original items, ascending. */
    public int[] restore(BitSet choice) {
        BitSet items = new BitSet();
        for (int rank = 0; rank < to; rank++) {
            items.set(order[rank], rank < from || (flipped ? !choice.get(to - 1 - rank) : choice.get(rank - from)));
        }
        return items.stream().toArray();
    }

    private SizedKnapsack normalise(Weights weights, BigInteger slack) {
        flipped = 2L * chosen > open();
        chosen = flipped ? open() - chosen : chosen;
        BigInteger end = weights.get(order[flipped ? to - 1 : from]);
        Weights gaps = SizedKnapsacks.map(
                open(),
                i -> weights.get(order[flipped ? to - 1 - i : from + i])
                        .subtract(end)
                        .abs());
        BigInteger divisor = Divisors.common(gaps);
        Weights smaller = divisor.equals(BigInteger.ONE)
                ? gaps
                : SizedKnapsacks.map(open(), i -> gaps.get(i).divide(divisor));
        BigInteger lightest =
                smaller.select(IntStream.range(0, chosen).toArray()).total();
        return SizedKnapsacks.choosing(smaller, lightest.add(slack.divide(divisor)), chosen);
    }

    private BigInteger total(Weights weights, int fromRank, int toRank) {
        return weights.select(Arrays.copyOfRange(order, fromRank, toRank)).total();
    }

    private static int[] ascending(Weights weights) {
        int[] order = IntStream.range(0, weights.size()).toArray();
        if (weights.fitLongs()) {
            LongArrays.radixSortIndirect(
                    order,
                    IntStream.range(0, order.length).mapToLong(weights::getLong).toArray(),
                    true);
        } else {
            IntArrays.mergeSort(order, (a, b) -> weights.get(a).compareTo(weights.get(b)));
        }
        return order;
    }
}
