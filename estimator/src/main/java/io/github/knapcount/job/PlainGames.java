package io.github.knapcount.job;

import io.github.knapcount.api.Instance;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.spi.Reduction;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;

/** Replaces the weights of a vote by their sizes on a {@link HiddenLattice}, where its dust decides no coalition. */
public final class PlainGames {
    private PlainGames() {}

    /** Returns a game with the same voters and the same winning coalitions. The capacity of both is the quota. */
    public static Instance of(Instance game) {
        Reduction losing = Reduction.of(game.integerWeights(), largestLosingWeight(game));
        Instance plain = losing.core()
                .flatMap(HiddenLattice::find)
                .flatMap(HiddenLattice::withoutDust)
                .orElse(null);
        if (plain == null) {
            return game;
        }
        // Whoever is neither in the core nor free wins alone.
        long quota = plain.integerCapacity().longValueExact() + 1;
        long[] weights = new long[game.size()];
        Arrays.fill(weights, quota);
        Arrays.stream(losing.freeItems()).forEach(voter -> weights[voter] = 0);
        int[] voters = losing.coreItems();
        for (int item = 0; item < voters.length; item++) {
            weights[voters[item]] = plain.integerWeights().getLong(item);
        }
        return Instance.of(weights, quota);
    }

    /** Returns the integer weight just below the quota, and refuses a game with a negative weight. */
    static BigInteger largestLosingWeight(Instance game) {
        if (game.integerWeights().min().signum() < 0) {
            throw new IllegalArgumentException("a voter's weight must not be negative");
        }
        return game.capacity()
                .scaleByPowerOfTen(game.scale())
                .setScale(0, RoundingMode.CEILING)
                .toBigInteger()
                .subtract(BigInteger.ONE);
    }
}
