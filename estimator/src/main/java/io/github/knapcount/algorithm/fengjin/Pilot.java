package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.Batches;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A rough look at the partial samples, which takes the weight of the tiny items to be normal. It only guides the choice
 * of a method: the estimate that follows uses fresh coins.
 *
 * @param share about the probability that a full sample fits
 * @param undecided about the probability that the tiny items decide whether it does
 */
record Pilot(double share, double undecided) {
    private static final int ENOUGH_FITS = 100;

    static Pilot run(PartialSamples samples, long seed, Context context) {
        Weights tiny = samples.tiny();
        int shift = tiny.total().bitLength();
        double squares = 0;
        for (int i = 0; i < tiny.size(); i++) {
            squares += tiny.getScaled(i, shift) * tiny.getScaled(i, shift);
        }
        double mean = Weights.of(tiny.total()).getScaled(0, shift) / 2;
        NormalDistribution weight = NormalDistribution.of(mean, Math.max(Double.MIN_NORMAL, Math.sqrt(squares) / 2));
        double fits = 0;
        long undecided = 0;
        long drawn = 0;
        for (int round = 0; fits < ENOUGH_FITS; round++) {
            long size = Math.min(Batches.ROUND, 4 * ENOUGH_FITS + 2 * drawn);
            PartialSamples.Tally tally = samples.tally(Coins.derive(seed, round), size, context);
            fits += (double) tally.sure();
            for (BigInteger room : tally.rooms()) {
                fits += weight.cumulativeProbability(Weights.of(room).getScaled(0, shift));
            }
            undecided += tally.rooms().size();
            drawn += size;
        }
        return new Pilot(fits / (double) drawn, (double) undecided / (double) drawn);
    }
}
