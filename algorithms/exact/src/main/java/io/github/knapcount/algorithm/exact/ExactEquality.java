package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Counts the subsets that weigh exactly {@code T}: those of at most {@code T} less those of at most {@code T - 1}, both
 * to the last digit. It costs a sort and two runs of {@link ExactAlgorithm}, or only the sort where forced items, a
 * common divisor or the sizes of subsets decide.
 */
public final class ExactEquality {
    private ExactEquality() {}

    public static BigInteger count(Instance instance, Context context) {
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
        return mayReach(open, target, context)
                ? difference(open, target, context).shiftLeft(zeros)
                : BigInteger.ZERO;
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
    private static boolean mayReach(Weights ascending, BigInteger target, Context context) {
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

    /** Plans both counts before running either, so that a refusal comes before the work. */
    private static BigInteger difference(Weights weights, BigInteger target, Context context) {
        Supplier<BigInteger> atMost = plan(Reduction.of(weights, target), context);
        Supplier<BigInteger> below = plan(Reduction.of(weights, target.subtract(BigInteger.ONE)), context);
        return atMost.get().subtract(below.get());
    }

    private static Supplier<BigInteger> plan(Reduction feasible, Context context) {
        Knapsack core = feasible.core().orElse(null);
        if (core == null) {
            return () -> BigInteger.ONE.shiftLeft(feasible.freeCount());
        }
        ExactMethod plan = ExactAlgorithm.cheapest(core, context.memoryBudget());
        if (plan == null) {
            throw new ResourceLimitException("an equality is counted exactly or not at all, and "
                    + ExactAlgorithm.obstacle(core, context.memoryBudget())
                    + " ask for an inequality, which can be estimated");
        }
        return () -> plan.count(context).shiftLeft(feasible.freeCount());
    }
}
