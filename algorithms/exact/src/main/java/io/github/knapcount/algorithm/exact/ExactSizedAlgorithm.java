package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Counts subsets of one size to the last digit. With the weights M a + b for a large enough M, the subsets within M A + T
 * are the solutions and all smaller subsets, which are counted separately and subtracted. It costs two runs of
 * {@link ExactAlgorithm}.
 */
public final class ExactSizedAlgorithm implements SizedAlgorithm {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "exact counts, for small weights or up to about 60 items";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    public Count count(SizedKnapsack knapsack, Context context) {
        Reduction all = folded(knapsack);
        BigInteger upToSize = all.core().isEmpty()
                ? BigInteger.valueOf(all.isFeasible() ? 1 : 0)
                : count(all.core().get(), context);
        Reduction smaller = smaller(knapsack);
        BigInteger below = smaller.core().isEmpty()
                ? BigInteger.valueOf(smaller.isFeasible() ? 1 : 0)
                : count(smaller.core().get(), context);
        return Count.exactly(upToSize.shiftLeft(all.freeCount()).subtract(below.shiftLeft(smaller.freeCount())));
    }

    @Override
    public OptionalDouble forecastSeconds(SizedKnapsack knapsack, Context context) {
        double seconds = 0;
        for (Reduction part : List.of(folded(knapsack), smaller(knapsack))) {
            if (part.core().isPresent()) {
                ExactMethod method = ExactAlgorithm.cheapest(part.core().get(), context.memoryBudget());
                if (method == null) {
                    return OptionalDouble.empty();
                }
                seconds += method.seconds();
            }
        }
        return OptionalDouble.of(seconds);
    }

    private static BigInteger count(Knapsack core, Context context) {
        return new ExactAlgorithm().count(core, context).exact().orElseThrow();
    }

    /** A size less must fit with all positive weights, and a size more must miss with all negative ones. */
    private static Reduction folded(SizedKnapsack knapsack) {
        Weights weights = knapsack.weights();
        BigInteger positive = weights.select(IntStream.range(0, weights.size())
                        .filter(item -> weights.get(item).signum() > 0)
                        .toArray())
                .total();
        BigInteger negative = positive.subtract(weights.total());
        BigInteger unit = positive.subtract(knapsack.capacity())
                .max(knapsack.capacity().add(negative).add(BigInteger.ONE));
        SizedKnapsack heavier = SizedKnapsacks.lighterBy(knapsack, unit.negate());
        return Reduction.of(heavier.weights(), heavier.capacity());
    }

    private static Reduction smaller(SizedKnapsack knapsack) {
        return Reduction.of(knapsack.sizes(), BigInteger.valueOf(knapsack.totalSize() - 1));
    }
}
