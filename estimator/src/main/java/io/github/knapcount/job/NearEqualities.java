package io.github.knapcount.job;

import io.github.knapcount.api.Instance;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.ties.SmallerWeights;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Counts the subsets that weigh the capacity to within a tolerance: as one equality, or as two exact counts. */
public final class NearEqualities {
    private final Equalities equalities;
    private final Dispatcher dispatcher;

    @Inject
    NearEqualities(Equalities equalities, Dispatcher dispatcher) {
        this.equalities = equalities;
        this.dispatcher = dispatcher;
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

    /** A difference of two estimates has no relative guarantee. */
    private BigInteger atMost(Instance instance) {
        return CountQuestion.EXACT.count(instance, dispatcher).exact().orElseThrow();
    }
}
