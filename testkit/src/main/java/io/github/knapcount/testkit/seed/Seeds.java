package io.github.knapcount.testkit.seed;

import java.util.SplittableRandom;

/**
 * The seeds of randomised tests. They are fixed unless the system property {@value #PROPERTY} shifts them all: to
 * a number, or to a fresh one if it is {@code random}.
 */
public final class Seeds {
    static final String PROPERTY = "knapcount.seed";
    static final long SHIFT = parse(System.getProperty(PROPERTY, "0"));

    private Seeds() {}

    /** Returns {@code fixed}, or what the property makes of it. Different seeds stay different. */
    public static long of(long fixed) {
        return fixed + SHIFT * 0xd1342543de82ef95L;
    }

    private static long parse(String value) {
        return value.equals("random") ? new SplittableRandom().nextLong(1, 1_000_000_000) : Long.parseLong(value);
    }
}
