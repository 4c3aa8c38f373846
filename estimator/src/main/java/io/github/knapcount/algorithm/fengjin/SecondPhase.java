package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.ExactWeights;
import io.github.knapcount.numerics.montecarlo.Batches;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.numerics.montecarlo.Trials;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.sampler.TypicalSolutions;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.LeafSampler;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lemma 5.11 ({@code lem:sub}) and Section 5.4 ({@code sec:secondalg}): estimates the share of Ω' that fits without
 * completing each partial sample.
 *
 * <p>The N partial samples and the tiny items form a new instance, in which exactly one of the N is taken. Its
 * solutions are split by their heaviest tiny item. Within such a stratum, leaving that item out makes any near-solution
 * fit, so a tree with that item's weight as slack needs only Õ(1/ε²) samples, however small the share is.
 */
final class SecondPhase {
    /** The time for one item of one sample from a stratum's tree. */
    private static final double ITEM_QUERY_SECONDS = 6e-9;

    /** About the time to build a stratum's tree, for each of its items. */
    private static final double ITEM_BUILD_SECONDS = 5e-6;

    /** The memory for one undecided partial sample, with its copies in a stratum and room for a second round. */
    private static final int ROOM_BYTES = 600;

    private final PartialSamples samples;
    private final Convolution convolution;
    private final Options options;
    private final LeafSampler leaf;
    private final ErrorBudget whole;
    private final Context context;

    /** The tiny items, heaviest first. */
    private final BigInteger[] tiny;

    private long drawn;
    private double drawError;

    @Inject
    SecondPhase(
            PartialSamples samples,
            Convolution convolution,
            LeafSampler leaf,
            Options options,
            ErrorBudget whole,
            Context context) {
        this.whole = whole;
        this.options = options;
        this.samples = samples;
        this.convolution = convolution;
        this.context = context;
        this.leaf = leaf;
        tiny = new BigInteger[samples.tiny().size()];
        Arrays.setAll(tiny, samples.tiny()::get);
        Arrays.sort(tiny, Comparator.reverseOrder());
    }

    /** Predicts the time on one core, given that of one partial sample. It is infinite if the rooms would not fit. */
    static double seconds(ErrorBudget whole, Pilot pilot, int tinyItems, double drawSeconds, Context context) {
        SecondPhaseBudget budget = SecondPhaseBudget.forRound(whole, pilot.share(), 0);
        if ((double) budget.samples() * pilot.undecided() * ROOM_BYTES > (double) context.memoryBudget()) {
            return Double.POSITIVE_INFINITY;
        }
        double stratumSamples = (double) budget.samples() * Math.min(pilot.undecided(), 2 * pilot.share());
        return (double) budget.samples() * drawSeconds
                + budget.strata() * ITEM_BUILD_SECONDS * tinyItems
                + stratumSamples * tinyItems * ITEM_QUERY_SECONDS;
    }

    /** Returns a p̂ for which p/p̂ lies in the budget's range, except with its probability for sampling. */
    double estimate(double likelyShare, long seed) {
        for (int round = 0; ; round++) {
            SecondPhaseBudget budget = SecondPhaseBudget.forRound(whole, likelyShare, round);
            double estimate = runRound(budget, Coins.derive(seed, round));
            if (budget.confirms(estimate)) {
                return estimate;
            }
        }
    }

    /** Returns the number of samples of both phases. */
    long drawn() {
        return drawn;
    }

    private double runRound(SecondPhaseBudget budget, long seed) {
        context.progress().update("sampling", 0);
        PartialSamples.Tally tally = samples.tally(Coins.derive(seed, "partial samples"), budget.samples(), context);
        drawn += tally.drawn();
        drawError = 0;
        // Each partial sample counts as the probability that it fits, so this sum over N is the estimate.
        double fits = (double) tally.sure();
        int strata = Math.min(tiny.length, budget.strata());
        for (int j = 1; j <= strata; j++) {
            BigInteger heaviest = tiny[j - 1];
            List<BigInteger> rooms =
                    tally.rooms().stream().map(room -> room.subtract(heaviest)).toList();
            fits += countStratum(j, rooms, budget, Coins.derive(seed, j));
        }
        fits += countRemainder(strata, tally.rooms(), Coins.derive(seed, "remainder"));
        if (drawError > budget.drawError() * (double) tally.drawn()) {
            throw ErrorBudget.beyondDoubles();
        }
        return fits / (double) tally.drawn();
    }

    /** Returns |Ω^(j)| / 2^|I₀|, given the room that each partial sample leaves beside the j-th heaviest item. */
    private double countStratum(int j, List<BigInteger> rooms, SecondPhaseBudget budget, long seed) {
        List<BigInteger> weights = new ArrayList<>(Arrays.asList(tiny).subList(j, tiny.length));
        int lighter = weights.size();
        BigInteger total = weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
        int sure = 0;
        for (BigInteger room : rooms) {
            if (room.compareTo(total) >= 0) {
                sure++;
            } else if (room.signum() >= 0) {
                // The shift of Equation 28 (eq:defWlow) makes the capacity the total of the lighter items.
                weights.add(total.subtract(room));
            }
        }
        double fits = Math.scalb((double) sure, -j);
        if (weights.size() == lighter) {
            return fits;
        }
        Weights instance = Weights.of(weights.toArray(new BigInteger[0]));
        ScaledItems items = ScaledItems.withAlternatives(instance, lighter, total);
        TreePlan plan = plan(
                new TreePlan.Planner(items, leaf, options.ideas(), TypicalSolutions.ALL, budget.lossProbability()),
                j,
                total,
                budget);
        SamplerTree tree =
                SamplerTree.build(plan, convolution, budget.tableError(), Coins.derive(seed, "tables"), context);
        double relaxed = tree.size().timesPowerOfTwo(-tiny.length).doubleValue();
        drawError += relaxed * tree.drawError();
        Trials trials = new FitTrials(new PartialSamples(tree, instance, total), Coins.derive(seed, "draws"));
        return fits + estimateFits(relaxed, trials);
    }

    /**
     * The paper's slack is below the stratum's own item. Where the lighter items are many, their weight is about normal,
     * and the tilted scale widens the slack to a part of its deviation. Any slack gives the right count.
     */
    private TreePlan plan(TreePlan.Planner planner, int j, BigInteger total, SecondPhaseBudget budget) {
        Magnitude unit = Magnitude.of(total);
        double slack = Magnitude.of(tiny[j - 1]).dividedBy(unit).doubleValue() / 2;
        if (options.scale() == Options.Scale.TILTED) {
            double variance = 0;
            for (int i = j; i < tiny.length; i++) {
                double weight = Magnitude.of(tiny[i]).dividedBy(unit).doubleValue();
                variance += weight * weight / 4;
            }
            slack = Math.max(slack, Math.sqrt(variance / budget.strata()) / 4);
        }
        while (slack < 1 && !planner.plan(slack).fitsMemory(context)) {
            slack *= 2;
        }
        return planner.plan(slack);
    }

    /** Counts the solutions with none of the heaviest items, which the paper drops, by plain sampling. */
    private double countRemainder(int strata, List<BigInteger> rooms, long seed) {
        ExactWeights weights = new ExactWeights(Weights.of(tiny));
        int[] lighter = IntStream.range(strata, tiny.length).toArray();
        return estimateFits(Math.scalb((double) rooms.size(), -strata), (first, count) -> {
            Coins coins = new Coins(seed, first, count);
            ExactWeights.Sums sums = weights.sums(count);
            boolean[] fits = new boolean[count];
            for (int draw = 0; draw < count; draw++) {
                context.checkpoint();
                BigInteger room = rooms.get(coins.of(draw).nextInt(rooms.size()));
                sums.includeEachWithEvenOdds(lighter, draw, coins);
                fits[draw] = sums.isAtMost(draw, weights.split(room));
            }
            return fits;
        });
    }

    /** Takes at least one trial for each unit of {@code size}, so that no trial counts for more than 1/N of a share. */
    private double estimateFits(double size, Trials trials) {
        long count = (long) Math.ceil(size);
        long hits = 0;
        for (long done = 0; done < count; done += Batches.ROUND) {
            for (boolean fits : trials.runInParallel(done, (int) Math.min(Batches.ROUND, count - done), context)) {
                hits += fits ? 1 : 0;
            }
        }
        drawn += count;
        return count == 0 ? 0 : size * (double) hits / (double) count;
    }
}
