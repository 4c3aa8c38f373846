package io.github.knapcount.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The work does not fit the time or memory at hand, or the accuracy is out of reach. The message names the cause and
 * the remedy for people, and {@link #reason()} for programs.
 */
public final class ResourceLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Which limit was met. */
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

    /** Gives the reason {@link Reason#OTHER}. */
    public ResourceLimitException(String message) {
        this(Reason.OTHER, message, null);
    }

    /** Takes the best bounds proved on the count that was asked for. */
    public ResourceLimitException(String message, Count bounds) {
        this(Reason.OTHER, message, bounds);
    }

    /** Takes the limit that was met, and the best bounds proved, if there are any. */
    public ResourceLimitException(Reason reason, String message, @Nullable Count bounds) {
        this(reason, message, bounds, null);
    }

    private ResourceLimitException(Reason reason, String message, @Nullable Count bounds, @Nullable Object partial) {
        super(message);
        this.reason = reason;
        this.bounds = bounds;
        this.partial = partial;
    }

    /** Returns a refusal for lack of memory. */
    public static ResourceLimitException memory(String message) {
        return new ResourceLimitException(Reason.MEMORY, message, null);
    }

    /** Returns which limit was met. */
    public Reason reason() {
        return reason == null ? Reason.OTHER : reason;
    }

    /** Returns a certified interval that is wider than was asked for. A count of an {@code Instance} has one. */
    public Optional<Count> bounds() {
        return Optional.ofNullable(bounds);
    }

    /**
     * Returns the {@link VotingPower} or {@link ShapleyValues} that were proved before the limit was met, if any were. Their
     * intervals hold, but may be wider than was asked for.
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
