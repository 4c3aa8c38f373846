package io.github.knapcount.engine;

import io.github.knapcount.api.ResourceLimitException;
import java.util.concurrent.CancellationException;

/**
 * Ends a run at its deadline. It is not a {@code ResourceLimitException}, which an algorithm might catch in order to
 * continue.
 */
final class OutOfTime extends CancellationException {
    private static final long serialVersionUID = 1L;

    OutOfTime() {
        super("no answer within the timeout; raise the timeout or epsilon");
    }

    ResourceLimitException asLimit() {
        return new ResourceLimitException(ResourceLimitException.Reason.TIMEOUT, String.valueOf(getMessage()), null);
    }
}
