package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The terms of any sum, by multiplying the variables' factors. A variable is shifted by its likeliest value, the
 * <em>anchor</em>, so that only the probability of its other outcomes is rotated, and gathers the errors of rotating.
 */
final class SumTerms implements TermSource {
    private static final double OUTCOME_SECONDS = 3e-9;
    private static final double START_SECONDS = 80e-9;
    private static final double TERM_SECONDS = 60e-9;
    private static final int LEAST_BLOCK = 8;
    private static final int TASK_OUTCOMES = 1 << 16;

    /** Rotating may cause this many times the error of a shortcut. Like the constants above, it affects time only. */
    private static final double ROTATION_SHARE = 30;

    /** A complex product. Repeated squaring errs no more than multiplying copy by copy. */
    private static final double PRODUCT_UNITS = 3;

    private final TiltedSum tilted;
    private final IndependentSum sum;
    private final Period period;
    private final WorkMeter meter;
    private final Context context;
    private final int[] anchors;
    private final int tasks;
    private final int block;
    private final double termSeconds;

    /** Twice T', less twice the anchors' sum. */
    private final BigInteger twiceOffset;

    /** The error of a product before any rotation, and the probability that is rotated, over all copies. */
    private double fixedUnits;

    private double rotated;

    SumTerms(TiltedVariables variables, Period period, double tolerance, WorkMeter meter, Context context) {
        tilted = variables.tilted;
        sum = tilted.sum;
        this.period = period;
        this.meter = meter;
        this.context = context;
        anchors = new int[sum.variables()];
        BigInteger offset = variables.problem.threshold();
        for (int variable = 0; variable < anchors.length; variable++) {
            anchors[variable] = anchor(variable);
            if (anchors[variable] > sum.firstOutcome(variable)) {
                BigInteger value = sum.integerValues().get(anchors[variable]);
                offset = offset.subtract(
                        sum.copies(variable) == 1 ? value : value.multiply(BigInteger.valueOf(sum.copies(variable))));
            }
        }
        twiceOffset = offset.shiftLeft(1).add(BigInteger.ONE);
        tasks = Math.min(anchors.length, sum.firstOutcome(anchors.length) / TASK_OUTCOMES + 1);
        double affordable = ROTATION_SHARE * tolerance / (rotated * DistinctCoins.STEP_UNITS * Outward.UNIT);
        block = (int) Math.max(LEAST_BLOCK, Math.min(DistinctCoins.BLOCK, affordable));
        termSeconds = termSeconds(sum);
    }

    static double termSeconds(IndependentSum sum) {
        double steps = sum.firstOutcome(sum.variables());
        for (int variable = 0; variable < sum.variables(); variable++) {
            steps += Long.SIZE - 1 - Long.numberOfLeadingZeros(sum.copies(variable));
        }
        return TERM_SECONDS + steps * OUTCOME_SECONDS;
    }

    @Override
    public void plan(TermScreen.Run run, List<Piece> pieces) {
        double terms = (double) (run.last() - run.first() + 1);
        meter.charge(terms * termSeconds + Math.ceil(terms / block) * sum.firstOutcome(anchors.length) * START_SECONDS);
        Stretch.cut(run, block, this::evaluate, pieces);
    }

    /** Evaluates a few terms, each with a bound on its error. */
    Terms evaluate(long first, int count) {
        Terms terms = period.turned(twiceOffset, first, count);
        Terms[] parts = new Terms[tasks];
        context.forEach(tasks, task -> parts[task] = product(task, first, count));
        for (Terms part : parts) {
            terms.multiply(part.re, part.im, 1);
        }
        // A rotated part starts with the error of a step and a product, and gains a step's for each term.
        double units = fixedUnits
                + rotated * (count + 1) * DistinctCoins.STEP_UNITS
                + DistinctCoins.STEP_UNITS
                + tasks * PRODUCT_UNITS;
        // Factors of modulus at most 1 with errors xᵢ have a product that errs by at most e^(Σxᵢ) - 1.
        Arrays.fill(terms.error, Outward.above(Math.expm1(units * Outward.UNIT)));
        return terms;
    }

    private Terms product(int task, long first, int count) {
        Terms product = new Terms(first, count);
        Arrays.fill(product.re, 1);
        double[] re = new double[count];
        double[] im = new double[count];
        int end = (int) ((long) anchors.length * (task + 1) / tasks);
        for (int variable = (int) ((long) anchors.length * task / tasks); variable < end; variable++) {
            int anchor = anchors[variable];
            Arrays.fill(re, tilted.probability(anchor));
            Arrays.fill(im, 0);
            long anchorStart = phase(anchor, first);
            long anchorStep = phase(anchor, 1);
            for (int outcome = sum.firstOutcome(variable); outcome < sum.firstOutcome(variable + 1); outcome++) {
                if (outcome != anchor && tilted.probability(outcome) > 0) {
                    Terms.addTurning(
                            tilted.probability(outcome),
                            phase(outcome, first) - anchorStart,
                            phase(outcome, 1) - anchorStep,
                            re,
                            im);
                }
            }
            product.multiply(re, im, sum.copies(variable));
        }
        return product;
    }

    private long phase(int outcome, long k) {
        return period.phase(sum.integerValues(), outcome, k);
    }

    /** Finds a variable's anchor, and records its errors. */
    private int anchor(int variable) {
        int first = sum.firstOutcome(variable);
        int end = sum.firstOutcome(variable + 1);
        int anchor = first;
        double others = 0;
        for (int outcome = first + 1; outcome < end; outcome++) {
            others += Math.min(tilted.probability(outcome), tilted.probability(anchor));
            anchor = tilted.probability(outcome) > tilted.probability(anchor) ? outcome : anchor;
        }
        double copies = (double) sum.copies(variable);
        rotated += copies * others;
        // Each outcome gives a unit to the probabilities, and one to each part of their sum.
        fixedUnits += copies * (3.0 * (end - first) + PRODUCT_UNITS);
        return anchor;
    }
}
