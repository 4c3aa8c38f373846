package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.montecarlo.RelaxedSet;
import io.github.knapcount.numerics.montecarlo.Trials;

/**
 * Draws from Ω' and tells whether the sample truly fits. A partial sample is completed with random tiny items only if
 * they can matter, that is, if its weight lies in (T - W(I₀), T].
 */
final class FitTrials implements Trials, RelaxedSet {
    private final PartialSamples samples;
    private final long seed;

    FitTrials(PartialSamples samples, long seed) {
        this.samples = samples;
        this.seed = seed;
    }

    @Override
    public int threshold() {
        return samples.tree().threshold();
    }

    @Override
    public double capacity() {
        return samples.tree().capacityInCells();
    }

    @Override
    public Magnitude sizeUpTo(int cell) {
        return samples.tree().sizeUpTo(cell);
    }

    @Override
    public double drawError() {
        return samples.tree().drawError();
    }

    @Override
    public boolean[] run(long first, int count) {
        return draw(first, samples.tree().fullLimits(count));
    }

    @Override
    public boolean[] draw(long first, int[] cells) {
        int count = cells.length;
        PartialSamples.Batch batch = samples.draw(seed, first, cells);
        boolean[] fits = new boolean[count];
        for (int draw = 0; draw < count; draw++) {
            if (batch.isUndecided(draw)) {
                batch.complete(draw);
            }
            fits[draw] = batch.fits(draw);
        }
        return fits;
    }
}
