package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.sums.SumList;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Which variables share a table, and the first step. All of it affects time only.
 *
 * @param blocks each the variables whose sums are listed together
 */
record GridPlan(List<Block> blocks, BigInteger step, double seconds) {
    static final double MAX_SECONDS = 600;

    private static final int[] BLOCK_BITS = {4, 8, 12, 16};
    private static final double CELL_SECONDS = 60e-9;
    private static final double START_SECONDS = 0.1;
    private static final double CELL_BYTES = 120;
    private static final double MOST_CELLS = 1 << 28;

    /** With more variables than this, no table can be fine enough in the time allowed, unless it is very short. */
    private static final int MOST_VARIABLES = 100_000;

    /** Variables {@code from} to {@code to - 1}, with the number of copies of the whole block. */
    record Block(int from, int to, long copies, double width) {
        double merges() {
            return Long.SIZE - Long.numberOfLeadingZeros(copies) + Long.bitCount(copies) - 1.0;
        }
    }

    static OptionalDouble forecastSeconds(SumProblem problem, Context context) {
        if (problem.sum().variables() > MOST_VARIABLES) {
            return OptionalDouble.empty();
        }
        GridPlan plan = cheapest(problem, context);
        return plan.seconds <= MAX_SECONDS && fitsMemory(problem, plan.step, context)
                ? OptionalDouble.of(plan.seconds)
                : OptionalDouble.empty();
    }

    static GridPlan cheapest(SumProblem problem, Context context) {
        TiltedSum tilted = new TiltedSum(problem, false, context);
        double spread = Math.max(tilted.deviation(), tilted.threshold() - tilted.mean());
        double drift = Math.min(1, StepRefiner.allowedDrift(tilted.theta(), spread, context));
        GridPlan best = of(problem, BLOCK_BITS[0], drift);
        for (int bits : BLOCK_BITS) {
            GridPlan plan = of(problem, bits, drift);
            best = plan.seconds < best.seconds ? plan : best;
        }
        return best;
    }

    static boolean fitsMemory(SumProblem problem, BigInteger step, Context context) {
        double cells = problem.threshold().divide(step).doubleValue();
        return cells <= MOST_CELLS && cells * CELL_BYTES <= (double) context.memoryBudget();
    }

    /** Predicts the time of multiplying the tables in pairs. The last product is needed at two cells only. */
    static double tableSeconds(SumProblem problem, List<Block> blocks, BigInteger step) {
        double cells = problem.threshold().divide(step).doubleValue() + 1;
        double total = 0;
        Deque<Double> widths = new ArrayDeque<>();
        for (Block block : blocks) {
            widths.add(Math.min(1, block.width() * (double) block.copies()));
            total += block.merges() * widths.getLast();
        }
        while (widths.size() > 2) {
            widths.add(Math.min(1, widths.remove() + widths.remove()));
            total += 2 * widths.getLast();
        }
        return total * cells * CELL_SECONDS;
    }

    /** Takes what all roundings together may take off, as a share of the threshold. */
    private static GridPlan of(SumProblem problem, int bits, double drift) {
        IndependentSum sum = problem.sum();
        int shift = problem.threshold().bitLength();
        double threshold = Weights.of(problem.threshold()).getScaled(0, shift);
        List<Block> blocks = new ArrayList<>();
        double roundings = 0;
        double steps = 0;
        for (int from = 0, to = 0; from < sum.variables(); from = to) {
            double size = 1;
            double width = 0;
            for (; to < sum.variables() && sum.copies(to) == sum.copies(from); to++) {
                int outcomes = sum.firstOutcome(to + 1) - sum.firstOutcome(to);
                if (to > from && size * outcomes > 1 << bits) {
                    break;
                }
                steps += size * SumList.stepsPerSum(outcomes);
                size *= outcomes;
                width += sum.integerValues().getScaled(sum.firstOutcome(to + 1) - 1, shift) / threshold;
            }
            blocks.add(new Block(from, to, sum.copies(from), width));
            roundings += (double) sum.copies(from);
        }
        // A step of s takes off at most s - 1.
        BigInteger step = new BigDecimal(problem.threshold())
                .multiply(new BigDecimal(drift / roundings))
                .toBigInteger()
                .add(BigInteger.ONE);
        return new GridPlan(
                blocks, step, START_SECONDS + steps * SumList.STEP_SECONDS + tableSeconds(problem, blocks, step));
    }
}
