package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Exact Shapley–Shubik values, by the cheapest of three ways to count the losing coalitions by size.
 *
 * <p>Let L(k) of them have size k, and let Hᵢ(k) of those contain voter i. Then i swings L(k) - Hᵢ(k) - Hᵢ(k + 1)
 * coalitions of size k, and a voter who wins alone swings L(k). Among N voters, each such coalition comes just before
 * the voter in a share k!(N - 1 - k)!/N! of the orders.
 */
final class ExactPivots {
    private static final double LIMB_SECONDS = 0.5e-9;

    /** One operation on a short {@link BigInteger}, and what each further 64 bits add to a sum and to a product. */
    private static final double NUMBER_SECONDS = 60e-9;

    private static final double WORD_SECONDS = 3e-9;
    private static final double NUMBER_BYTES = 80;

    private final OrderedVote vote;
    private final Knapsack knapsack;
    private final WeightGroups groups;
    private final Context context;

    /** One more than the size of the largest losing coalition. */
    private final int sizes;

    private final double tableSeconds;
    private final double halvesSeconds;
    private final double groupsSeconds;

    ExactPivots(OrderedVote vote, Context context) {
        this.vote = vote;
        this.context = context;
        knapsack = vote.knapsack();
        groups = WeightGroups.of(knapsack.weights());
        BigInteger room = knapsack.capacity();
        int largest = 0;
        double lookups = 0;
        double choices = 1;
        for (int group = 0; group < groups.size(); group++) {
            BigInteger weight = groups.weights().get(group);
            int fitting = fitting(group, room);
            largest += fitting;
            room = room.subtract(weight.multiply(BigInteger.valueOf(fitting)));
            lookups +=
                    Math.min(knapsack.size(), knapsack.capacity().divide(weight).doubleValue());
            choices *= fitting(group, knapsack.capacity()) + 1.0;
        }
        sizes = largest + 1;

        double bits = Math.min(knapsack.size(), largest * Math.log(knapsack.size()) / Math.log(2));
        double words = bits / Long.SIZE + 1;
        double number = NUMBER_SECONDS + words * WORD_SECONDS;
        double voters = (double) knapsack.size() + vote.winners();
        // The common denominator has about 1.44 N bits, and takes a product for each prime.
        double shareWords = 1.44 * voters / Long.SIZE + 1;
        double weighing = ((groups.size() + 1.0) * sizes * words + shareWords) * shareWords * WORD_SECONDS;

        double cells = (knapsack.capacity().doubleValue() + 1) * (sizes + 1);
        boolean tableFits = cells < DenseTable.MAX_CELLS
                && cells * (NUMBER_BYTES + 3 * Long.BYTES * words) < (double) context.memoryBudget();
        tableSeconds = tableFits
                ? cells * (knapsack.size() * words * LIMB_SECONDS + 4 * number) + lookups * sizes * number + weighing
                : Double.POSITIVE_INFINITY;
        halvesSeconds = HalfSubsets.seconds(knapsack, true, context) + weighing;
        boolean groupsFit =
                (groups.size() + 1.0) * sizes * (NUMBER_BYTES + Long.BYTES * words) < (double) context.memoryBudget();
        groupsSeconds = groupsFit ? choices * (2 * groups.size() + 3) * number + weighing : Double.POSITIVE_INFINITY;
    }

    /** Returns the predicted time on one core, which is infinite if no method fits the memory. */
    double seconds() {
        return Math.min(tableSeconds, Math.min(halvesSeconds, groupsSeconds));
    }

    Pivots compute() {
        if (seconds() == tableSeconds) {
            return fromOneTable();
        }
        return seconds() == halvesSeconds ? fromTwoHalves() : fromGroups();
    }

    /**
     * One table holds the coalitions by weight and size, since an item's weight Wm + 1 adds to both digits of a cell's
     * number. With L(k, T) for those up to weight T, Hᵢ(k) = L(k - 1, T - W) - L(k - 2, T - 2W) + ....
     */
    Pivots fromOneTable() {
        // No coalition within the capacity has m members, so the sizes never carry into the weights.
        int m = sizes;
        int capacity = knapsack.capacity().intValueExact();
        int[] weights = new int[knapsack.size()];
        Arrays.setAll(weights, item -> (int) knapsack.weights().getLong(item) * m + 1);
        Arrays.sort(weights);
        int limit = (capacity + 1) * m - 1;
        Meter meter = new Meter(context, "counting swings", DenseTable.work(weights, limit));
        DenseTable table = new DenseTable(weights, limit, true, meter, context);
        BigInteger[][] upTo = new BigInteger[m][capacity + 1];
        context.forEach(m, size -> {
            BigInteger sum = BigInteger.ZERO;
            for (int weight = 0; weight <= capacity; weight++) {
                context.checkpoint();
                sum = sum.add(table.get(weight * m + size));
                upTo[size][weight] = sum;
            }
        });
        BigInteger[] losing = new BigInteger[m];
        Arrays.setAll(losing, size -> upTo[size][capacity]);
        return pivots(losing, group -> {
            int weight = (int) groups.weights().getLong(group);
            BigInteger[] holding = new BigInteger[m];
            for (int size = 0; size < m; size++) {
                context.checkpoint();
                holding[size] = BigInteger.ZERO;
                for (int copies = Math.min(size, capacity / weight); copies > 0; copies--) {
                    holding[size] = upTo[size - copies][capacity - copies * weight].subtract(holding[size]);
                }
            }
            return holding;
        });
    }

    Pivots fromTwoHalves() {
        HalfSubsets halves = new HalfSubsets(knapsack, true, context);
        long[][] byGroup = new long[groups.size()][];
        for (int item = 0; item < knapsack.size(); item++) {
            byGroup[groups.groupOf(knapsack.weights().get(item))] = halves.holding[item];
        }
        return pivots(wide(halves.fitting), group -> wide(byGroup[group]));
    }

    /** For a few classes of large weights: goes through every choice of how many of each class join. */
    Pivots fromGroups() {
        BigInteger[][] sums = new BigInteger[groups.size() + 1][sizes];
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
        choose(0, new int[groups.size()], 0, knapsack.capacity(), BigInteger.ONE, sums);
        return pivots(
                sums[groups.size()],
                group -> Arrays.stream(sums[group])
                        .map(members -> members.divide(BigInteger.valueOf(groups.copies(group))))
                        .toArray(BigInteger[]::new));
    }

    /** Adds each class's members in the losing coalitions to its row, and their number to the last row. */
    private void choose(int group, int[] chosen, int size, BigInteger room, BigInteger ways, BigInteger[][] sums) {
        context.checkpoint();
        if (group == chosen.length) {
            for (int row = 0; row <= group; row++) {
                sums[row][size] =
                        sums[row][size].add(row == group ? ways : ways.multiply(BigInteger.valueOf(chosen[row])));
            }
            return;
        }
        BigInteger left = room;
        BigInteger product = ways;
        for (int members = 0; members <= groups.copies(group) && left.signum() >= 0; members++) {
            chosen[group] = members;
            choose(group + 1, chosen, size + members, left, product, sums);
            left = left.subtract(groups.weights().get(group));
            product = product.multiply(BigInteger.valueOf(groups.copies(group) - members))
                    .divide(BigInteger.valueOf(members + 1L));
        }
    }

    private Pivots pivots(BigInteger[] losing, IntFunction<BigInteger[]> holdingOfGroup) {
        int voters = knapsack.size() + vote.winners();
        // Each N C(N - 1, k) divides the least common multiple of 1 to N.
        BigInteger denominator = leastCommonMultiple(voters);
        Count[] byGroup = new Count[groups.size()];
        context.forEach(byGroup.length, group -> {
            BigInteger[] holding = holdingOfGroup.apply(group);
            byGroup[group] = weighed(
                    denominator,
                    size -> losing[size]
                            .subtract(holding[size])
                            .subtract(size + 1 < sizes ? holding[size + 1] : BigInteger.ZERO));
        });
        List<Count> numerators = new ArrayList<>(groups.spread(List.of(byGroup), knapsack.weights()));
        if (vote.winners() > 0) {
            numerators.add(weighed(denominator, size -> losing[size]));
        }
        return new Pivots(numerators, denominator);
    }

    private Count weighed(BigInteger denominator, IntFunction<BigInteger> swingsOfSize) {
        int voters = knapsack.size() + vote.winners();
        BigInteger share = denominator.divide(BigInteger.valueOf(voters));
        BigInteger sum = share.multiply(swingsOfSize.apply(0));
        for (int size = 1; size < sizes; size++) {
            context.checkpoint();
            share = share.multiply(BigInteger.valueOf(size)).divide(BigInteger.valueOf(voters - size));
            sum = sum.add(share.multiply(swingsOfSize.apply(size)));
        }
        return Count.exactly(sum);
    }

    private BigInteger leastCommonMultiple(int most) {
        BigInteger multiple = BigInteger.ONE;
        BitSet composite = new BitSet();
        for (int prime = 2; prime <= most; prime = composite.nextClearBit(prime + 1)) {
            context.checkpoint();
            for (long other = (long) prime * prime; other <= most; other += prime) {
                composite.set((int) other);
            }
            for (long power = prime; power <= most; power *= prime) {
                multiple = multiple.multiply(BigInteger.valueOf(prime));
            }
        }
        return multiple;
    }

    /** Returns how many members of a class fit into some room. */
    private int fitting(int group, BigInteger room) {
        return room.divide(groups.weights().get(group))
                .min(BigInteger.valueOf(groups.copies(group)))
                .intValue();
    }

    private static BigInteger[] wide(long[] counts) {
        return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
}
