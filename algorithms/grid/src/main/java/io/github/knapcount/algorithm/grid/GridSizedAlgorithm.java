package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Certified counts of k items among n, from a table by size and rounded weight. See {@code docs/theory/sizes.md}.
 *
 * <p>Weights are rounded down to a step. Any k items lose between the k least and the k largest remainders, so one table
 * gives both bounds, and the step shrinks until ε holds. The table has about k²θT/2ε cells. It suits a small k, or a small
 * n, where a Fourier series cannot skip terms. For a small k among very many items, {@link TupleSeries} is quicker.
 */
public final class GridSizedAlgorithm implements SizedAlgorithm {

    /** No series is quicker than a table that takes this long. */
    private static final double QUICK_SECONDS = 0.25;

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "proven bounds from a rounded table, for a small size or few items";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Set<Class<? extends Plugin>> componentKinds() {
        return Set.of(Convolution.class);
    }

    @Override
    public Count count(SizedKnapsack knapsack, Context context) {
        StepRefiner refiner = new StepRefiner(context);
        SizedTilt tilt = new SizedTilt(knapsack, false, context);
        double tableSeconds = tableSeconds(knapsack, tilt, context);
        if (tableSeconds > QUICK_SECONDS) {
            TupleSeries series = new TupleSeries(knapsack, tilt, context);
            if (series.forecastSeconds().orElse(Double.POSITIVE_INFINITY) < tableSeconds) {
                return series.count();
            }
        }
        if (!SizeTable.suits(knapsack)) {
            throw new ResourceLimitException(
                    "grid cannot count subsets of this size among these items; choose the algorithm auto");
        }
        double seconds = 0;
        for (BigInteger step = firstStep(knapsack, tilt, context); ; ) {
            refiner.admit(seconds, SizeTable.fitsMemory(knapsack, step, context));
            SizeTable table = new SizeTable(knapsack, step);
            seconds += table.seconds();
            refiner.admit(seconds, true);
            Count bounds = table.enclose(context);
            if (refiner.accepts(bounds)) {
                return bounds;
            }
            step = refiner.finer(step, bounds);
        }
    }

    @Override
    public OptionalDouble forecastSeconds(SizedKnapsack knapsack, Context context) {
        if (!knapsack.hasUnitSizes() || knapsack.totalSize() > TupleSeries.MOST_CHOSEN) {
            return OptionalDouble.empty();
        }
        SizedTilt tilt = new SizedTilt(knapsack, false, context);
        double seconds = tableSeconds(knapsack, tilt, context);
        if (seconds > QUICK_SECONDS) {
            seconds = Math.min(
                    seconds,
                    new TupleSeries(knapsack, tilt, context).forecastSeconds().orElse(seconds));
        }
        return Double.isFinite(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }

    /** Is infinite if no table can do. */
    private static double tableSeconds(SizedKnapsack knapsack, SizedTilt tilt, Context context) {
        if (!SizeTable.suits(knapsack)) {
            return Double.POSITIVE_INFINITY;
        }
        BigInteger step = firstStep(knapsack, tilt, context);
        return SizeTable.fitsMemory(knapsack, step, context)
                ? new SizeTable(knapsack, step).seconds()
                : Double.POSITIVE_INFINITY;
    }

    /** The k largest of n remainders exceed the k least by about k (1 - k/n) steps. */
    private static BigInteger firstStep(SizedKnapsack knapsack, SizedTilt tilt, Context context) {
        double drift = StepRefiner.allowedDrift(
                tilt.theta(), Math.max(tilt.deviation(), tilt.capacity() - tilt.mean()), context);
        double size = (double) knapsack.totalSize();
        double step = Math.min(1, drift / (size * (1 - size / knapsack.items())));
        return new BigDecimal(step)
                .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(tilt.shift())))
                .toBigInteger()
                .add(BigInteger.ONE);
    }
}
