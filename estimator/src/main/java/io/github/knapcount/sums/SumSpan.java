package io.github.knapcount.sums;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.sums.SumMoments;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;

/**
 * About where the values of a sum lie. It only steers the choice of thresholds.
 *
 * @param least no more than the least value
 * @param most no less than the largest, unless an item is unlimited
 * @param jump about the most that one variable changes the sum by
 * @param unit the least distance between two values
 */
public record SumSpan(
        BigDecimal least, BigDecimal most, BigDecimal mean, BigDecimal deviation, BigDecimal jump, BigDecimal unit) {
    private static final MathContext ROUGH = MathContext.DECIMAL64;

    /** Describes the weight of a random subset. */
    public static SumSpan ofSubsets(Instance items) {
        Weights weights = items.integerWeights();
        BigInteger least = BigInteger.ZERO;
        BigInteger squares = BigInteger.ZERO;
        for (int item = 0; item < weights.size(); item++) {
            BigInteger weight = weights.get(item);
            least = weight.signum() < 0 ? least.add(weight) : least;
            squares = squares.add(weight.multiply(weight));
        }
        return of(
                least,
                weights.total().subtract(least),
                weights.total().shiftRight(1),
                root(squares, 0.25),
                weights.max().max(weights.min().negate()),
                items.scale());
    }

    /** Describes the weight of a random subset of one size. */
    public static SumSpan ofSize(Instance items, int size) {
        Weights weights = items.integerWeights();
        int count = Math.max(1, weights.size());
        BigInteger n = BigInteger.valueOf(count);
        BigInteger k = BigInteger.valueOf(size);
        BigInteger rest = BigInteger.valueOf(weights.size() - (long) size);
        BigInteger total = weights.total();
        BigInteger squares = BigInteger.ZERO;
        for (int item = 0; item < weights.size(); item++) {
            squares = squares.add(weights.get(item).pow(2));
        }
        double share = (double) size / count;
        return of(
                weights.min().multiply(k).max(total.subtract(weights.max().multiply(rest))),
                weights.max().multiply(k).min(total.subtract(weights.min().multiply(rest))),
                total.multiply(k).divide(n),
                root(squares.multiply(n).subtract(total.pow(2)), share * (1 - share) / Math.max(1, count - 1)),
                weights.max().subtract(weights.min()),
                items.scale());
    }

    /** Describes a sum without an unlimited item. */
    public static SumSpan of(IndependentSum sum) {
        Optional<BigInteger> least = SumMoments.extreme(sum, false);
        if (least.isEmpty()) {
            BigInteger zero = BigInteger.ZERO;
            return of(zero, zero, zero, zero, zero, sum.scale());
        }
        BigInteger most = SumMoments.extreme(sum, true).orElseThrow();
        SumMoments moments = SumMoments.of(sum);
        BigInteger mean = moments.above(0);
        Weights values = sum.integerValues();
        return of(
                least.get(),
                most,
                mean.max(least.get()).min(most),
                moments.above(1).subtract(mean),
                values.max().max(values.min().negate()),
                sum.scale());
    }

    /** Describes a sum with an unlimited item, from its least value to a quarter beyond a capacity. */
    public static SumSpan upTo(IndependentSum sum, BigDecimal capacity) {
        BigInteger least = SumMoments.extreme(sum, false).orElse(BigInteger.ZERO);
        BigInteger room = capacity.scaleByPowerOfTen(sum.scale())
                .toBigInteger()
                .subtract(least)
                .max(BigInteger.ONE);
        BigInteger middle = least.add(room);
        return of(least, middle.add(room.shiftRight(2)), middle, room, room, sum.scale());
    }

    /** Describes the image of the sum. */
    public SumSpan mapped(LinearMap map) {
        return new SumSpan(
                map.apply(map.isIncreasing() ? least : most),
                map.apply(map.isIncreasing() ? most : least),
                map.apply(mean),
                map.stretch(deviation),
                map.stretch(jump),
                map.stretch(unit));
    }

    private static SumSpan of(
            BigInteger least, BigInteger most, BigInteger mean, BigInteger deviation, BigInteger jump, int scale) {
        return new SumSpan(
                new BigDecimal(least, scale),
                new BigDecimal(most, scale),
                new BigDecimal(mean, scale),
                new BigDecimal(deviation, scale),
                new BigDecimal(jump, scale),
                BigDecimal.valueOf(1, scale));
    }

    private static BigInteger root(BigInteger square, double factor) {
        return new BigDecimal(square, ROUGH)
                .multiply(BigDecimal.valueOf(factor))
                .sqrt(ROUGH)
                .toBigInteger();
    }
}
