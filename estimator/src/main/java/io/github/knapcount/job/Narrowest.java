package io.github.knapcount.job;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Passes on each answer that is at least as narrow as all before it. */
final class Narrowest<A> implements Consumer<A> {
    private final ToDoubleFunction<A> width;
    private final Consumer<A> receiver;
    private double least = Double.POSITIVE_INFINITY;

    Narrowest(ToDoubleFunction<A> width, Consumer<A> receiver) {
        this.width = width;
        this.receiver = receiver;
    }

    @Override
    public synchronized void accept(A answer) {
        double own = width.applyAsDouble(answer);
        if (own <= least) {
            least = own;
            receiver.accept(answer);
        }
    }
}
