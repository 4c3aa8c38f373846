package io.github.knapcount.report;

import com.google.common.math.Quantiles;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One measure over the seeds of one configuration.
 *
 * @param known how many runs gave a value
 * @param runs how many runs ended, well or not
 */
record Spread(double median, double min, double max, int known, int runs) {
    /** Summarises the values that a logarithmic axis can show, if there are any. */
    static Optional<Spread> of(List<Double> values, int runs) {
        List<Double> usable = values.stream()
                .filter(value -> value > 0 && Double.isFinite(value))
                .toList();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Spread(
                Quantiles.median().compute(usable),
                Collections.min(usable),
                Collections.max(usable),
                usable.size(),
                runs));
    }

    /** The slow runs are the ones that time out, so the median of an incomplete spread is biased. */
    boolean complete() {
        return known == runs;
    }

    String describe(String unit) {
        String range = known > 1 ? " (" + Text.number(min) + " to " + Text.number(max) + ")" : "";
        return Text.number(median) + unit + range;
    }
}
