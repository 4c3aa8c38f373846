package io.github.knapcount.permutation;

import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The library's one implementation of {@link TestResult}.
 *
 * @param data the numbers as the test's tolerance read them
 */
public record TestOutcome(
        PValue pValue,
        BigDecimal statistic,
        BigDecimal shift,
        Optional<ConfidenceInterval> confidenceInterval,
        TiedValues data)
        implements TestResult {
    @Override
    public String toString() {
        return "p-value " + pValue + ", statistic " + statistic + ", shift " + shift
                + confidenceInterval.map(interval -> " (" + interval + ")").orElse("");
    }
}
