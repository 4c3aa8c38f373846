package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The Fourier series at one resolution: chooses the period, skips what it can and evaluates the rest on all threads. */
final class FourierSeries {
    /** Larger degrees would overflow the phases of {@link RareItems}. */
    private static final double MAX_DEGREE = 0x1p52;

    /** Larger frequencies would overflow the twelfth powers in the cumulants' series. */
    private static final double MAX_OMEGA = 0x1p60;

    /** The shares of the wanted error that aliases, and the shortcuts in all terms, may take. */
    private static final double ALIAS_SHARE = 0.03;

    private static final double SHORTCUT_SHARE = 0.01;

    /** The memory that a run of open terms and its piece take. */
    private static final int RUN_BYTES = 80;

    final Period period;
    final Kernel kernel;

    /** A bound on the modulus of every skipped term. */
    final double negligible;

    final TermSource source;
    private final List<TermSource.Piece> pieces = new ArrayList<>();
    private final Context context;

    /** Takes in the terms of one piece, in order, on one thread. */
    interface Consumer {
        void accept(Terms terms);
    }

    /**
     * Plans the evaluation and records its time.
     *
     * @param omega the highest frequency wanted
     * @param error about the absolute error in μ that is wanted
     */
    FourierSeries(TiltedMeasure items, double omega, double error, WorkMeter meter, Context context) {
        this.context = context;
        period = Period.shortest(items, ALIAS_SHARE * error);
        double degree = Math.ceil(omega / period.omega(1));
        if (omega > MAX_OMEGA || degree > MAX_DEGREE) {
            throw new WorkMeter.Exhausted();
        }
        kernel = new Kernel(items, period, (long) degree);
        negligible = SHORTCUT_SHARE * error / kernel.weightOfAllTerms();
        source = items.terms(period, negligible, meter, context);
        TermScreen screen = new TermScreen(items, period, negligible, meter, context);
        for (TermScreen.Run run : screen.openRuns(kernel.degree, context.memoryBudget() / 2 / RUN_BYTES)) {
            source.plan(run, pieces);
        }
    }

    /** Returns the number of terms that are not skipped. */
    long openTerms() {
        long count = 0;
        for (TermSource.Piece piece : pieces) {
            count += piece.count();
        }
        return count;
    }

    /** Hands the open terms to consumers, and returns these in an order that does not depend on the threads. */
    <C extends Consumer> List<C> evaluate(int mostConsumers, Supplier<C> factory) {
        List<C> consumers = new ArrayList<>();
        while (consumers.size() < Math.min(pieces.size(), mostConsumers)) {
            consumers.add(factory.get());
        }
        AtomicInteger done = new AtomicInteger();
        context.forEach(consumers.size(), task -> {
            for (int p = task; p < pieces.size(); p += consumers.size()) {
                pieces.get(p).evaluate(consumers.get(task));
                context.progress().update("summing the series", (double) done.incrementAndGet() / pieces.size());
            }
        });
        return consumers;
    }
}
