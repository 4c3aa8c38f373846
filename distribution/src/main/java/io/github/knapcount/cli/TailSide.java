package io.github.knapcount.cli;

import io.github.knapcount.api.SumRange;
import java.math.BigDecimal;

/** Which sums a threshold of {@code knapcount tail} asks about. */
enum TailSide {
    AT_MOST("<="),
    BELOW("<"),
    AT_LEAST(">="),
    ABOVE(">");

    final String relation;

    TailSide(String relation) {
        this.relation = relation;
    }

    /** Returns the range, in which a sum within {@code slack} of the threshold is tied with it. */
    SumRange range(BigDecimal threshold, BigDecimal slack) {
        return switch (this) {
            case AT_MOST -> SumRange.atMost(threshold.add(slack));
            case BELOW -> SumRange.below(threshold.subtract(slack));
            case AT_LEAST -> SumRange.atLeast(threshold.subtract(slack));
            case ABOVE -> SumRange.above(threshold.add(slack));
        };
    }

    String words() {
        return Option.spelling(this).replace('-', ' ');
    }
}
