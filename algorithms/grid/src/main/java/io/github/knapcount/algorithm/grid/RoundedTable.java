package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.SumList;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.math.BigInteger;

/**
 * The masses of some variables by their rounded sum.
 *
 * @param table the prefix sums of the masses, over {@code factor}
 * @param factor the mass of the sum 0, which keeps every cell at least 1
 * @param error a bound on the error in the logarithm of any cell times the factor
 * @param drift the most that rounding has taken off a sum
 */
record RoundedTable(CountTable table, Magnitude factor, double error, BigInteger drift) {
    /** A relative error of x moves a logarithm by less than this times x, for x up to 1/100. */
    private static final double LOGARITHM_PER_ERROR = 1.01;

    static RoundedTable of(SumList<Magnitude> sums, BigInteger step) {
        CountTable.Builder table =
                CountTable.builder(sums.value(sums.size() - 1).divide(step).intValueExact() + 1);
        Magnitude total = Magnitude.ZERO;
        BigInteger drift = BigInteger.ZERO;
        for (int i = 0; i < sums.size(); i++) {
            BigInteger[] cellAndRest = sums.value(i).divideAndRemainder(step);
            total = total.plus(sums.mass(i));
            table.set(cellAndRest[0].intValueExact(), total.dividedBy(sums.mass(0)));
            drift = drift.max(cellAndRest[1]);
        }
        double error = Outward.error(sums.operations() + sums.size() + 1) + CountTable.PRECISION;
        return new RoundedTable(table.build(), sums.mass(0), LOGARITHM_PER_ERROR * error, drift);
    }

    /** The relative errors of prefix sums multiply in a convolution, as summation by parts shows. */
    RoundedTable times(RoundedTable other, int cells, Convolution convolution, double tolerance, Context context) {
        int length = (int) Math.min(cells, table.length() + other.table.length() - 1L);
        CountTable product = convolution.convolve(table, other.table, length, tolerance, context);
        return new RoundedTable(
                product,
                factor.times(other.factor),
                error + other.error + LOGARITHM_PER_ERROR * (tolerance + Outward.UNIT),
                drift.add(other.drift));
    }

    /** Encloses the mass of the true sums up to a threshold, for these variables and the other's together. */
    Count enclose(RoundedTable other, BigInteger threshold, BigInteger step, Context context) {
        BigInteger sure = threshold.subtract(drift).subtract(other.drift);
        Magnitude lower = sure.signum() < 0
                ? Magnitude.ZERO
                : productAt(other, sure.divide(step).intValueExact(), context);
        Magnitude upper = productAt(other, threshold.divide(step).intValueExact(), context);
        // A step is exact or has one rounding. A product, the sum and the two factors add theirs.
        double allowance = Outward.above(error + other.error + Outward.error(table.length() + 6.0));
        return Count.certified(lower.times(Outward.expDown(-allowance)), upper.times(Outward.expUp(allowance)));
    }

    private Magnitude productAt(RoundedTable other, int cell, Context context) {
        context.checkpoint();
        Magnitude total = Magnitude.ZERO;
        for (int i = 0; i <= cell && i < table.length(); i++) {
            if (table.packed(i) != table.packed(i - 1)) {
                total = total.plus(table.prefix(i).minus(table.prefix(i - 1)).times(other.table.prefix(cell - i)));
            }
        }
        return total.times(factor).times(other.factor);
    }
}
