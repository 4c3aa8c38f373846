package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Certified swings for every voter from one series. The capacity should be at most half the total weight.
 *
 * <p>Voter i swings count₋ᵢ(T) - count₋ᵢ(T - Wᵢ) coalitions. With z = e^(-(θ + iω)Wᵢ), the two counts' terms are χ/(1 + z)
 * and χz/(1 + z). Their radii and their aliases add up to those of the whole count, so only the estimate, with terms
 * χ(1 - z)/(1 + z), differs from voter to voter. The cost is the terms evaluated times the distinct weights.
 */
final class SpectralSwings {
    private static final double TERM_SECONDS = 8e-9;
    private static final int TASKS = 8;

    /** Leaves room for the error of each voter's own sum. */
    private static final double AIM = 0.9;

    /** The share of ε at which refining stops. The intervals hold whatever it is. */
    private static final double NARROW_ENOUGH = 0.999;

    /**
     * The absolute error of z. With x = θW, its modulus e^-x has 3x + 2 units, which is at most 3 absolutely. The first
     * turn errs no more than each further step.
     */
    private static final double Z_ERROR = Outward.error(3 + DistinctCoins.STEP_UNITS * DistinctCoins.BLOCK);

    /**
     * With n = |1 + z|², the ratio (1 - z)/(1 + z) errs by at most this over n. The error of z moves it by just over
     * 2 Z_ERROR / n, and its own dozen roundings by far less than another Z_ERROR / n.
     */
    private static final double RATIO_ERROR = 3 * Z_ERROR;

    /** From this n on, |1 + z| is over 10^5 times its error. Below it, the term is bounded by 1 instead. */
    private static final double LEAST_NORM = 1e-14;

    private final Vote vote;
    private final WeightGroups groups;
    private final Context context;
    private final WorkMeter meter;
    private final TiltedItems items;

    SpectralSwings(Vote vote, Context context) {
        this.vote = vote;
        groups = WeightGroups.of(vote.knapsack().weights());
        this.context = context;
        meter = new WorkMeter(SpectralAlgorithm.MAX_SECONDS, context);
        items = new TiltedItems(vote.knapsack(), context);
    }

    /** Returns the narrowest intervals reached. They aim at a half-width of ε times the largest swing. */
    Swings compute() {
        Swings byGroup = narrowest();
        return new Swings(
                byGroup.losing(),
                groups.spread(byGroup.byVoter(), vote.knapsack().weights()));
    }

    /** Returns the swings of one voter of each group. */
    private Swings narrowest() {
        double epsilon = context.accuracy().epsilon();
        Count any = count(0, 0, 1);
        Swings best = new Swings(any, Collections.nCopies(groups.size(), any));
        double bestWidth = Double.POSITIVE_INFINITY;
        Refinement refinement = new Refinement(items, epsilon, meter, context);
        try {
            while (true) {
                FourierSeries series = refinement.nextSeries();
                meter.charge((double) series.openTerms() * groups.size() * TERM_SECONDS);
                Enclosure whole = Enclosure.of(series);
                Swings reached = evaluate(series, whole);
                Count largest = vote.someoneWinsAlone()
                        ? reached.losing()
                        : reached.byVoter().get(groups.size() - 1);
                double width = reached.relativeHalfWidth(vote);
                if (width <= bestWidth) {
                    best = reached;
                    bestWidth = width;
                }
                double likely = largest.lower()
                                .plus(largest.upper())
                                .dividedBy(items.scale())
                                .doubleValue()
                        / 2;
                if (width <= epsilon * NARROW_ENOUGH
                        || !refinement.refine(whole, AIM * epsilon * likely / (1 + epsilon))) {
                    return best;
                }
            }
        } catch (WorkMeter.Exhausted tooMuchWork) {
            return best;
        }
    }

    private Swings evaluate(FourierSeries series, Enclosure whole) {
        DistinctCoins coins = new DistinctCoins(groups.weights(), items, series.period);
        Sums total = new Sums(series, coins);
        total.accept(Terms.zeroth());
        for (Sums part : series.evaluate(TASKS, () -> new Sums(series, coins))) {
            for (int group = 0; group < coins.size; group++) {
                total.estimates[group] += part.estimates[group];
                total.errors[group] += part.errors[group];
            }
        }
        // The whole count's slack bounds the error of its radius, and also the voter's own skipped terms.
        double shared = whole.radius() + 2 * whole.slack() + whole.alias();
        List<Count> byGroup = new ArrayList<>();
        for (int group = 0; group < coins.size; group++) {
            double estimate = total.estimates[group];
            double halfWidth = Outward.above(shared + total.errors[group]);
            double upper = Math.min(Outward.up(estimate + halfWidth, 1), whole.upper());
            byGroup.add(count(Outward.down(estimate - halfWidth, 1), estimate, upper));
        }
        return new Swings(count(whole.lower(), whole.estimate(), whole.upper()), byGroup);
    }

    private Count count(double lower, double estimate, double upper) {
        double likely = Math.min(upper, Math.max(Math.max(0, lower), estimate));
        return Count.certified(items.countAtLeast(lower), items.scale().times(likely), items.countAtMost(upper));
    }

    private final class Sums implements FourierSeries.Consumer {
        final double[] estimates;
        final double[] errors;
        private final Kernel kernel;
        private final DistinctCoins coins;
        private final double summationError;

        Sums(FourierSeries series, DistinctCoins coins) {
            kernel = series.kernel;
            this.coins = coins;
            estimates = new double[coins.size];
            errors = new double[coins.size];
            // A term is a coefficient in two complex products, and passes through the sums of a block, a task and all.
            summationError = Outward.error(
                    Kernel.ERROR_UNITS + 2 * 3 + DistinctCoins.BLOCK + (double) series.openTerms() + TASKS);
        }

        @Override
        public void accept(Terms terms) {
            int count = terms.count();
            double[] re = new double[count];
            double[] im = new double[count];
            double[] sizes = new double[count];
            double[] ownErrors = new double[count];
            for (int j = 0; j < count; j++) {
                Kernel.Coefficients at = kernel.at(terms.first + j);
                re[j] = at.estimateRe() * terms.re[j] - at.estimateIm() * terms.im[j];
                im[j] = at.estimateRe() * terms.im[j] + at.estimateIm() * terms.re[j];
                sizes[j] = at.size();
                double modulus = Math.abs(terms.re[j]) + Math.abs(terms.im[j]);
                ownErrors[j] = at.size() * (terms.error[j] + modulus * (summationError + RATIO_ERROR));
            }
            for (int group = 0; group < coins.size; group++) {
                if (group % 1024 == 0) {
                    context.checkpoint();
                }
                addVoter(group, terms.first, re, im, sizes, ownErrors);
            }
        }

        private void addVoter(int group, long first, double[] re, double[] im, double[] sizes, double[] ownErrors) {
            double start = Period.radians(coins.phase(group, first));
            double step = Period.radians(coins.phase(group, 1));
            double stepRe = Math.cos(step);
            double stepIm = -Math.sin(step);
            double zRe = coins.odds[group] * Math.cos(start);
            double zIm = -coins.odds[group] * Math.sin(start);
            double estimate = 0;
            double error = 0;
            for (int j = 0; j < re.length; j++) {
                double norm = (1 + zRe) * (1 + zRe) + zIm * zIm;
                if (norm < LEAST_NORM) {
                    error += sizes[j];
                } else {
                    double inverse = 1 / norm;
                    // (1 - z)/(1 + z) = 2/(1 + z) - 1.
                    estimate += re[j] * (2 * (1 + zRe) * inverse - 1) + im[j] * 2 * zIm * inverse;
                    // The ratio is at most 2/√n ≤ 1 + 1/n in modulus; the other 1 covers the error of n.
                    error += ownErrors[j] * (2 + inverse);
                }
                double turned = zRe * stepRe - zIm * stepIm;
                zIm = zRe * stepIm + zIm * stepRe;
                zRe = turned;
            }
            estimates[group] += estimate;
            errors[group] += error;
        }
    }
}
