package io.github.knapcount.job;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts the subsets of any instance that weigh exactly its capacity. It costs only a sort where forced items, a common
 * divisor or the sizes of subsets decide, and else hands what remains to an algorithm.
 */
public final class Equalities implements Question<EqualityAlgorithm, Knapsack, BigInteger> {
    private final Dispatcher dispatcher;
    private final Context context;

    @Inject
    Equalities(Dispatcher dispatcher, Context context) {
        this.dispatcher = dispatcher;
        this.context = context;
    }

    public BigInteger count(Instance instance) {
        BigInteger capacity = instance.integerCapacity();
        if (new BigDecimal(capacity, instance.scale()).compareTo(instance.capacity()) != 0) {
            return BigInteger.ZERO;
        }
        Weights sorted = sortedMagnitudes(instance.integerWeights());
        // An item of weight -a is one of weight a that is taken when the original is left out.
        BigInteger total = sorted.total();
        BigInteger target =
                capacity.add(total.subtract(instance.integerWeights().total()).shiftRight(1));
        int zeros = 0;
        while (zeros < sorted.size() && sorted.get(zeros).signum() == 0) {
            zeros++;
        }
        // Complements pair the subsets of weight T with those of weight total - T, and neither uses a heavier item.
        int end = sorted.size();
        target = target.min(total.subtract(target));
        while (end > zeros && target.signum() > 0 && sorted.get(end - 1).compareTo(target) > 0) {
            total = total.subtract(sorted.get(--end));
            target = target.min(total.subtract(target));
        }
        if (target.signum() <= 0) {
            return target.signum() < 0 ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(zeros);
        }
        context.checkpoint();
        Weights open = sorted.select(IntStream.range(zeros, end).toArray());
        return mayReach(open, target) ? countCore(open, target).shiftLeft(zeros) : BigInteger.ZERO;
    }

    @Override
    public Class<EqualityAlgorithm> kind() {
        return EqualityAlgorithm.class;
    }

    @Override
    public BigInteger ask(EqualityAlgorithm algorithm, Knapsack knapsack, Context limits) {
        BigInteger count = algorithm.countEqual(knapsack, limits);
        if (count == null || count.signum() < 0 || count.bitLength() > knapsack.size()) {
            throw new PluginException("equality '" + algorithm.name() + "' returned the count " + count, null);
        }
        return count;
    }

    /** No weight exceeds the target, which is at most half their total. So the core is these items over their divisor. */
    private BigInteger countCore(Weights weights, BigInteger target) {
        Knapsack core = Reduction.of(weights, target).core().orElseThrow();
        BigInteger divisor = weights.max().divide(core.weights().max());
        return target.mod(divisor).signum() == 0 ? dispatcher.solve(this, core) : BigInteger.ZERO;
    }

    private static Weights sortedMagnitudes(Weights weights) {
        if (weights.fitLongs()) {
            long[] values = new long[weights.size()];
            Arrays.setAll(values, i -> Math.abs(weights.getLong(i)));
            Arrays.sort(values);
            return Weights.of(values);
        }
        BigInteger[] values = new BigInteger[weights.size()];
        Arrays.setAll(values, i -> weights.get(i).abs());
        Arrays.sort(values);
        return Weights.of(values);
    }
    /**
     * Tells whether some size k passes two tests. The weight of k items lies between that of the k lightest and the k
     * heaviest, and differs from either by a multiple of the common divisor of the gaps between weights.
     */
    private boolean mayReach(Weights ascending, BigInteger target) {
        int size = ascending.size();
        BigInteger step = BigInteger.ZERO;
        for (int i = 1; i < size && !step.equals(BigInteger.ONE); i++) {
            context.checkpoint();
            step = step.gcd(ascending.get(i).subtract(ascending.min()));
        }
        BigInteger least = BigInteger.ZERO;
        BigInteger most = BigInteger.ZERO;
        for (int k = 0; k < size && least.compareTo(target) < 0; k++) {
            context.checkpoint();
            least = least.add(ascending.get(k));
            most = most.add(ascending.get(size - 1 - k));
            if (least.compareTo(target) <= 0
                    && target.compareTo(most) <= 0
                    && (step.signum() == 0 || target.subtract(least).mod(step).signum() == 0)) {
                return true;
            }
        }
        return false;
    }
}
