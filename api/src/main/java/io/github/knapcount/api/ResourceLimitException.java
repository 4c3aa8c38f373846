package io.github.knapcount.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The work does not fit the time or memory at hand, or the accuracy is out of reach. The message names the cause and
 * the remedy.
 */
public final class ResourceLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Count bounds;

    public ResourceLimitException(String message) {
        super(message);
        bounds = null;
    }

    /** Takes the best bounds proved on the count that was asked for. */
    public ResourceLimitException(String message, Count bounds) {
        super(message);
        this.bounds = bounds;
    }

    /** Returns a certified interval that is wider than was asked for. {@code Knapcount.count} always gives one. */
    public Optional<Count> bounds() {
        return Optional.ofNullable(bounds);
    }
}
