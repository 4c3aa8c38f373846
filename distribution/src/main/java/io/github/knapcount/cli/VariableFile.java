package io.github.knapcount.cli;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.variables.ItemVariables;
import java.math.BigDecimal;

/**
 * A file, and the variables that the options make of it.
 *
 * @param description the variables in a few words
 */
record VariableFile(FileContents contents, ItemVariables variables, String description) {
    /** Resolves a threshold that an option gave. A percentage needs items that are each taken at most once. */
    BigDecimal resolve(WeightThreshold threshold, Option option) {
        if (threshold.percent() && (contents.traits().hasGroups() || variables.hasMultiples())) {
            throw option.error(
                    "has a percentage, but groups, bounds and repeats have no single total weight that it could "
                            + "refer to; give the sum as a number");
        }
        return threshold.resolve(contents.instance());
    }
}
