package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The Fourier series at one resolution: chooses the period, skips what it can and evaluates the rest on all threads. */
final class FourierSeries {
    /** Larger degrees would overflow the phases of {@link RareItems}. */
    private static final double MAX_DEGREE = 0x1p52;

    /** Larger frequencies would overflow the twelfth powers in the cumulants' series. */
    private static final double MAX_OMEGA = 0x1p60;

    /** The terms of one task when no non-uniform FFT serves them. */
    private static final int PIECE = 32 * DistinctCoins.BLOCK;

    /** The shares of the wanted error that aliases, and the shortcuts in all terms, may take. */
    private static final double ALIAS_SHARE = 0.03;

    private static final double SHORTCUT_SHARE = 0.01;

    /** The memory that a run of open terms and its piece take. */
    private static final int RUN_BYTES = 80;

    final Period period;
    final Kernel kernel;

    /** A bound on the modulus of every skipped term. */
    final double negligible;

    private final Characteristic characteristic;
    private final RareItems rare;
    private final List<Piece> pieces = new ArrayList<>();
    private final Context context;
    private final long fftBytes;

    /** Keeps the non-uniform FFTs that run at once within {@link #fftBytes}, on any number of threads. */
    private final Semaphore fftSlots;

    /** Takes in the terms of one piece, in order, on one thread. */
    interface Consumer {
        void accept(Terms terms);
    }

    private record Piece(long first, int count, boolean byFft) {}

    /**
     * Plans the evaluation and books its time.
     *
     * @param omega the highest frequency wanted
     * @param error about the absolute error in μ that is wanted
     */
    FourierSeries(TiltedItems items, double omega, double error, WorkMeter meter, Context context) {
        this.context = context;
        period = Period.shortest(items, ALIAS_SHARE * error);
        double degree = Math.ceil(omega / period.omega(1));
        if (omega > MAX_OMEGA || degree > MAX_DEGREE) {
            throw new WorkMeter.Exhausted();
        }
        kernel = new Kernel(items, period, (long) degree);
        negligible = SHORTCUT_SHARE * error / kernel.weightOfAllTerms();
        characteristic = new Characteristic(items, period, negligible, meter);
        rare = new RareItems(items, characteristic, negligible);
        fftBytes = context.memoryBudget() / 2;
        fftSlots = new Semaphore(Math.max(1, (int) ((double) fftBytes / rare.bytes(RareItems.LONGEST_SEGMENT))));
        TermScreen screen = new TermScreen(items, period, negligible, meter);
        for (TermScreen.Run run : screen.openRuns(kernel.degree, context.memoryBudget() / 2 / RUN_BYTES)) {
            plan(run, meter);
        }
    }

    /** Returns the number of terms that are not skipped. */
    long openTerms() {
        long count = 0;
        for (Piece piece : pieces) {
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
                evaluate(pieces.get(p), consumers.get(task));
                context.progress().update("summing the series", (double) done.incrementAndGet() / pieces.size());
            }
        });
        return consumers;
    }

    private void evaluate(Piece piece, Consumer consumer) {
        Terms logs = piece.byFft() ? rareLogarithms(piece) : null;
        int bands = piece.byFft() ? rare.firstBand() : characteristic.usedBands;
        for (int done = 0; done < piece.count(); done += DistinctCoins.BLOCK) {
            context.checkpoint();
            int count = Math.min(DistinctCoins.BLOCK, piece.count() - done);
            consumer.accept(characteristic.evaluate(piece.first() + done, count, bands, logs));
        }
    }

    private Terms rareLogarithms(Piece piece) {
        fftSlots.acquireUninterruptibly();
        try {
            return rare.logarithms(piece.first(), piece.count(), context);
        } finally {
            fftSlots.release();
        }
    }

    private void plan(TermScreen.Run run, WorkMeter meter) {
        for (long first = run.first(); first <= run.last(); first += RareItems.LONGEST_SEGMENT) {
            int count = (int) Math.min(RareItems.LONGEST_SEGMENT, run.last() - first + 1);
            long last = first + count - 1;
            double direct = characteristic.seconds(first, last, characteristic.usedBands);
            double byFft = rare.seconds(count, fftBytes) + characteristic.seconds(first, last, rare.firstBand());
            meter.charge(Math.min(direct, byFft));
            if (byFft < direct) {
                pieces.add(new Piece(first, count, true));
                continue;
            }
            int length = count <= PIECE ? DistinctCoins.BLOCK : PIECE;
            for (int done = 0; done < count; done += length) {
                pieces.add(new Piece(first + done, Math.min(length, count - done), false));
            }
        }
    }
}
