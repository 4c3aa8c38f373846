package io.github.knapcount.numerics;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.spi.Context;

/** The context of one of the counts that make up an answer. It has its own accuracy and coins, and proves nothing of the whole. */
public final class PartContext extends ForwardingContext {
    private final Accuracy accuracy;
    private final long seed;

    /** Gives part k, from 0, the share 1/((k + 1)(k + 2)) of δ, so that any number of parts stay within it. */
    public PartContext(Context run, double epsilon, int part) {
        super(run);
        double delta = Outward.below(run.accuracy().delta() / (part + 1.0) / (part + 2.0));
        accuracy = new Accuracy(epsilon, Math.max(delta, Double.MIN_VALUE));
        seed = Coins.derive(Coins.derive(run.seed(), "parts"), part);
    }

    @Override
    public Accuracy accuracy() {
        return accuracy;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public void proved(Count bounds) {}
}
