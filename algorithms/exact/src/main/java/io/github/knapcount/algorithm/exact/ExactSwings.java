package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.spi.Swings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Exact swings for every voter. With C the number of subsets that fit and Cᵢ that of those holding item i, voter i swings
 * C - 2Cᵢ coalitions: of the C - Cᵢ losing ones without it, Cᵢ still lose with it.
 */
final class ExactSwings {
    private static final double LIMB_SECONDS = 0.5e-9;
    private static final double LOOKUP_SECONDS = 200e-9;

    /** A count of one instance costs at least this, which keeps a count for each of many groups from looking cheap. */
    private static final double LEAST_COUNT_SECONDS = 0.1;

    private final WeightGroups groups;
    private final Knapsack knapsack;
    private final Context context;
    private final double tableSeconds;
    private final double halvesSeconds;
    private final double countsSeconds;

    ExactSwings(Knapsack knapsack, Context context) {
        this.knapsack = knapsack;
        this.context = context;
        groups = WeightGroups.of(knapsack.weights());
        double cells = knapsack.capacity().doubleValue() + 1;
        double limbs = (double) knapsack.size() / CellLimbs.BITS + 2;
        boolean tableFits =
                cells < DenseTable.MAX_CELLS && cells * limbs * Long.BYTES < (double) context.memoryBudget();
        tableSeconds = tableFits
                ? cells * limbs * (knapsack.size() + 20) * LIMB_SECONDS + lookupSeconds(cells, limbs)
                : Double.POSITIVE_INFINITY;
        halvesSeconds = HalfSubsets.seconds(knapsack, false, context);

        double oneCount =
                new ExactAlgorithm().forecastSeconds(knapsack, context).orElse(Double.POSITIVE_INFINITY);
        countsSeconds = (groups.size() + 1) * (oneCount + LEAST_COUNT_SECONDS);
    }

    /** Returns the predicted time on one core, which is infinite if no method fits the memory. */
    double seconds() {
        return Math.min(tableSeconds, Math.min(halvesSeconds, countsSeconds));
    }

    Swings compute() {
        if (seconds() == tableSeconds) {
            return fromOneTable();
        }
        return seconds() == halvesSeconds ? fromTwoHalves() : fromOneCountAWeight();
    }

    /** Dividing by 1 + x^w gives Cᵢ = C(T - w) - C(T - 2w) + C(T - 3w) - ..., so one table serves every voter. */
    Swings fromOneTable() {
        int[] weights = new int[knapsack.size()];
        Arrays.setAll(weights, item -> (int) knapsack.weights().getLong(item));
        Arrays.sort(weights);
        int capacity = knapsack.capacity().intValueExact();
        Meter meter = new Meter(context, "counting swings", DenseTable.work(weights, capacity));
        DenseTable table = new DenseTable(weights, capacity, true, meter, context);
        table.accumulate();
        BigInteger[] holding = new BigInteger[groups.size()];
        context.forEach(holding.length, group -> {
            int weight = (int) groups.weights().getLong(group);
            BigInteger sum = BigInteger.ZERO;
            for (long cell = capacity % weight; cell <= capacity - weight; cell += weight) {
                context.checkpoint();
                sum = table.get((int) cell).subtract(sum);
            }
            holding[group] = sum;
        });
        return swings(table.get(capacity), holding);
    }

    Swings fromTwoHalves() {
        HalfSubsets halves = new HalfSubsets(knapsack, false, context);
        BigInteger[] holding = new BigInteger[groups.size()];
        for (int item = 0; item < knapsack.size(); item++) {
            holding[groups.groupOf(knapsack.weights().get(item))] = BigInteger.valueOf(halves.holding[item][0]);
        }
        return swings(BigInteger.valueOf(halves.fitting[0]), holding);
    }

    /** For a few classes of large weights, which neither a table nor two halves can hold. */
    Swings fromOneCountAWeight() {
        Weights weights = knapsack.weights();
        BigInteger[] holding = new BigInteger[groups.size()];
        for (int group = 0; group < holding.length; group++) {
            BigInteger weight = groups.weights().get(group);
            int voter = IntStream.range(0, weights.size())
                    .filter(item -> weights.get(item).equals(weight))
                    .findFirst()
                    .orElseThrow();
            Weights others = weights.select(IntStream.range(0, weights.size())
                    .filter(item -> item != voter)
                    .toArray());
            holding[group] = count(Reduction.of(others, knapsack.capacity().subtract(weight)));
        }
        return swings(count(Reduction.of(weights, knapsack.capacity())), holding);
    }

    private BigInteger count(Reduction feasible) {
        return feasible.core()
                .map(core -> new ExactAlgorithm().count(core, context).exact().orElseThrow())
                .orElse(BigInteger.ONE)
                .shiftLeft(feasible.freeCount());
    }

    private double lookupSeconds(double cells, double limbs) {
        double lookups = 0;
        for (int group = 0; group < groups.size(); group++) {
            lookups += cells / (double) groups.weights().getLong(group);
        }
        return lookups * LOOKUP_SECONDS * (1 + limbs / 10);
    }

    private Swings swings(BigInteger losing, BigInteger[] holding) {
        List<Count> byGroup = new ArrayList<>();
        for (BigInteger count : holding) {
            byGroup.add(Count.exactly(losing.subtract(count.shiftLeft(1))));
        }
        return new Swings(Count.exactly(losing), groups.spread(byGroup, knapsack.weights()));
    }
}
