package io.github.knapcount.numerics.sized;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * Shrinks the unit of a {@link HiddenLattice} until the dust nearly fills it. The sums then spread over the gaps between
 * the layers, where a Fourier series can resolve them.
 */
public final class LeastUnit {
    private LeastUnit() {}

    /** Returns a knapsack with the same items and the same solutions. */
    public static Knapsack of(Knapsack knapsack) {
        SizedKnapsack layer =
                HiddenLattice.find(knapsack).map(HiddenLattice::layer).orElse(null);
        if (layer == null) {
            return knapsack;
        }
        SizedKnapsack centred = SizedKnapsacks.lighterBy(
                layer, layer.weights().total().divide(layer.sizes().total()));
        Weights dust = centred.weights();
        BigInteger positive = dust.select(IntStream.range(0, dust.size())
                        .filter(item -> dust.get(item).signum() > 0)
                        .toArray())
                .total();
        BigInteger negative = positive.subtract(dust.total());
        // A size less must fit with all positive dust, a size more must miss with all negative dust, and every weight
        // must stay positive.
        BigInteger unit = positive.subtract(centred.capacity())
                .max(centred.capacity().add(negative))
                .max(dust.min().abs())
                .add(BigInteger.ONE);
        SizedKnapsack folded = SizedKnapsacks.lighterBy(centred, unit.negate());
        // As before, each item fits alone and all together do not, so the normal form keeps them all.
        return folded.capacity().compareTo(knapsack.capacity()) < 0
                ? Reduction.of(folded.weights(), folded.capacity()).core().orElseThrow()
                : knapsack;
    }
}
