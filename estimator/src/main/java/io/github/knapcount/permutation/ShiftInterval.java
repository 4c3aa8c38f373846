package io.github.knapcount.permutation;

import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.Guarantee;
import java.math.BigDecimal;
import java.util.Optional;

/** The library's one implementation of {@link ConfidenceInterval}. */
record ShiftInterval(BigDecimal level, Optional<BigDecimal> lower, Optional<BigDecimal> upper, Guarantee guarantee)
        implements ConfidenceInterval {
    @Override
    public String toString() {
        return lower.map(BigDecimal::toString).orElse("-Infinity") + " to "
                + upper.map(BigDecimal::toString).orElse("Infinity");
    }
}
