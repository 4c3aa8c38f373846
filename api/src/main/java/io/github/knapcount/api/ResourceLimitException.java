package io.github.knapcount.api;

/** The work does not fit the time or memory at hand. The message names the cause and the remedy. */
public final class ResourceLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ResourceLimitException(String message) {
        super(message);
    }
}
