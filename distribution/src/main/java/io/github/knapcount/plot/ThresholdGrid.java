package io.github.knapcount.plot;

import io.github.knapcount.sums.SumSpan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Chooses round, evenly spaced thresholds that cover the bulk of a sum, its tail and the user's own thresholds. */
public final class ThresholdGrid {
    private static final int MOST_STEPS = 100;

    /** How many deviations the grid reaches into the tail, and to the other side, where the curve soon becomes flat. */
    private static final BigDecimal TAIL_DEVIATIONS = BigDecimal.valueOf(6);

    private static final BigDecimal FLAT_DEVIATIONS = BigDecimal.valueOf(3);

    /** A skewed sum has a tail that its deviation does not show. */
    private static final BigDecimal TAIL_JUMPS = BigDecimal.valueOf(2);

    private static final BigDecimal BEYOND_MARK = new BigDecimal("1.25");

    private ThresholdGrid() {}

    /** Returns at least two thresholds, ascending. */
    public static List<BigDecimal> of(TailFunction function, List<BigDecimal> marked) {
        SumSpan span = function.span();
        BigDecimal tail =
                span.deviation().multiply(TAIL_DEVIATIONS).add(span.jump().multiply(TAIL_JUMPS));
        BigDecimal flat = span.deviation().multiply(FLAT_DEVIATIONS).max(span.jump());
        for (BigDecimal mark : marked) {
            BigDecimal reach = mark.subtract(span.mean()).multiply(BEYOND_MARK);
            tail = tail.max(reach.abs());
            flat = flat.max(function.rising() ? reach : reach.negate());
        }
        BigDecimal low = span.mean().subtract(function.rising() ? tail : flat).max(span.least());
        BigDecimal high = span.mean().add(function.rising() ? flat : tail).min(span.most());
        if (low.compareTo(high) >= 0) {
            low = low.subtract(span.unit());
            high = high.add(span.unit());
        }
        BigDecimal step = Axis.roundStep(high.subtract(low), MOST_STEPS).max(Axis.roundStep(span.unit(), 1));
        List<BigDecimal> thresholds = new ArrayList<>();
        BigDecimal last = high.divide(step, 0, RoundingMode.CEILING);
        for (BigDecimal steps = low.divide(step, 0, RoundingMode.FLOOR);
                steps.compareTo(last) <= 0;
                steps = steps.add(BigDecimal.ONE)) {
            thresholds.add(steps.multiply(step));
        }
        return thresholds;
    }
}
