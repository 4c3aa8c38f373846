package io.github.knapcount.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The numbers of one test.
 *
 * @param label its value in the column of {@code --each}, or the empty string
 * @param groups the names of two independent samples, or none for pairs
 * @param columns the two samples, the two halves of the pairs, or their differences
 * @param problem why there is no test, if there is none
 */
record TestData(String label, List<String> groups, List<List<BigDecimal>> columns, Optional<String> problem) {
    static TestData unfit(String label, String problem) {
        return new TestData(label, List.of(), List.of(), Optional.of(problem));
    }
}
