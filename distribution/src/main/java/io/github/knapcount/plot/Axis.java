package io.github.knapcount.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * The name and the ticks of an axis. Places on it run from 0 to 1, since neither thresholds nor counts need fit a double.
 *
 * @param scale turns a coordinate into a place
 */
record Axis(String name, List<Tick> ticks, DoubleUnaryOperator scale) {
    private static final double MARGIN = 0.04;

    /** Where the positive numbers start on a logarithmic axis that also has a line for 0. */
    private static final double ABOVE_ZERO = 0.12;

    private static final int MOST_TICKS = 9;

    /** How many characters fit side by side under a chart. */
    private static final int ROOM = 90;

    private static final int LONGEST_TICK = 20;
    private static final int MOST_PLAIN_ZEROS = 8;

    record Tick(double place, String label) {}

    /** Returns a linear axis. Its coordinates are given by {@link #share}. */
    static Axis linear(String name, BigDecimal low, BigDecimal high) {
        DoubleUnaryOperator scale = share -> MARGIN + (1 - 2 * MARGIN) * share;
        BigDecimal width = high.subtract(low);
        BigDecimal step = roundStep(width, MOST_TICKS);
        BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        int length = Math.max(label(first).length(), label(first.add(step)).length());
        // Labels that differ only in their last digits are given as distances from the first.
        BigDecimal origin = length > LONGEST_TICK ? first : BigDecimal.ZERO;
        if (length <= LONGEST_TICK) {
            step = roundStep(width, Math.min(MOST_TICKS, ROOM / (length + 2)));
            first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        }
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value = first; value.compareTo(high) <= 0; value = value.add(step)) {
            ticks.add(new Tick(scale.applyAsDouble(share(value, low, high)), label(value.subtract(origin))));
        }
        String shift = origin.signum() == 0 ? "" : (origin.signum() > 0 ? ", minus " : ", plus ") + label(origin.abs());
        return new Axis(name + shift, ticks, scale);
    }

    /** Returns how far a value has come from {@code low} towards {@code high}. */
    static double share(BigDecimal value, BigDecimal low, BigDecimal high) {
        return value.subtract(low)
                .divide(high.subtract(low), MathContext.DECIMAL64)
                .doubleValue();
    }

    /**
     * Returns a logarithmic axis that holds some decimal logarithms, which are its coordinates. If one is that of 0, the
     * axis starts with a line for it.
     */
    static Axis logarithmic(String name, List<Double> logarithms) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean zero = false;
        for (double logarithm : logarithms) {
            if (Double.isInfinite(logarithm)) {
                zero = true;
            } else {
                least = Math.min(least, logarithm);
                most = Math.max(most, logarithm);
            }
        }
        double high = least > most ? 0 : most;
        // Over half a decade there is always a tick.
        double low = Math.min(least, high - 0.5);
        double start = zero ? ABOVE_ZERO : MARGIN;
        DoubleUnaryOperator scale = logarithm ->
                Double.isInfinite(logarithm) ? MARGIN : start + (1 - MARGIN - start) * (logarithm - low) / (high - low);
        List<Tick> ticks = new ArrayList<>(zero ? List.of(new Tick(MARGIN, "0")) : List.of());
        long step = Math.max(
                1, roundStep(BigDecimal.valueOf(high - low), MOST_TICKS).longValue());
        double allowance = (high - low) * MARGIN / 2;
        for (long decade = Math.floorDiv((long) Math.floor(low), step) * step;
                decade <= high + allowance;
                decade += step) {
            for (int digit : high - low < 3 ? List.of(1, 2, 5) : List.of(1)) {
                double logarithm = (double) decade + Math.log10(digit);
                if (logarithm >= low - allowance && logarithm <= high + allowance) {
                    ticks.add(new Tick(scale.applyAsDouble(logarithm), power(digit, decade)));
                }
            }
        }
        return new Axis(name + " (log scale)", ticks, scale);
    }

    double place(double coordinate) {
        return scale.applyAsDouble(coordinate);
    }

    /** Returns the least of 1, 2 and 5 times a power of ten that covers a positive width in so many steps. */
    static BigDecimal roundStep(BigDecimal width, int steps) {
        BigDecimal least = width.divide(BigDecimal.valueOf(steps), new MathContext(1, RoundingMode.CEILING));
        int digit = least.unscaledValue().intValueExact();
        return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, least.scale());
    }

    /** Writes all digits of a number, with an exponent instead of many zeros. */
    static String label(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        long exponent = shortest.precision() - 1L - shortest.scale();
        if (shortest.scale() < -MOST_PLAIN_ZEROS || exponent < -MOST_PLAIN_ZEROS / 2) {
            return new BigDecimal(shortest.unscaledValue(), shortest.precision() - 1).toPlainString() + "e" + exponent;
        }
        StringBuilder text = new StringBuilder(shortest.abs().toPlainString());
        for (int comma = (int) exponent - 2; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return (number.signum() < 0 ? "-" : "") + text;
    }

    private static String power(int digit, long decade) {
        if (decade >= -3 && decade <= 5) {
            return label(BigDecimal.valueOf(digit, (int) -decade));
        }
        return (digit == 1 ? "" : digit + "×") + "10^" + String.format(Locale.ROOT, "%,d", decade);
    }
}
