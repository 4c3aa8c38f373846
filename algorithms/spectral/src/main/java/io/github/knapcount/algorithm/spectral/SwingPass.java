package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Bounds every voter's swings from one series, where the others join with the odds r ≤ 1. See {@code docs/theory/swings.md}.
 *
 * <p>Give a coalition the mass r^size. If the losing ones have the mass C, and those without a voter A, the voter swings
 * the mass A - (C - A)/r. All results are in units of {@link TiltedItems#scale()}. The cost is the terms evaluated times
 * the distinct weights.
 */
final class SwingPass {
    /** A stage narrows the intervals by at most this factor, so that a run that is cut short has proved something. */
    private static final double MOST_NARROWING = 128;

    /** Light voters are not aimed at intervals narrower than this share of the heaviest voter's. */
    private static final double LEAST_SPREAD = 1e-6;

    /** A light voter's value tends to be a little below its share by weight. */
    private static final double LIGHT_SHARE = 0.5;

    /** How many resolutions are tried for the light voters, and the share of their width that is for the radius. */
    private static final int FINER_TRIALS = 3;

    private static final double RADIUS_SHARE = 0.85;

    /** This many terms for each voter take about as long as reading that voter. */
    private static final int FREE_TERMS = 150;

    final TiltedItems items;

    private final Weights wanted;
    private final double odds;
    private final Context context;

    /** The bounds from one series, for some of the distinct weights. */
    final class Stage {
        final Enclosure whole;
        final double[] estimates;
        final double[] halfWidths;

        private final FourierSeries series;
        private double widest;
        private double widestRadius;
        private double widestSlack;

        private Stage(FourierSeries series, Weights weights) {
            this.series = series;
            int all = weights.size();
            SwingSums sums = SwingSums.of(series, items, weights, context);
            // The screen leaves one voter to spare, so this also bounds the skipped terms of each voter's own sums.
            double skipped = series.negligible * series.kernel.weightOfAllTerms();
            whole = new Enclosure(
                    sums.estimates[all],
                    sums.radii[all],
                    Outward.above(sums.errors[all] + skipped),
                    series.period.alias());
            estimates = new double[all];
            halfWidths = new double[all];
            for (int voter = 0; voter < all; voter++) {
                estimates[voter] = sums.estimates[voter] - (whole.estimate() - sums.estimates[voter]) / odds;
                double radius = sums.radii[voter] + (whole.radius() - sums.radii[voter]) / odds;
                double slack = (1 + 1 / odds) * (sums.errors[voter] + skipped) + whole.slack() / odds;
                halfWidths[voter] = Outward.up(radius + Outward.above(slack + whole.alias() / odds), 1);
                widest = Math.max(widest, halfWidths[voter]);
                widestRadius = Math.max(widestRadius, radius);
                widestSlack = Math.max(widestSlack, slack);
            }
        }

        double lower(int voter) {
            return Math.max(0, Outward.down(estimates[voter] - halfWidths[voter], 1));
        }

        double upper(int voter) {
            return Math.min(Outward.up(estimates[voter] + halfWidths[voter], 1), whole.upper());
        }

        /** Returns the largest half-width. */
        double widest() {
            return widest;
        }
    }

    /** Takes the distinct weights whose swings are wanted. */
    SwingPass(Electorate voters, Weights wanted, double odds, Context context) {
        this.wanted = wanted;
        this.odds = odds;
        this.context = context;
        items = new TiltedItems(voters, odds, context);
    }

    /** Returns the share of the heaviest voter's half-width that would be in proportion for the lightest, or else 1. */
    static double lightShare(Electorate voters) {
        return voters.spread() > LIGHT_SHARE ? 1 : LIGHT_SHARE * Math.max(LEAST_SPREAD, voters.spread());
    }

    /**
     * Refines until the half-widths are as allowed, or that is out of reach. Returns the narrowest stage, if any.
     *
     * @param tried the weights to evaluate. Time is recorded for all that are wanted, so that {@link #complete} is
     *     affordable.
     * @param passed takes each stage that is not the last
     */
    @Nullable
    Stage narrow(Weights tried, ToDoubleFunction<Stage> allowed, WorkMeter meter, Consumer<Stage> passed) {
        Refinement refinement = new Refinement(items, context.accuracy().epsilon(), meter, context);
        Stage best = null;
        try {
            while (true) {
                Stage stage = new Stage(booked(refinement.nextSeries(), meter), tried);
                best = best == null || stage.widest <= best.widest ? stage : best;
                double aim = allowed.applyAsDouble(stage);
                // Times r, the widths are those that the errors of the terms cause directly.
                Enclosure reached = new Enclosure(
                        odds * stage.whole.estimate(),
                        odds * stage.widestRadius,
                        odds * stage.widestSlack,
                        stage.whole.alias());
                if (stage.widest <= aim
                        || !refinement.refine(reached, odds * Math.max(aim, stage.widest / MOST_NARROWING))) {
                    return best;
                }
                passed.accept(stage);
            }
        } catch (WorkMeter.Exhausted tooMuchWork) {
            return best;
        }
    }

    /** Returns a stage for all wanted weights, as near to the wanted half-width as the given extra time allows. */
    Stage complete(Stage reached, double wished, double seconds) {
        FourierSeries finer = finer(reached, wished, seconds + FREE_TERMS * SwingSums.TERM_SECONDS * wanted.size());
        if (finer != null) {
            try {
                Stage stage = new Stage(finer, wanted);
                if (stage.widest < reached.widest) {
                    return stage;
                }
            } catch (WorkMeter.Exhausted tooMuchWork) {
                context.progress().explain("spectral-swings: narrower intervals for light voters would take too long");
            }
        }
        return reached.estimates.length == wanted.size() ? reached : new Stage(reached.series, wanted);
    }

    /** Plans the finest series that is affordable, by bisecting the logarithm of the half-width. */
    private @Nullable FourierSeries finer(Stage reached, double wished, double seconds) {
        double omega = reached.series.period.omega(reached.series.kernel.degree);
        FourierSeries finest = null;
        double affordable = reached.widest;
        double tooFine = wished;
        for (int trial = 0; trial < FINER_TRIALS && affordable > 2 * tooFine; trial++) {
            double aim = trial == 0 ? wished : Math.sqrt(affordable * tooFine);
            double growth = Math.max(1, reached.widestRadius / (RADIUS_SHARE * aim));
            try {
                WorkMeter meter = new WorkMeter(seconds, context);
                finest = booked(new FourierSeries(items, omega * growth, odds * aim, meter, context), meter);
                affordable = aim;
            } catch (WorkMeter.Exhausted tooMuchWork) {
                tooFine = aim;
            }
        }
        return finest;
    }

    private FourierSeries booked(FourierSeries series, WorkMeter meter) {
        meter.charge((double) series.openTerms() * wanted.size() * SwingSums.TERM_SECONDS);
        return series;
    }
}
