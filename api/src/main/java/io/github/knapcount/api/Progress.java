package io.github.knapcount.api;

/**
 * A listener for the progress of a run. It is called often, and from several threads.
 *
 * @since 0.1.0
 */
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
     * Reports that an algorithm, component or option which the user chose was not used, and how to make it take effect.
     * It is called once the answer is known. By default it passes the message to {@link #explain}.
     *
     * @since 0.2.0
     */
    default void warn(String message) {
        explain(message);
    }
}
