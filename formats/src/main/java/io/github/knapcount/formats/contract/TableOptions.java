package io.github.knapcount.formats.contract;

import io.github.knapcount.formats.number.DecimalMark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user said about a table. Whatever is absent is detected, or else asked for.
 *
 * @param columns the columns to read, each by name or by number from 1: no list, or one, or one for each way to split
 *     names that contain commas
 * @param header whether the first row names the columns
 * @param rowNames whether a header that is one cell short leaves out a first column of names
 * @param comments whether a line that starts with {@code #} is a comment
 * @param keepTotals whether a row named like a total is an item
 * @param ragged whether rows may differ in length
 * @param variables how the rows make variables
 */
public record TableOptions(
        List<List<String>> columns,
        Optional<String> nameColumn,
        Optional<Separator> separator,
        Optional<DecimalMark> decimal,
        Optional<Boolean> header,
        Optional<Boolean> rowNames,
        Optional<Boolean> comments,
        Optional<Missing> missing,
        Optional<Boolean> keepTotals,
        boolean ragged,
        List<LineRange> ignoredLines,
        VariableLayout variables) {
    public static final TableOptions NONE = ofColumns(List.of());

    /** Chooses the columns, and leaves all else to be detected. */
    public static TableOptions ofColumns(List<String> columns) {
        return new TableOptions(
                columns.isEmpty() ? List.of() : List.of(columns),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(),
                VariableLayout.ITEMS);
    }

    /** Returns every name that the user may have meant. */
    public List<String> columnNames() {
        return Stream.concat(columns.stream().flatMap(List::stream), variables.columnNames().stream())
                .toList();
    }

    public boolean isEmpty() {
        return columns.isEmpty()
                && nameColumn.isEmpty()
                && separator.isEmpty()
                && decimal.isEmpty()
                && header.isEmpty()
                && rowNames.isEmpty()
                && comments.isEmpty()
                && missing.isEmpty()
                && keepTotals.isEmpty()
                && !ragged
                && ignoredLines.isEmpty()
                && !variables.needsColumns();
    }

    /** What separates the cells of a row. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        BLANK(' '),
        /** A line is one cell. */
        NONE('\u001f');

        private final char character;

        Separator(char character) {
            this.character = character;
        }

        public char character() {
            return character;
        }
    }

    /** What becomes of a row whose weight is empty or NA. */
    public enum Missing {
        SKIP,
        ZERO
    }

    /** Lines counted from 1, both ends included. */
    public record LineRange(long first, long last) {}
}
