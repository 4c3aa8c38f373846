package io.github.knapcount.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The work needs more time or memory than is available, or the accuracy cannot be reached. The message gives the cause
 * and a remedy. A program can read the cause from {@link #reason()}.
 *
 * @since 0.1.0
 */
public final class ResourceLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Which limit was reached.
     *
     * @since 0.2.0
     */
    public enum Reason {
        /** The timeout has passed. */
        TIMEOUT,
        /** The heap is too small. */
        MEMORY,
        /** Neither more time nor more memory is known to help. */
        OTHER
    }

    /** Null only in an exception that was serialised without it. */
    private final @Nullable Reason reason;

    private final transient @Nullable Count bounds;
    private final transient @Nullable Object partial;

    /** Creates an exception with the reason {@link Reason#OTHER}. */
    public ResourceLimitException(String message) {
        this(Reason.OTHER, message, null);
    }

    /**
     * Creates an exception with the reason {@link Reason#OTHER} and the best proven bounds on the count that was asked
     * for.
     */
    public ResourceLimitException(String message, Count bounds) {
        this(Reason.OTHER, message, bounds);
    }

    /**
     * Creates an exception with the limit that was reached and the best proven bounds, if there are any.
     *
     * @since 0.2.0
     */
    public ResourceLimitException(Reason reason, String message, @Nullable Count bounds) {
        this(reason, message, bounds, null);
    }

    private ResourceLimitException(Reason reason, String message, @Nullable Count bounds, @Nullable Object partial) {
        super(message);
        this.reason = reason;
        this.bounds = bounds;
        this.partial = partial;
    }

    /**
     * Returns an exception with the reason {@link Reason#MEMORY}.
     *
     * @since 0.2.0
     */
    public static ResourceLimitException memory(String message) {
        return new ResourceLimitException(Reason.MEMORY, message, null);
    }

    /**
     * Returns which limit was reached.
     *
     * @since 0.2.0
     */
    public Reason reason() {
        return reason == null ? Reason.OTHER : reason;
    }

    /**
     * Returns a certified interval for the count, wider than was asked for. It is present when
     * {@code Knapcount.count(Instance)} fails.
     */
    public Optional<Count> bounds() {
        return Optional.ofNullable(bounds);
    }

    /**
     * Returns the {@link VotingPower} or {@link ShapleyValues} that were proved before the limit was met, if any were.
     * Their intervals contain the true values, but may be wider than was asked for.
     *
     * @since 0.2.0
     */
    public <T> Optional<T> partial(Class<T> type) {
        return type.isInstance(partial) ? Optional.of(type.cast(partial)) : Optional.empty();
    }

    /**
     * Returns the same refusal with a {@linkplain #partial partial answer}.
     *
     * @since 0.2.0
     */
    public ResourceLimitException withPartial(Object answer) {
        return new ResourceLimitException(reason(), String.valueOf(getMessage()), bounds, answer);
    }
}
