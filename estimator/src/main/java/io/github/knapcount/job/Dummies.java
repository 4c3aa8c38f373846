package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves that voters whose intervals reach 0 never swing.
 *
 * <p>Split the voters into heavy ones and light ones, who weigh L together. If no coalition of heavy ones weighs more
 * than T - L and at most the capacity T, the heavy ones decide every vote. Their sums are covered in two ways: by the
 * multiples of their common divisor, and by a few ranges.
 */
final class Dummies {
    private static final int MOST_RANGES = 1 << 12;

    /** Bounds the work on ranges to some hundredths of a second. */
    private static final int RANGE_STEPS = 1 << 19;

    private record SumRange(BigInteger low, BigInteger high) {}

    private Dummies() {}

    /** Returns the swings, with an exact 0 for each voter who provably has none. */
    static List<Count> settle(Knapsack game, List<Count> swings) {
        if (swings.stream()
                .noneMatch(count -> count.exact().isEmpty() && count.lower().compareTo(Magnitude.ONE) < 0)) {
            return swings;
        }
        // A voter swings no more often than a heavier one, and swings are whole.
        BigInteger heaviest = IntStream.range(0, game.size())
                .filter(voter -> swings.get(voter).upper().compareTo(Magnitude.ONE) < 0)
                .mapToObj(game.weights()::get)
                .reduce(heaviestDummy(game), BigInteger::max);
        return zeroUpTo(heaviest, game, swings);
    }

    /** Does the same for values that need not be whole, so that only a gap in the sums is a proof. */
    static List<Count> settleShares(Knapsack game, List<Count> values) {
        return values.stream()
                        .anyMatch(count ->
                                count.exact().isEmpty() && count.lower().isZero())
                ? zeroUpTo(heaviestDummy(game), game, values)
                : values;
    }

    private static List<Count> zeroUpTo(BigInteger heaviest, Knapsack game, List<Count> swings) {
        Count none = Count.exactly(BigInteger.ZERO);
        return IntStream.range(0, game.size())
                .mapToObj(voter -> game.weights().get(voter).compareTo(heaviest) <= 0 ? none : swings.get(voter))
                .toList();
    }

    /** Returns a weight up to which no voter swings, which is 0 if nothing was proved. */
    static BigInteger heaviestDummy(Knapsack game) {
        List<BigInteger> descending = IntStream.range(0, game.size())
                .mapToObj(game.weights()::get)
                .sorted(Comparator.reverseOrder())
                .toList();
        BigInteger capacity = game.capacity();
        BigInteger light = game.weights().total();
        BigInteger divisor = BigInteger.ZERO;
        List<SumRange> open = List.of(new SumRange(BigInteger.ZERO, BigInteger.ZERO));
        int steps = 0;
        for (BigInteger weight : descending) {
            if (open.isEmpty() || (divisor.signum() > 0 && capacity.mod(divisor).compareTo(light) >= 0)) {
                return weight;
            }
            light = light.subtract(weight);
            divisor = divisor.gcd(weight);
            if (steps < RANGE_STEPS) {
                steps += open.size();
                open = join(open, weight, capacity.subtract(light), capacity);
            }
        }
        return BigInteger.ZERO;
    }

    /** Covers the sums with and without one more voter, as far as they lie above {@code lost} and fit. */
    private static List<SumRange> join(List<SumRange> open, BigInteger weight, BigInteger lost, BigInteger capacity) {
        List<SumRange> ranges = new ArrayList<>(open);
        for (SumRange range : open) {
            ranges.add(new SumRange(range.low().add(weight), range.high().add(weight)));
        }
        ranges.removeIf(
                range -> range.high().compareTo(lost) <= 0 || range.low().compareTo(capacity) > 0);
        ranges.sort(Comparator.comparing(SumRange::low));
        ranges = closeGaps(ranges, BigInteger.ONE);
        if (ranges.size() <= MOST_RANGES) {
            return ranges;
        }
        List<BigInteger> gaps = new ArrayList<>();
        for (int i = 1; i < ranges.size(); i++) {
            gaps.add(ranges.get(i).low().subtract(ranges.get(i - 1).high()));
        }
        gaps.sort(Comparator.reverseOrder());
        return closeGaps(ranges, gaps.get(MOST_RANGES / 2));
    }

    private static List<SumRange> closeGaps(List<SumRange> ascending, BigInteger widest) {
        List<SumRange> merged = new ArrayList<>();
        for (SumRange range : ascending) {
            int last = merged.size() - 1;
            if (last >= 0 && range.low().subtract(merged.get(last).high()).compareTo(widest) <= 0) {
                SumRange before = merged.get(last);
                merged.set(last, new SumRange(before.low(), before.high().max(range.high())));
            } else {
                merged.add(range);
            }
        }
        return merged;
    }
}
