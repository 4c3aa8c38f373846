package io.github.knapcount.experiment;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of an experiment. A value that the run did not report is null, or empty if it is text.
 *
 * @param run the run's number, from 1
 * @param message why the run failed, or why it has no reference
 * @param instance the instance's label: its family or its file's name, without the size
 * @param variant the variant's label
 * @param algorithm the algorithm that ran, or else the one that was asked for
 * @param wallSeconds the life of the run's JVM
 * @param countSeconds the count alone, without starting the JVM and reading; of repeated counts, the median
 * @param peakBytes the peak resident size of the run's JVM
 * @param guarantee {@code exact}, {@code certified} or {@code probabilistic}
 * @param log10 the decimal logarithm of the estimate; negative infinity for a count of 0, as for the bounds
 * @param relativeError the estimate over the reference, minus 1
 */
public record ResultRow(
        int run,
        Status status,
        String message,
        String instance,
        int items,
        String variant,
        String algorithm,
        double epsilon,
        long seed,
        double wallSeconds,
        @Nullable Double countSeconds,
        Map<String, Double> phaseSeconds,
        @Nullable Long peakBytes,
        @Nullable Long cells,
        @Nullable Long samples,
        String guarantee,
        @Nullable Double log10,
        @Nullable Double log10Lower,
        @Nullable Double log10Upper,
        @Nullable Double relativeError) {

    /** How a run ended. */
    public enum Status {
        OK,
        TIMEOUT,
        /** The heap ran out, or the algorithm foresaw that it would. */
        MEMORY,
        /** The algorithm declined the instance for another reason. */
        REFUSED,
        CRASH;

        /** Returns the name in lower case, as the results file spells it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
