package io.github.knapcount.experiment;

import java.math.BigDecimal;

/**
 * How a run is timed within its JVM.
 *
 * @param warmupSeconds for how long untimed counts are started; 0 for none
 * @param repeats how many counts are timed
 */
public record Timing(BigDecimal warmupSeconds, int repeats) {
    /** The first count of a fresh JVM. */
    public static final Timing COLD = new Timing(BigDecimal.ZERO, 1);

    static Timing read(JsonValue settings) {
        return new Timing(
                settings.find("warmupSeconds").map(Timing::warmup).orElse(BigDecimal.ZERO),
                settings.find("repeats")
                        .map(node -> (int) node.integer(1, 1000))
                        .orElse(1));
    }

    private static BigDecimal warmup(JsonValue node) {
        BigDecimal seconds = node.decimal();
        if (seconds.signum() != 0 && !(seconds.doubleValue() >= 0.001 && seconds.doubleValue() <= 1e8)) {
            throw node.error("give a number of seconds from 0.001 to 1e8, or 0 for no warm-up");
        }
        return seconds;
    }

    public boolean isWarm() {
        return warmupSeconds.signum() > 0;
    }

    public String describe() {
        String timed = repeats == 1
                ? "one count"
                : repeats == 2 ? "the faster of 2 counts" : "the median of " + repeats + " counts";
        return isWarm()
                ? "warm: " + timed + " after at least " + warmupSeconds.toPlainString()
                        + " s of untimed counts in the same JVM"
                : "cold: " + timed + " in a fresh JVM, compiling included";
    }
}
