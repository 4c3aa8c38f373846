package io.github.knapcount.sampler;

import io.github.knapcount.api.Weights;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Items in fixed point, lightest first, in a unit that puts the capacity just below 2^59. Every scale of the tree is a
 * whole number of units, so all rounding is exact integer arithmetic whatever the size of the true weights.
 *
 * <p>Weights are rounded down to units. A solution therefore stays a solution, which is all the guarantee needs.
 */
public final class ScaledItems {
    private static final int CAPACITY_BITS = 59;

    private final long[] units;
    private final int[] order;
    private final long capacity;

    /** The items from this one on are alternatives, of which every subset holds exactly one. */
    private final int firstAlternative;

    private ScaledItems(long[] units, int[] order, long capacity, int firstAlternative) {
        this.units = units;
        this.order = order;
        this.capacity = capacity;
        this.firstAlternative = firstAlternative;
    }

    /** Takes weights from 0 to {@code capacity}, which is positive. */
    public static ScaledItems of(Weights weights, BigInteger capacity) {
        return withAlternatives(weights, weights.size(), capacity);
    }

    /** Takes {@code items} ordinary items, at least one, followed by alternatives of which exactly one is taken. */
    public static ScaledItems withAlternatives(Weights weights, int items, BigInteger capacity) {
        int shift = CAPACITY_BITS - capacity.bitLength();
        long[] units = new long[weights.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = shift >= 0
                    ? weights.getLong(i) << shift
                    : weights.get(i).shiftRight(-shift).longValue();
        }
        int[] order = IntStream.range(0, items).toArray();
        LongArrays.radixSortIndirect(order, units, true);
        return new ScaledItems(units, order, capacity.shiftLeft(shift).longValue(), items);
    }

    /** Leaves out the items heavier than {@code share} of the capacity. */
    public ScaledItems withoutItemsAbove(double share) {
        int kept = order.length;
        while (kept > 1 && (double) weightAt(kept - 1) > share * (double) capacity) {
            kept--;
        }
        return new ScaledItems(units, Arrays.copyOf(order, kept), capacity, firstAlternative);
    }

    /** Returns the number of ordinary items. */
    public int size() {
        return order.length;
    }

    public long capacity() {
        return capacity;
    }

    /**
     * Returns the ℓ of Lemma 3.1 ({@code claim:existsell}): among the lightest items that together reach T/2, those in
     * (T/ℓ, 2T/ℓ] weigh the most.
     */
    public long popularClass() {
        double[] classWeights = new double[Long.SIZE];
        int lastClass = Long.SIZE - Long.numberOfLeadingZeros(4L * order.length - 1);
        int popular = 1;
        long lighter = 0;
        for (int rank = 0; rank < order.length && 2 * lighter < capacity; rank++) {
            lighter += weightAt(rank);
            int index = classIndex(weightAt(rank));
            classWeights[index] += (double) weightAt(rank);
            if (index <= lastClass && classWeights[index] > classWeights[popular]) {
                popular = index;
            }
        }
        return 1L << popular;
    }

    boolean hasAlternatives() {
        return firstAlternative < units.length;
    }

    int[] alternatives() {
        return IntStream.range(firstAlternative, units.length).toArray();
    }

    long weight(int item) {
        return units[item];
    }

    long weightAt(int rank) {
        return units[order[rank]];
    }

    int[] itemsAt(int fromRank, int toRank) {
        return Arrays.copyOfRange(order, fromRank, toRank);
    }

    /** Returns the j with T/2^j &lt; weight ≤ T/2^(j-1). */
    int classIndex(long weight) {
        return weight == 0 ? CAPACITY_BITS + 1 : Long.SIZE - Long.numberOfLeadingZeros(capacity / weight);
    }
}
