package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;

/**
 * Certified counts of k items among n, from a table by size and rounded weight. See {@code docs/sizes.md}.
 *
 * <p>Weights are rounded down to a step. Any k items lose between the k least and the k largest remainders, so one table
 * gives both bounds, and the step shrinks until ε holds. The table has about k²θT/2ε cells. It suits a small k, or a small
 * n, where a Fourier series cannot skip terms.
 */
public final class GridSizedAlgorithm implements SizedAlgorithm {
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
    public Count count(SizedKnapsack knapsack, Context context) {
        StepRefiner refiner = new StepRefiner(context);
        if (!SizeTable.suits(knapsack)) {
            throw new ResourceLimitException(
                    "grid takes only choices of so many items that number under 1e300; choose the algorithm auto");
        }
        double seconds = 0;
        for (BigInteger step = firstStep(knapsack, context); ; ) {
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
        if (!SizeTable.suits(knapsack)) {
            return OptionalDouble.empty();
        }
        BigInteger step = firstStep(knapsack, context);
        return SizeTable.fitsMemory(knapsack, step, context)
                ? OptionalDouble.of(new SizeTable(knapsack, step).seconds())
                : OptionalDouble.empty();
    }

    /** The k largest of n remainders exceed the k least by about k (1 - k/n) steps. */
    private static BigInteger firstStep(SizedKnapsack knapsack, Context context) {
        SizedTilt tilt = new SizedTilt(knapsack, false, context);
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
