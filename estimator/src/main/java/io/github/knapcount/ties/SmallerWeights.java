package io.github.knapcount.ties;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Tolerance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * Replaces long weights by multiples of their common unit, where that provably does not change which subsets fit. It
 * only saves time: a tolerance moves the capacity off the multiples, and so lets them decide.
 */
public final class SmallerWeights {
    private final Instance multiples;
    private final BigDecimal denominator;

    /** In units, every subset weighs its multiples plus an error between these two. */
    private final BigDecimal leastError;

    private final BigDecimal mostError;

    private SmallerWeights(Instance original, TiedValues read) {
        denominator = read.denominator();
        Instance.Builder items = Instance.builder().capacity(0);
        BigDecimal least = BigDecimal.ZERO;
        BigDecimal most = BigDecimal.ZERO;
        for (int item = 0; item < original.size(); item++) {
            BigDecimal multiple = read.values().get(item);
            BigDecimal error = original.weight(item).multiply(denominator).subtract(multiple);
            least = least.add(error.min(BigDecimal.ZERO));
            most = most.add(error.max(BigDecimal.ZERO));
            items.add(multiple);
        }
        multiples = items.build();
        leastError = least;
        mostError = most;
    }

    /** Returns an instance with the solutions of this one, once its capacity has grown by {@code slack}. */
    public static Instance atMost(Instance instance, BigDecimal slack) {
        return slack.signum() == 0
                ? instance
                : under(instance, List.of(instance.capacity().add(slack))).get(0);
    }

    /** Returns an instance for each capacity, with the solutions that these items have under it. All share weights. */
    public static List<Instance> under(Instance items, List<BigDecimal> capacities) {
        TiedValues read = TiedValues.weightsOf(items, Tolerance.ROUNDING);
        if (read.rule() == TiedValues.Rule.UNIT) {
            SmallerWeights smaller = new SmallerWeights(items, read);
            List<Instance> replaced = capacities.stream()
                    .flatMap(capacity -> smaller.replace(capacity).stream())
                    .toList();
            if (replaced.size() == capacities.size()) {
                return replaced;
            }
        }
        return capacities.stream().map(items::withCapacity).toList();
    }

    /** Returns the largest capacity that admits only the subsets that weigh less than {@code weight}. */
    public static BigDecimal below(BigDecimal weight, Instance items) {
        return weight.setScale(items.scale(), RoundingMode.CEILING).subtract(BigDecimal.valueOf(1, items.scale()));
    }

    private Optional<Instance> replace(BigDecimal capacity) {
        BigDecimal units = capacity.multiply(denominator);
        BigDecimal whole = units.setScale(0, RoundingMode.FLOOR);
        boolean decides = whole.add(mostError).compareTo(units) <= 0
                && whole.add(BigDecimal.ONE).add(leastError).compareTo(units) > 0;
        return decides ? Optional.of(multiples.withCapacity(whole)) : Optional.empty();
    }
}
