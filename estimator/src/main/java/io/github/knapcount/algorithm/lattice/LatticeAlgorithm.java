package io.github.knapcount.algorithm.lattice;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.util.OptionalDouble;

/**
 * Counts on a {@link HiddenLattice}: the subsets of a smaller size than the one in doubt, which have small weights,
 * plus those of that size whose remainders (the dust) fit. Both go to the best exact or certified algorithm, so the
 * interval always contains the count. Finding the lattice takes linear time.
 */
public final class LatticeAlgorithm implements CountingAlgorithm {
    /** Just below those of {@code spectral}, which stalls on a lattice and so must not come first. */
    private static final double ITEM_SECONDS = 40e-9;

    private static final double START_SECONDS = 0.04;

    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public String description() {
        return "proven bounds for weights that are close to small multiples of one unit";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        Count count = new LatticeParts(knapsack, context).count();
        context.report("algorithm", name());
        return count;
    }

    @Override
    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
        return HiddenLattice.find(knapsack).isPresent()
                ? OptionalDouble.of(START_SECONDS + ITEM_SECONDS * knapsack.size())
                : OptionalDouble.empty();
    }
}
