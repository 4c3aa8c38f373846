package io.github.knapcount.api;

import org.jspecify.annotations.Nullable;

/**
 * A plugin threw an exception or broke its contract. The message names the plugin; the cause is what it threw.
 *
 * @since 0.1.0
 */
public final class PluginException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. The cause is null if the plugin threw nothing. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
