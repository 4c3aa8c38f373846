package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.selection.Question;
import io.github.knapcount.selection.Selection;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.ties.SmallerWeights;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Counts the subsets that weigh the capacity to within a tolerance: as one equality, or as two exact counts. */
public final class NearEqualities implements Question<CountingAlgorithm, Knapsack, BigInteger> {
    private final Equalities equalities;
    private final Context context;

    @Inject
    NearEqualities(Equalities equalities, Context context) {
        this.equalities = equalities;
        this.context = context;
    }

    public BigInteger count(Instance instance, BigDecimal slack) {
        if (slack.signum() == 0) {
            return equalities.count(instance);
        }
        BigDecimal tooLight = SmallerWeights.below(instance.capacity().subtract(slack), instance);
        List<Instance> ends = SmallerWeights.under(
                instance, List.of(tooLight, instance.capacity().add(slack)));
        Instance low = ends.get(0);
        Instance high = ends.get(1);
        BigInteger sums = high.integerCapacity().subtract(low.integerCapacity());
        if (sums.signum() == 0) {
            return BigInteger.ZERO;
        }
        return sums.equals(BigInteger.ONE)
                ? equalities.count(high.withCapacity(new BigDecimal(high.integerCapacity(), high.scale())))
                : atMost(high).subtract(atMost(low));
    }

    @Override
    public Class<CountingAlgorithm> kind() {
        return CountingAlgorithm.class;
    }

    @Override
    public BigInteger ask(CountingAlgorithm algorithm, Knapsack knapsack, Context limits) {
        Count count = algorithm.count(knapsack, limits);
        if (count == null || count.exact().isEmpty()) {
            throw new PluginException("algorithm '" + algorithm.name() + "' returned no exact count", null);
        }
        return count.exact().orElseThrow();
    }

    /** A difference of two estimates has no relative guarantee. */
    @Override
    public boolean admits(CountingAlgorithm algorithm) {
        return algorithm.guarantee() == Guarantee.EXACT;
    }

    private BigInteger atMost(Instance instance) {
        Reduction reduction = Reduction.of(instance);
        return reduction
                .core()
                .map(core -> new Selection<>(this, core, context).answer())
                .orElse(reduction.isFeasible() ? BigInteger.ONE : BigInteger.ZERO)
                .shiftLeft(reduction.freeCount());
    }
}
