package io.github.knapcount.selection;

import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Context;

/**
 * One kind of question, as far as choosing an algorithm depends on it.
 *
 * @param <G> the plugin interface that answers it
 * @param <P> the problem
 * @param <A> the answer
 */
public interface Question<G extends Algorithm<P>, P, A> {
    Class<G> kind();

    /** Has one algorithm answer. */
    A ask(G algorithm, P problem, Context context);

    /** Returns the time up to which an exact answer is never traded for a faster interval. */
    default double cheapSeconds() {
        return 0.5;
    }

    /**
     * Returns the relative error of an answer, for a question that takes a wider one than ε if there is no other. An
     * algorithm for any other question meets ε or gives up.
     */
    default double relativeError(P problem, A answer) {
        return 0;
    }

    /** Tells whether an algorithm may be chosen at all. */
    default boolean admits(G algorithm) {
        return true;
    }
}
