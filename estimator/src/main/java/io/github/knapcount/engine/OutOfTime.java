package io.github.knapcount.engine;

import io.github.knapcount.api.ResourceLimitException;
import java.util.concurrent.CancellationException;

/** Ends a run at its deadline. It is no {@code ResourceLimitException}, which an algorithm might catch to try on. */
final class OutOfTime extends CancellationException {
    private static final long serialVersionUID = 1L;

    OutOfTime() {
        super("no answer within the timeout; raise it or epsilon");
    }

    ResourceLimitException asLimit() {
        return new ResourceLimitException(ResourceLimitException.Reason.TIMEOUT, String.valueOf(getMessage()), null);
    }
}
