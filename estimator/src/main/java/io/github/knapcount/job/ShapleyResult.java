package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.spi.Swings;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Derives the Shapley–Shubik values from their numerators. */
final class ShapleyResult implements ShapleyValues {
    private static final int LISTED = 8;

    private final List<Count> numerators;
    private final BigInteger denominator;
    private final Count divisor;
    private final Guarantee guarantee;

    ShapleyResult(List<Count> numerators, BigInteger denominator) {
        boolean exact = numerators.stream().allMatch(count -> count.exact().isPresent());
        guarantee = exact ? Guarantee.EXACT : Guarantee.CERTIFIED;
        BigInteger common = exact
                ? numerators.stream()
                        .map(count -> count.exact().orElseThrow())
                        .distinct()
                        .reduce(denominator, BigInteger::gcd)
                : BigInteger.ONE;
        this.numerators = common.equals(BigInteger.ONE)
                ? numerators
                : numerators.stream()
                        .map(count -> Count.exactly(count.exact().orElseThrow().divide(common)))
                        .toList();
        this.denominator = denominator.divide(common);
        divisor = Count.exactly(this.denominator);
    }

    @Override
    public Guarantee guarantee() {
        return guarantee;
    }

    @Override
    public int voters() {
        return numerators.size();
    }

    @Override
    public double shapley(int voter) {
        return Math.min(1, value(voter).estimate().doubleValue());
    }

    @Override
    public double shapleyLower(int voter) {
        double lower = value(voter).lower().doubleValue();
        return lower <= Double.MIN_NORMAL ? 0 : lower;
    }

    @Override
    public double shapleyUpper(int voter) {
        Count value = value(voter);
        return value.upper().isZero()
                ? 0
                : Math.min(1, Math.max(Double.MIN_NORMAL, value.upper().doubleValue()));
    }

    @Override
    public Optional<BigInteger> numerator(int voter) {
        return numerators.get(voter).exact();
    }

    @Override
    public BigInteger denominator() {
        return denominator;
    }

    @Override
    public double relativeHalfWidth() {
        return Swings.relativeHalfWidth(numerators);
    }

    @Override
    public String toString() {
        return "Shapley-Shubik values "
                + IntStream.range(0, Math.min(voters(), LISTED))
                        .mapToObj(this::shapley)
                        .toList() + (voters() > LISTED ? " and " + (voters() - LISTED) + " more" : "") + " ("
                + guarantee + ")";
    }

    private Count value(int voter) {
        Count numerator = numerators.get(voter);
        return denominator.equals(BigInteger.ONE) ? numerator : Intervals.dividedBy(numerator, divisor);
    }
}
