package io.github.knapcount.numerics.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Relaxed sets of 200 cells whose share that fits is known. Each check raises a false alarm once in a million. */
class ControlVariateTest {
    private static final int CAPACITY = 150;
    private static final int THRESHOLD = 199;

    /** Cell r holds {@code mass(r)} members, of which the share {@code chance(r)} fits. */
    private record Shape(String name, IntToDoubleFunction mass, IntToDoubleFunction chance) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Shape> shapes() {
        IntToDoubleFunction growing = r -> Math.exp(r / 25.0);
        return Stream.of(
                new Shape("smooth", growing, r -> 1 / (1 + Math.exp((r - CAPACITY) / 4.0))),
                new Shape(
                        "half of a layer fits",
                        r -> r < 50 ? 1 : Math.abs(r - CAPACITY) < 9 ? 20 : 0,
                        r -> r < 50 ? 1 : 0.5),
                new Shape("the rounded weight tells nothing", growing, r -> 0.4),
                new Shape("the rounded weight misleads", growing, r -> r > 180 ? 0.9 : 0.05),
                new Shape("rare fits at the top hold a third", growing, r -> r <= 140 ? 1 : r > 190 ? 0.15 : 0),
                new Shape(
                        "a layer just misses",
                        r -> r < 50 ? 1 : Math.abs(r - CAPACITY) < 9 ? 30 : 0,
                        r -> r < 50 ? 1 : 0),
                new Shape("all fit", growing, r -> 1));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theRatioLeavesItsRangeNoMoreOftenThanPlanned(Shape shape) {
        ErrorBudget budget = new ErrorBudget(new Accuracy(0.2, 0.2), 0);
        int runs = 400;
        int misses = 0;
        for (int run = 0; run < runs; run++) {
            Cells set = new Cells(shape, Seeds.of(run), 0);
            double ratio =
                    set.share / start(Estimation.CONTROL_VARIATE, set, budget).finish();
            misses += ratio < budget.lowRatio() || ratio > budget.highRatio() ? 1 : 0;
        }

        assertThat(misses)
                .isLessThanOrEqualTo(
                        BinomialDistribution.of(runs, budget.samplingDelta()).inverseSurvivalProbability(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.25", "1, 1", "2, 1.5"})
    void takesAtMostThisShareOfTheGammaSchemesDraws(int shape, double most) {
        ErrorBudget budget = new ErrorBudget(new Accuracy(0.01, 0.01), 0);
        Cells set = new Cells(shapes().toList().get(shape), Seeds.of(1), 0);
        ShareEstimator estimator = start(Estimation.CONTROL_VARIATE, set, budget);
        estimator.finish();

        assertThat((double) estimator.drawn()).isLessThan(most * (double) budget.fitsNeeded() / set.share);
    }

    @Test
    void drawsThatAreTooCoarseAreRefused() {
        Cells set = new Cells(shapes().findFirst().orElseThrow(), 1, 0.01);

        assertThatThrownBy(start(Estimation.CONTROL_VARIATE, set, new ErrorBudget(Accuracy.DEFAULT, 0))::finish)
                .isInstanceOf(ResourceLimitException.class);
    }

    /** The bound is nearly tight for a coin and a fixed stake, so a wrong sign or constant would show. */
    @Test
    void aBoundEverFallsBelowTheMeanAboutAsOftenAsItMay() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        int runs = 2000;
        int misses = 0;
        for (int run = 0; run < runs; run++) {
            BettingBound bound = new BettingBound(Math.log(5));
            for (int step = 0; step < 600; step++) {
                bound.bet(0.4, 0.3, (random.nextDouble() < 0.3 ? 1 : 0) - 0.3);
            }
            misses += bound.bound() < 0.3 ? 1 : 0;
        }

        assertThat(misses)
                .isBetween(
                        BinomialDistribution.of(runs, 0.16).inverseCumulativeProbability(1e-6),
                        BinomialDistribution.of(runs, 0.2).inverseSurvivalProbability(1e-6));
    }

    private static ShareEstimator start(Estimation estimation, Cells set, ErrorBudget budget) {
        return estimation.start(set, budget, 0.3, Coins.derive(set.seed, "estimator"), new TestContext());
    }

    private static final class Cells implements RelaxedSet {
        final double share;
        final long seed;
        private final Shape shape;
        private final double drawError;
        private final double[] sizes = new double[THRESHOLD + 1];

        Cells(Shape shape, long seed, double drawError) {
            this.shape = shape;
            this.seed = seed;
            this.drawError = drawError;
            double fitting = 0;
            for (int r = 0; r <= THRESHOLD; r++) {
                sizes[r] = (r == 0 ? 0 : sizes[r - 1]) + shape.mass.applyAsDouble(r);
                fitting += shape.mass.applyAsDouble(r) * shape.chance.applyAsDouble(r);
            }
            share = fitting / sizes[THRESHOLD];
        }

        @Override
        public int threshold() {
            return THRESHOLD;
        }

        @Override
        public double capacity() {
            return CAPACITY;
        }

        @Override
        public Magnitude sizeUpTo(int cell) {
            return Magnitude.of(sizes[cell]);
        }

        @Override
        public double drawError() {
            return drawError;
        }

        @Override
        public boolean[] draw(long first, int[] cells) {
            Coins coins = new Coins(seed, first, cells.length);
            boolean[] fits = new boolean[cells.length];
            for (int i = 0; i < cells.length; i++) {
                int found = Arrays.binarySearch(sizes, coins.of(i).nextDouble() * sizes[cells[i]]);
                cells[i] = found >= 0 ? found : -found - 1;
                fits[i] = coins.of(i).nextDouble() < shape.chance.applyAsDouble(cells[i]);
            }
            return fits;
        }
    }
}
