package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.spi.Context;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The terms of plain items, each run by the quicker of multiplying the factors and {@link RareItems}. */
final class CoinTerms implements TermSource {
    /** The terms of one task when no non-uniform FFT serves them. */
    private static final int PIECE = 32 * DistinctCoins.BLOCK;

    private final Characteristic characteristic;
    private final RareItems rare;
    private final WorkMeter meter;
    private final Context context;
    private final long fftBytes;

    /** Keeps the non-uniform FFTs that run at once within {@link #fftBytes}, on any number of threads. */
    private final Semaphore fftSlots;

    CoinTerms(TiltedItems items, Period period, double tolerance, WorkMeter meter, Context context) {
        this.meter = meter;
        this.context = context;
        characteristic = new Characteristic(items, period, tolerance, meter);
        rare = new RareItems(items, characteristic, tolerance);
        fftBytes = context.memoryBudget() / 2;
        fftSlots = new Semaphore(Math.max(1, (int) ((double) fftBytes / rare.bytes(RareItems.LONGEST_SEGMENT))));
    }

    @Override
    public void plan(TermScreen.Run run, List<Piece> pieces) {
        for (long first = run.first(); first <= run.last(); first += RareItems.LONGEST_SEGMENT) {
            int count = (int) Math.min(RareItems.LONGEST_SEGMENT, run.last() - first + 1);
            long last = first + count - 1;
            double direct = characteristic.seconds(first, last, characteristic.usedBands);
            double byFft = rare.seconds(count, fftBytes) + characteristic.seconds(first, last, rare.firstBand());
            meter.charge(Math.min(direct, byFft));
            if (byFft < direct) {
                pieces.add(new Segment(first, count, true));
                continue;
            }
            int length = count <= PIECE ? DistinctCoins.BLOCK : PIECE;
            for (int done = 0; done < count; done += length) {
                pieces.add(new Segment(first + done, Math.min(length, count - done), false));
            }
        }
    }

    private final class Segment implements Piece {
        private final long first;
        private final int count;
        private final boolean byFft;

        Segment(long first, int count, boolean byFft) {
            this.first = first;
            this.count = count;
            this.byFft = byFft;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public void evaluate(FourierSeries.Consumer consumer) {
            Terms logs = byFft ? rareLogarithms() : null;
            int bands = byFft ? rare.firstBand() : characteristic.usedBands;
            for (int done = 0; done < count; done += DistinctCoins.BLOCK) {
                context.checkpoint();
                consumer.accept(characteristic.evaluate(
                        first + done, Math.min(DistinctCoins.BLOCK, count - done), bands, logs));
            }
        }

        private Terms rareLogarithms() {
            fftSlots.acquireUninterruptibly();
            try {
                return rare.logarithms(first, count, context);
            } finally {
                fftSlots.release();
            }
        }
    }
}
