package io.github.knapcount.formats;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;

/**
 * A file is malformed, ambiguous, past a limit on its size, or cannot be read to its end. The message names the place,
 * the cause and the remedy. It gives a remedy in terms of the command line: for {@code --column}, use
 * {@link ReadOptions#withColumn}, and so on.
 *
 * @since 0.2.0
 */
public final class InstanceFileException extends IOException {
    private static final long serialVersionUID = 1L;

    InstanceFileException(InputException refusal) {
        super(refusal.getMessage(), refusal.getCause());
    }
}
