package io.github.knapcount.permutation;

import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Arithmetic on lists of decimals. */
final class Decimals {
    private Decimals() {}

    static BigDecimal sum(List<BigDecimal> values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal value : values) {
            sum = sum.add(value);
        }
        return sum;
    }

    static List<BigDecimal> map(List<BigDecimal> values, UnaryOperator<BigDecimal> change) {
        List<BigDecimal> changed = new ArrayList<>(values);
        changed.replaceAll(change);
        return changed;
    }

    static List<BigDecimal> times(List<BigDecimal> values, BigDecimal factor) {
        return factor.compareTo(BigDecimal.ONE) == 0 ? values : map(values, factor::multiply);
    }

    static List<BigDecimal> joined(List<BigDecimal> first, List<BigDecimal> second) {
        List<BigDecimal> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    static BigDecimal half(BigDecimal value) {
        return value.signum() == 0 ? value : value.multiply(BigDecimal.valueOf(5, 1));
    }

    /** Returns the sum of the squared deviations from the mean, to sixteen digits. */
    static BigDecimal squaredDeviations(List<BigDecimal> values) {
        BigDecimal count = BigDecimal.valueOf(values.size());
        BigDecimal squares = sum(map(values, value -> value.multiply(value)));
        return squares.multiply(count).subtract(sum(values).pow(2)).divide(count, MathContext.DECIMAL64);
    }

    /** Returns the most decimals that a value, a radius or the slack has. */
    static int mostDecimals(TiedValues data) {
        int most = data.slack().signum() == 0 ? Integer.MIN_VALUE : data.slack().scale();
        for (BigDecimal value : joined(data.values(), data.radii())) {
            most = value.signum() == 0 ? most : Math.max(most, value.scale());
        }
        return most == Integer.MIN_VALUE ? 0 : most;
    }

    /** Returns the power of ten of the first digit. */
    static int exponent(BigDecimal value) {
        return value.precision() - 1 - value.scale();
    }
}
