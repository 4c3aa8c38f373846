package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.PartContext;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.numerics.sums.TotalMass;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Counts the choices of k items among very many, from tuples in which an item may repeat. See {@code docs/theory/sizes.md}.
 *
 * <p>The tuples that fit and that a permutation of the k places leaves unchanged are a tail of independent variables, one
 * for each cycle. With the permutations' signs, these tails add up to k! times the count. A permutation's <em>rank</em> is k
 * less its number of cycles. The partial sums by rank lie alternately above and below the total, and converge quickly
 * where a tuple seldom repeats an item.
 */
final class TupleSeries {

    /** The most repeated pairs that a tilted tuple may be expected to have. These constants affect time only. */
    private static final double MOST_REPEATS = 0.7;

    private static final int MOST_RANKS = 8;
    static final int MOST_CHOSEN = 2000;

    /** The shares of ε for rank 0 and for rank 1. Each later rank gets half of the one before. */
    private static final double FIRST_SHARE = 0.6;

    private static final double SECOND_SHARE = 0.12;
    private static final double LOOSEST_EPSILON = 0.3;

    private final SizedKnapsack knapsack;
    private final Context context;
    private final int size;
    private final double repeats;
    private final List<BigDecimal> values = new ArrayList<>();
    private final double[] ties;

    TupleSeries(SizedKnapsack knapsack, SizedTilt tilt, Context context) {
        this.knapsack = knapsack;
        this.context = context;
        size = (int) knapsack.totalSize();
        repeats = IntStream.range(0, knapsack.items())
                .mapToDouble(item -> tilt.favoursTaking(item) ? 1 : tilt.unlikely(item))
                .map(p -> p * p / 2)
                .sum();
        Weights weights = knapsack.weights();
        ties = new double[weights.size()];
        for (int item = 0;
                knapsack.hasUnitSizes() && size <= MOST_CHOSEN && repeats <= MOST_REPEATS && item < ties.length;
                item++) {
            if (item == 0 || !weights.get(item).equals(weights.get(item - 1))) {
                values.add(new BigDecimal(weights.get(item)));
            }
            ties[values.size() - 1]++;
        }
    }

    /** Predicts the time, if the series applies. All later ranks together take about as long as rank 0 for each repeat. */
    OptionalDouble forecastSeconds() {
        if (values.isEmpty() || values.size() > IndependentSum.MAX_OUTCOMES) {
            return OptionalDouble.empty();
        }
        OptionalDouble first = GridPlan.forecastSeconds(tuples(List.of()).core(), part(FIRST_SHARE));
        return first.isPresent() ? OptionalDouble.of(first.getAsDouble() * (2 + 20 * repeats)) : first;
    }

    Count count() {
        StepRefiner refiner = new StepRefiner(context);
        Count first = tail(List.of(), part(FIRST_SHARE));
        Count[] byParity = {first, Intervals.ZERO};
        Count previous = first;
        double likelyShare = repeats;
        for (int rank = 1; rank <= MOST_RANKS; rank++) {
            Count term =
                    rank(rank, rank + 1, new ArrayList<>(), part(Math.scalb(SECOND_SHARE, 1 - rank) / likelyShare));
            byParity[rank % 2] = Intervals.plus(byParity[rank % 2], term);
            Count partial = Intervals.minus(byParity[0], byParity[1]);
            Count tuples = rank % 2 == 1
                    ? Count.certified(partial.lower(), previous.upper())
                    : Count.certified(previous.lower(), partial.upper());
            Count bounds = Intervals.dividedBy(tuples, Count.exactly(fallingFactorial(size)));
            if (refiner.accepts(bounds)) {
                return bounds;
            }
            previous = partial;
            likelyShare = term.upper().dividedBy(first.estimate()).doubleValue() * repeats;
        }
        throw new ResourceLimitException(
                "grid cannot narrow its interval to epsilon on this instance; raise epsilon, or choose the algorithm auto");
    }

    /** Adds up the tuples of all permutations that have these cycles, and further ones of this rank and at most this length. */
    private Count rank(int rank, int longest, List<Integer> cycles, Context part) {
        if (fixedPlaces(cycles) < 0) {
            return Intervals.ZERO;
        }
        if (rank == 0) {
            return Intervals.times(tail(cycles, part), Count.exactly(permutations(cycles)));
        }
        Count total = Intervals.ZERO;
        for (int length = 2; length <= Math.min(longest, rank + 1); length++) {
            List<Integer> more = new ArrayList<>(cycles);
            more.add(length);
            total = Intervals.plus(total, rank(rank - length + 1, length, more, part));
        }
        return total;
    }

    /** Returns how many permutations have exactly these cycles of two or more places. */
    private BigInteger permutations(List<Integer> cycles) {
        BigInteger ways = fallingFactorial(size - fixedPlaces(cycles));
        for (int i = 0; i < cycles.size(); i++) {
            long equalSoFar = Collections.frequency(cycles.subList(0, i + 1), cycles.get(i));
            ways = ways.divide(BigInteger.valueOf(cycles.get(i) * equalSoFar));
        }
        return ways;
    }

    private Count tail(List<Integer> cycles, Context part) {
        SumReduction tuples = tuples(cycles);
        return tuples.allFit() ? TotalMass.of(tuples.core().sum()) : new GridRun(tuples.core(), part).mass();
    }

    /** A cycle of j places takes one item j times. The lightest item weighs 0, so some tuple always fits. */
    private SumReduction tuples(List<Integer> cycles) {
        List<Integer> all = new ArrayList<>(cycles);
        all.addAll(Collections.nCopies(fixedPlaces(cycles), 1));
        IndependentSum.Builder sum = IndependentSum.builder();
        for (int length : new TreeSet<>(all)) {
            List<BigDecimal> multiples = values.stream()
                    .map(value -> value.multiply(BigDecimal.valueOf(length)))
                    .toList();
            sum.addGroup(multiples, Arrays.copyOf(ties, values.size())).repeat(Collections.frequency(all, length));
        }
        return SumReduction.of(sum.build(), false, knapsack.capacity());
    }

    private int fixedPlaces(List<Integer> cycles) {
        return size - cycles.stream().mapToInt(Integer::intValue).sum();
    }

    /** The ranks cancel down to about e^-repeats of rank 0, and their errors do not. */
    private Context part(double share) {
        return new PartContext(
                context,
                Math.min(
                        LOOSEST_EPSILON,
                        share * Math.exp(-repeats) * context.accuracy().epsilon()),
                0);
    }

    /** Returns k (k - 1) … with the given number of factors. */
    private BigInteger fallingFactorial(int factors) {
        return IntStream.range(0, factors)
                .mapToObj(i -> BigInteger.valueOf(size - i))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
