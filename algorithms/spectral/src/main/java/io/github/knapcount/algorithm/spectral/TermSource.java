package io.github.knapcount.algorithm.spectral;

import java.util.List;

/** Evaluates the terms χ_k of one tilted measure under one period. */
interface TermSource {
    /** Some consecutive terms, which one task evaluates. */
    interface Piece {
        int count();

        void evaluate(FourierSeries.Consumer consumer);
    }

    /** Cuts a run of terms into pieces, and records their time. */
    void plan(TermScreen.Run run, List<Piece> pieces);

    /** Returns χ_0. */
    default Terms zeroth() {
        return Terms.zeroth();
    }
}
