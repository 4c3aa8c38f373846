package io.github.knapcount.api;

import java.util.Locale;

/**
 * How certain it is that an interval contains the true value. The strongest guarantee comes first.
 *
 * @since 0.1.0
 */
public enum Guarantee {
    /** The count is known to the last digit. */
    EXACT,
    /** The interval always contains the true value. */
    CERTIFIED,
    /** The interval contains the true value with probability at least 1 - δ. */
    PROBABILISTIC;

    /** Returns the name in lower case, as the command line prints it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
