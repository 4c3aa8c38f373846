package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.List;

/**
 * Sums a series once for each of some voters, with that voter left out, and once for all voters together. Leaving out a
 * voter divides each term by 1 + z, where z = q e^(-iωW) and q is the voter's tilted odds.
 */
final class SwingSums implements FourierSeries.Consumer {
    /** The predicted time of one term for one voter. */
    static final double TERM_SECONDS = 8e-9;

    /** The tasks share the terms, and within a block of terms the voters. These numbers affect time only. */
    private static final int MOST_TASKS = 64;

    private static final int SUMS_OF_ALL_TASKS = 1 << 20;
    private static final int VOTERS_A_TASK = 2048;

    /**
     * The absolute error of z. With x = -ln q, its modulus e^-x has 3x + 3 units, which is at most 3 absolutely. The first
     * turn errs no more than each further step.
     */
    private static final double Z_ERROR = Outward.error(3 + DistinctCoins.STEP_UNITS * DistinctCoins.BLOCK);

    /**
     * With n = |1 + z|², the quotient 1/(1 + z) errs by at most this over n. The error of z moves it by just over
     * Z_ERROR / n, and its own half a dozen roundings by far less than that again.
     */
    private static final double QUOTIENT_ERROR = 2 * Z_ERROR;

    /** From this n on, |1 + z| is over 10^5 times its error. Below it, the term is bounded by 1 instead. */
    private static final double LEAST_NORM = 1e-14;

    /** What {@link SwingPass} adds when it combines two sums: a difference, a quotient, a sum, and one to spare. */
    private static final double COMBINING_UNITS = 4;

    /** Each array has an entry for each voter, and a last one for the whole series. */
    final double[] estimates;

    final double[] radii;

    /** Bounds the errors of the estimate and of the radius together, apart from the skipped terms. */
    final double[] errors;

    private final FourierSeries series;
    private final Weights voters;
    private final double[] odds;
    private final Context context;
    private final double summationError;

    private SwingSums(FourierSeries series, Weights voters, double[] odds, Context context) {
        this.series = series;
        this.voters = voters;
        this.odds = odds;
        this.context = context;
        estimates = new double[odds.length + 1];
        radii = new double[estimates.length];
        errors = new double[estimates.length];
        // A term is a coefficient in two complex products, and passes through the sums of a block, a task and all.
        summationError = Outward.error(Kernel.LOCAL_UNITS
                + 2 * 3
                + DistinctCoins.BLOCK
                + (double) series.openTerms()
                + MOST_TASKS
                + COMBINING_UNITS);
    }

    static SwingSums of(FourierSeries series, TiltedItems items, Weights voters, Context context) {
        double[] odds = new double[voters.size()];
        for (int voter = 0; voter < odds.length; voter++) {
            odds[voter] = items.odds(voters.getScaled(voter, items.shift));
        }
        SwingSums total = new SwingSums(series, voters, odds, context);
        total.accept(Terms.zeroth());
        int tasks = Math.max(2, Math.min(MOST_TASKS, SUMS_OF_ALL_TASKS / odds.length));
        List<SwingSums> parts = series.evaluate(tasks, () -> new SwingSums(series, voters, odds, context));
        for (SwingSums part : parts) {
            for (int i = 0; i <= odds.length; i++) {
                total.estimates[i] += part.estimates[i];
                total.radii[i] += part.radii[i];
                total.errors[i] += part.errors[i];
            }
        }
        return total;
    }

    @Override
    public void accept(Terms terms) {
        Block block = new Block(terms);
        block.add(odds.length, 0, 0, 0);
        context.forEach((odds.length - 1) / VOTERS_A_TASK + 1, task -> {
            int end = (int) Math.min(odds.length, (task + 1L) * VOTERS_A_TASK);
            for (int voter = task * VOTERS_A_TASK; voter < end; voter++) {
                long upper = series.period.turnsWord(voters, voter, 0);
                long lower = series.period.turnsWord(voters, voter, 1);
                long step = terms.count() == 1 ? 0 : Period.phase(1, upper, lower);
                block.add(voter, odds[voter], Period.phase(terms.first, upper, lower), step);
            }
        });
    }

    /** Some consecutive terms, times the kernel's two coefficients. */
    private final class Block {
        private final double[] estimateRe;
        private final double[] estimateIm;
        private final double[] radiusRe;
        private final double[] radiusIm;
        private final double[] sizes;
        private final double[] ownErrors;

        Block(Terms terms) {
            int count = terms.count();
            estimateRe = new double[count];
            estimateIm = new double[count];
            radiusRe = new double[count];
            radiusIm = new double[count];
            sizes = new double[count];
            ownErrors = new double[count];
            for (int j = 0; j < count; j++) {
                Kernel.Coefficients at = series.kernel.at(terms.first + j);
                estimateRe[j] = at.estimateRe() * terms.re[j] - at.estimateIm() * terms.im[j];
                estimateIm[j] = at.estimateRe() * terms.im[j] + at.estimateIm() * terms.re[j];
                radiusRe[j] = at.radiusRe() * terms.re[j] - at.radiusIm() * terms.im[j];
                radiusIm[j] = at.radiusRe() * terms.im[j] + at.radiusIm() * terms.re[j];
                sizes[j] = at.size();
                double modulus = Math.abs(terms.re[j]) + Math.abs(terms.im[j]);
                ownErrors[j] = at.size() * (terms.error[j] + modulus * (summationError + QUOTIENT_ERROR));
            }
        }

        /** Takes z's modulus, and its first phase and its step in 2^-64 turns. */
        void add(int voter, double modulus, long start, long step) {
            double stepRe = step == 0 ? 1 : Math.cos(Period.radians(step));
            double stepIm = step == 0 ? 0 : -Math.sin(Period.radians(step));
            double zRe = modulus * (start == step ? stepRe : Math.cos(Period.radians(start)));
            double zIm = modulus * (start == step ? stepIm : -Math.sin(Period.radians(start)));
            double estimate = 0;
            double radius = 0;
            double error = 0;
            for (int j = 0; j < sizes.length; j++) {
                double sumRe = 1 + zRe;
                double norm = sumRe * sumRe + zIm * zIm;
                if (norm < LEAST_NORM) {
                    error += sizes[j];
                } else {
                    double inverse = 1 / norm;
                    estimate += (estimateRe[j] * sumRe + estimateIm[j] * zIm) * inverse;
                    radius += (radiusRe[j] * sumRe + radiusIm[j] * zIm) * inverse;
                    // The quotient is at most 1/√n ≤ (1 + 1/n)/2 in modulus; the other half covers the error of n.
                    error += ownErrors[j] * (1 + inverse);
                }
                double turned = zRe * stepRe - zIm * stepIm;
                zIm = zRe * stepIm + zIm * stepRe;
                zRe = turned;
            }
            estimates[voter] += estimate;
            radii[voter] += radius;
            errors[voter] += error;
        }
    }
}
