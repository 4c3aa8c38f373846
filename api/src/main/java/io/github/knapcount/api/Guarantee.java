package io.github.knapcount.api;

import java.util.Locale;

/** What a count's interval promises, strongest first. */
public enum Guarantee {
    /** The count is known to the last digit. */
    EXACT,
    /** The interval always holds the count. */
    CERTIFIED,
    /** The interval holds the count with probability at least 1 - δ. */
    PROBABILISTIC;

    /** Returns the name in lower case, as the command line prints it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
