package io.github.knapcount.api;

/** Hears how far a run has come. It is called often, and from several threads. */
@FunctionalInterface
public interface Progress {
    /** Ignores every update. */
    Progress NONE = new Progress() {
        @Override
        public void update(String phase, double fraction) {}
    };

    /** Reports that {@code fraction} of {@code phase}, between 0 and 1, is done. */
    void update(String phase, double fraction);

    /** Reports a decision, such as which algorithm is tried and why, in one sentence. */
    default void explain(String message) {}

    /**
     * Reports, once a call has its answer, a chosen algorithm, component or option that went unused, and how to use it.
     * By default this is one more thing to {@link #explain}.
     */
    default void warn(String message) {
        explain(message);
    }
}
