package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Weights Wᵢ = M aᵢ + bᵢ with small integers aᵢ, the <em>sizes</em>, and remainders bᵢ, the <em>dust</em>, so small
 * that they matter for one total size A only. All smaller subsets fit, and no larger one does. See
 * {@code docs/theory/sizes.md}.
 *
 * @param unit M. If the true unit is not an integer, its fraction is part of the dust.
 * @param layer the subsets of size A that fit, with the dust as their weights
 */
public record HiddenLattice(BigInteger unit, SizedKnapsack layer) {
    private static final long LARGEST_SIZE = 1 << 24;

    /** With a smaller unit, the sizes would be little smaller than the weights. */
    private static final int LEAST_UNIT_BITS = 5;

    /**
     * Guesses the heaviest item's size from the continued fractions of the weights' ratios to it, and verifies the guess in
     * exact integers. Weights with no lattice are recognised after a few items.
     */
    public static Optional<HiddenLattice> find(Knapsack knapsack) {
        Weights weights = knapsack.weights();
        int shift = weights.max().bitLength();
        double heaviest = Weights.of(weights.max()).getScaled(0, shift);
        double capacity = Weights.of(knapsack.capacity()).getScaled(0, shift) / heaviest;
        long most = shift <= LEAST_UNIT_BITS
                ? 0
                : Math.min(LARGEST_SIZE, 1L << Math.min(Long.SIZE - 2, shift - LEAST_UNIT_BITS));
        long largest = 1;
        for (int item = 0; item < weights.size() && largest <= most; item++) {
            // A solution has at most this many items with a size, and their dust must stay well below the unit.
            double tolerance = 1 / (4 * Math.min(weights.size(), capacity * (double) largest + 2));
            largest *= denominator(weights.getScaled(item, shift) / heaviest * (double) largest, tolerance, most);
        }
        if (largest > most) {
            return Optional.empty();
        }
        long[] sizes = new long[weights.size()];
        for (int item = 0; item < sizes.length; item++) {
            sizes[item] = Math.round(weights.getScaled(item, shift) / heaviest * (double) largest);
        }
        return verified(knapsack, Weights.of(sizes), weights.max().divide(BigInteger.valueOf(largest)));
    }

    /** Returns the knapsack of the sizes that has the same solutions, if the layer is proven empty or whole. */
    public Optional<Instance> withoutDust() {
        if (SizedKnapsacks.noneFit(layer)) {
            return Optional.of(upTo(layer.totalSize() - 1));
        }
        return SizedKnapsacks.heaviest(layer).compareTo(layer.capacity()) <= 0
                ? Optional.of(upTo(layer.totalSize()))
                : Optional.empty();
    }

    /** Returns the knapsack of the sizes, with this capacity. */
    public Instance upTo(long size) {
        return Instance.of(layer.sizes(), BigInteger.valueOf(size));
    }

    /**
     * Returns a knapsack with the same solutions. Where the capacity lies just below a layer that nothing can reach, it is
     * lowered to the layer before, so that rounding the weights brings in nothing of that layer.
     */
    public static Knapsack withReachableCapacity(Knapsack knapsack) {
        HiddenLattice lattice = find(knapsack).orElse(null);
        if (lattice == null) {
            return knapsack;
        }
        long size = lattice.layer.totalSize() - (SizedKnapsacks.noneFit(lattice.layer) ? 1 : 0);
        BigInteger reachable = lattice.unit
                .multiply(BigInteger.valueOf(size))
                .add(Dust.of(lattice.layer).most(size));
        // Every item still fits alone, and they still have no common divisor, so the normal form keeps them all.
        return reachable.compareTo(knapsack.capacity()) < 0
                ? Reduction.of(knapsack.weights(), reachable).core().orElseThrow()
                : knapsack;
    }

    /** Returns the first denominator of x's continued fraction that brings x within the tolerance of an integer. */
    private static long denominator(double x, double tolerance, long most) {
        double error = Math.abs(x - Math.rint(x));
        double earlierError = 1;
        long denominator = 1;
        for (long earlier = 0; error > tolerance && denominator <= most; ) {
            long quotient = (long) Math.min((double) most + 1, earlierError / error);
            long next = earlier + quotient * denominator;
            double nextError = Math.fma(-(double) quotient, error, earlierError);
            earlier = denominator;
            denominator = next;
            earlierError = error;
            error = Math.abs(nextError);
        }
        return Math.min(denominator, most + 1);
    }

    private static Optional<HiddenLattice> verified(Knapsack knapsack, Weights sizes, BigInteger unit) {
        BigInteger capacity = knapsack.capacity();
        long size = capacity.divide(unit).longValueExact();
        SizedKnapsack layer =
                SizedKnapsacks.lighterBy(new SizedKnapsack(knapsack.weights(), capacity, sizes, size), unit);
        Dust dust = Dust.of(layer);
        BigInteger room = layer.capacity();
        if (unit.subtract(dust.least(size + 1)).compareTo(room) <= 0) {
            size++;
            room = room.subtract(unit);
        }
        // Both bounds on a layer's weight grow with its size, the lower one because no item's dust reaches the unit.
        boolean decides = dust.worstBelow.compareTo(unit) < 0
                && dust.most(size - 1).subtract(unit).compareTo(room) <= 0
                && unit.subtract(dust.least(size + 1)).compareTo(room) > 0;
        return decides
                ? Optional.of(new HiddenLattice(unit, new SizedKnapsack(layer.weights(), room, sizes, size)))
                : Optional.empty();
    }

    /**
     * Bounds on the dust of a subset.
     *
     * @param sizeless the weight of all items of size 0
     * @param above the positive dust of all others, of which none has more than {@code worstAbove}
     * @param below their negative dust, negated
     */
    private record Dust(
            BigInteger sizeless, BigInteger above, BigInteger worstAbove, BigInteger below, BigInteger worstBelow) {
        static Dust of(SizedKnapsack layer) {
            Weights dust = layer.weights();
            Weights sizeless = select(layer, item -> layer.sizes().getLong(item) == 0);
            Weights above = select(
                    layer,
                    item -> layer.sizes().getLong(item) > 0
                            && (dust.fitLongs()
                                    ? dust.getLong(item) > 0
                                    : dust.get(item).signum() > 0));
            BigInteger below = sizeless.total().add(above.total()).subtract(dust.total());
            return new Dust(
                    sizeless.total(),
                    above.total(),
                    above.max(),
                    below,
                    dust.min().min(BigInteger.ZERO).negate());
        }

        BigInteger most(long size) {
            return sizeless.add(above.min(worstAbove.multiply(BigInteger.valueOf(Math.max(0, size)))));
        }

        /** Returns the most by which a subset is lighter than its size in units. */
        BigInteger least(long size) {
            return below.min(worstBelow.multiply(BigInteger.valueOf(size)));
        }

        private static Weights select(SizedKnapsack layer, IntPredicate test) {
            return layer.weights()
                    .select(IntStream.range(0, layer.items()).filter(test).toArray());
        }
    }
}
