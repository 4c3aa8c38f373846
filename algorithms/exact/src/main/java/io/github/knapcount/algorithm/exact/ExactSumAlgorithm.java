package io.github.knapcount.algorithm.exact;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.sums.Masses;
import io.github.knapcount.numerics.sums.SumList;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The tail of a sum by meeting in the middle: the distinct sums of two halves of the variables
 * are listed, and joined in one pass. Whole masses give every digit. Other masses are all positive, so their rounding
 * errors only add up. The cost is about the outcomes times the distinct sums of a half.
 *
 * <p>Source: Horowitz and Sahni, "Computing Partitions with Applications to the Knapsack Problem", Journal of the ACM
 * 21(2), 1974, doi:10.1145/321812.321823.
 */
public final class ExactSumAlgorithm implements SumAlgorithm {
    private static final double LIMB_SECONDS = 2e-9;

    /** No more copies than this are added one at a time. */
    private static final long MOST_COPIES = 1_000_000;

    /** Which half each copy of a variable goes to, in order, and what that is predicted to cost. */
    private record Halves(BitSet second, double seconds, double bytes) {}

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "lists the distinct sums: for small values, or few variables";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    public Count mass(SumProblem problem, Context context) {
        Halves halves = plan(problem);
        if (halves == null) {
            throw new ResourceLimitException(
                    "exact cannot list the sums of these variables in ten minutes; ask for an inequality with the algorithm auto, for an estimate with a guarantee");
        }
        if (halves.bytes() > (double) context.memoryBudget()) {
            throw ResourceLimitException.memory(
                    "exact needs about " + (long) (halves.bytes() / 0x1p20) + " MB to list the sums, and has "
                            + (context.memoryBudget() >> 20) + " MB; raise the heap size (-Xmx)");
        }
        context.report("method", "meet-in-the-middle");
        Count mass = problem.sum().hasWholeMasses()
                ? join(problem, halves, Masses.WHOLE, context)
                : join(problem, halves, Masses.REAL, context);
        if (!mass.isWithin(context.accuracy().epsilon())) {
            throw new ResourceLimitException(
                    "exact adds these probabilities or masses in double precision, which cannot reach this "
                            + "epsilon; raise it");
        }
        return mass;
    }

    @Override
    public OptionalDouble forecastSeconds(SumProblem problem, Context context) {
        Halves halves = plan(problem);
        return halves == null || halves.bytes() > (double) context.memoryBudget()
                ? OptionalDouble.empty()
                : OptionalDouble.of(halves.seconds());
    }

    private static <M> Count join(SumProblem problem, Halves halves, Masses<M> masses, Context context) {
        List<SumList<M>> lists = new ArrayList<>(Collections.nCopies(2, SumList.empty(masses)));
        context.forEach(2, side -> {
            for (int variable = 0, copy = 0; variable < problem.sum().variables(); variable++) {
                for (long left = problem.sum().copies(variable); left > 0; left--) {
                    if (halves.second().get(copy++) == (side == 1)) {
                        lists.set(side, lists.get(side).plus(problem, variable, context));
                    }
                }
            }
        });
        SumList<M> first = lists.get(0);
        SumList<M> second = lists.get(1);
        M total = masses.of(0);
        M partners = masses.of(0);
        for (int i = first.size() - 1, j = 0; i >= 0; i--) {
            context.checkpoint();
            BigInteger room = problem.threshold().subtract(first.value(i));
            for (; j < second.size() && second.value(j).compareTo(room) <= 0; j++) {
                partners = masses.plus(partners, second.mass(j));
            }
            total = masses.plus(total, masses.times(first.mass(i), partners));
        }
        return masses.count(total, first.operations() + second.operations() + first.size() + second.size() + 1);
    }

    /** Gives each copy to the half with fewer sums. Returns null as soon as the time is out of reach. */
    private static @Nullable Halves plan(SumProblem problem) {
        IndependentSum sum = problem.sum();
        BitSet second = new BitSet();
        double[] sizes = {1, 1};
        double[] reaches = new double[2];
        double[] bits = new double[2];
        double seconds = 0;
        for (int variable = 0, copy = 0; variable < sum.variables(); variable++) {
            int outcomes = sum.firstOutcome(variable + 1) - sum.firstOutcome(variable);
            double width =
                    sum.integerValues().get(sum.firstOutcome(variable + 1) - 1).doubleValue();
            double massBits = sum.hasWholeMasses() ? massBits(sum, variable) : 0;
            int[] added = new int[2];
            for (long left = sum.copies(variable); left > 0; left--) {
                int side = sizes[1] < sizes[0] || (sizes[1] == sizes[0] && bits[1] < bits[0]) ? 1 : 0;
                second.set(copy++, side == 1);
                bits[side] += massBits;
                seconds += sizes[side]
                        * SumList.stepsPerSum(outcomes)
                        * (SumList.STEP_SECONDS + bits[side] / Long.SIZE * LIMB_SECONDS);
                if (seconds > ExactAlgorithm.MAX_SECONDS || copy > MOST_COPIES) {
                    return null;
                }
                // The order of a variable's copies does not matter, so c of them have at most C(c + k - 1, c) sums.
                added[side]++;
                reaches[side] =
                        Math.min(reaches[side] + width, problem.threshold().doubleValue());
                sizes[side] = Math.min(reaches[side] + 1, sizes[side] * (added[side] + outcomes - 1) / added[side]);
            }
        }
        double limbs = bits[0] / Long.SIZE * (bits[1] / Long.SIZE);
        seconds += (sizes[0] + sizes[1]) * (SumList.STEP_SECONDS + limbs * LIMB_SECONDS);
        double bytes = sizes[0] * (SumList.SUM_BYTES + bits[0] / 2) + sizes[1] * (SumList.SUM_BYTES + bits[1] / 2);
        return seconds > ExactAlgorithm.MAX_SECONDS ? null : new Halves(second, seconds, bytes);
    }

    private static double massBits(IndependentSum sum, int variable) {
        double total = 0;
        for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
            total += sum.mass(outcome);
        }
        return Math.log(total) / Math.log(2);
    }
}
