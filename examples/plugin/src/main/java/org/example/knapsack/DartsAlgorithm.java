package org.example.knapsack;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Draws random subsets until enough of them fit. By the stopping rule of Dagum, Karp, Luby and Ross, the share that
 * fits is then known within 1 ± ε with probability at least 1 - δ, however small it is.
 *
 * <p>Source: Dagum, Karp, Luby and Ross, "An Optimal Algorithm for Monte Carlo Estimation", SIAM Journal on Computing
 * 29(5), 2000, doi:10.1137/S0097539797315306.
 */
public final class DartsAlgorithm implements CountingAlgorithm {
    @Override
    public String name() {
        return "darts";
    }

    @Override
    public String description() {
        return "draws random subsets; gives up where few of them fit";
    }

    /** The factory from an estimate and ε came with version 2. */
    @Override
    public int interfaceVersion() {
        return 2;
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.PROBABILISTIC;
    }

    @Override
    public Map<String, String> options() {
        return Map.of("limit", "the most subsets to draw (default 10000000)");
    }

    @Override
    public void checkOption(String key, String value) {
        if (!value.matches("[1-9][0-9]{0,14}")) {
            throw new IllegalArgumentException("give a positive whole number of up to 15 digits");
        }
    }

    @Override
    public Count count(Knapsack knapsack, Context context) {
        long limit = Long.parseLong(context.option(this, "limit").orElse("10000000"));
        double epsilon = context.accuracy().epsilon();
        double logOdds = StrictMath.log(2 / context.accuracy().delta());
        double fitsNeeded = 1 + (1 + epsilon) * 4 * (Math.E - 2) * logOdds / (epsilon * epsilon);
        SplittableRandom random = new SplittableRandom(context.seed());
        long draws = 0;
        for (long fits = 0; fits < fitsNeeded; draws++) {
            context.checkpoint();
            if (draws == limit) {
                throw new ResourceLimitException("too few random subsets fit; raise epsilon or darts.limit");
            }
            fits += randomSubsetFits(knapsack, random) ? 1 : 0;
        }
        context.report("draws", draws);
        return Count.probabilistic(Magnitude.of(fitsNeeded / (double) draws, knapsack.size()), epsilon);
    }

    private static boolean randomSubsetFits(Knapsack knapsack, SplittableRandom random) {
        BigInteger weight = BigInteger.ZERO;
        for (int item = 0; item < knapsack.size(); item++) {
            if (random.nextBoolean()) {
                weight = weight.add(knapsack.weights().get(item));
            }
        }
        return weight.compareTo(knapsack.capacity()) <= 0;
    }
}
