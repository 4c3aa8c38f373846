package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answer of {@code knapcount tail} for one threshold or level. */
sealed interface TailRow permits ProbabilityRow, QuantileRow {
    Guarantee guarantee();

    long seed();

    /** Returns the fields of JSON, which are the columns of CSV too. */
    Map<String, Object> fields();

    /** Returns the headings of the table for people. */
    List<String> headings();

    /** Returns the cells below them. The last may be empty. */
    List<String> cells();

    /** Says what this row's guarantee promises. */
    String promise(Accuracy accuracy);

    /** Tells whether the cells are rounded too far for the promise on the estimate. */
    default boolean isCoarse() {
        return false;
    }

    /** Returns the algorithm, if a single one answered. */
    Optional<String> algorithm();
}
