package io.github.knapcount.algorithm.spectral;

import java.util.List;

/** Consecutive terms that are evaluated a block at a time. */
record Stretch(long first, int count, int block, Evaluator evaluator) implements TermSource.Piece {
    /** In a run of many blocks, a task takes this many. It affects time only. */
    private static final int BLOCKS = 32;

    /** Evaluates one block. */
    interface Evaluator {
        Terms evaluate(long first, int count);
    }

    static void cut(TermScreen.Run run, int block, Evaluator evaluator, List<TermSource.Piece> pieces) {
        int length = run.last() - run.first() > 2L * BLOCKS * block ? BLOCKS * block : block;
        for (long first = run.first(); first <= run.last(); first += length) {
            pieces.add(new Stretch(first, (int) Math.min(length, run.last() - first + 1), block, evaluator));
        }
    }

    @Override
    public void evaluate(FourierSeries.Consumer consumer) {
        for (int done = 0; done < count; done += block) {
            consumer.accept(evaluator.evaluate(first + done, Math.min(block, count - done)));
        }
    }
}
