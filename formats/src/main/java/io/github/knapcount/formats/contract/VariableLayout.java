package io.github.knapcount.formats.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the user said about the variables of a file. A column is given by its name, or by its number from 1.
 *
 * @param matrix whether a row is a variable, and its cells are the alternatives
 * @param unlimited whether every item may be taken any number of times, so that its weight must be positive
 */
public record VariableLayout(
        boolean matrix,
        boolean unlimited,
        Optional<String> groupColumn,
        Optional<String> probabilityColumn,
        Optional<String> boundColumn,
        Optional<String> repeatColumn) {
    public static final VariableLayout ITEMS =
            new VariableLayout(false, false, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Returns the columns that say something about a row, and hold no weights. */
    public List<String> columnNames() {
        List<String> names = new ArrayList<>();
        for (Optional<String> column : List.of(groupColumn, probabilityColumn, boundColumn, repeatColumn)) {
            if (column.isPresent()) {
                names.add(column.get());
            }
        }
        return names;
    }

    /** Tells whether only a table of several columns has this layout. */
    public boolean needsColumns() {
        return matrix || !columnNames().isEmpty();
    }
}
