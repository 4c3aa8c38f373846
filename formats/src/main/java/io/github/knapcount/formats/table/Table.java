package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of data below a header, in one pass: the first rows decide the shape, and every later row must agree. A
 * reader finds its {@link #columns}, and takes from each row the cells that it wants, as text or as {@link #numbers}.
 */
final class Table {
    private static final int SAMPLE_ROWS = 5000;
    private static final int SAMPLE_LENGTH = 1 << 20;
    private static final Pattern ELLIPSIS = Pattern.compile("\\.{2,3}|\u2026|\u22ee");

    private final RowSource source;
    private final ReadRequest request;
    private final NoteTaker notes;
    private final Deque<TableRow> ahead = new ArrayDeque<>();
    private final TableShape shape;
    private final RowLengths lengths;
    private boolean toldOfLongRow;

    Table(RowSource source, ReadRequest request, NoteTaker notes) {
        this.source = source;
        this.request = request;
        this.notes = notes;
        long length = 0;
        while (ahead.size() < SAMPLE_ROWS && (length < SAMPLE_LENGTH || ahead.size() < 2)) {
            TableRow row = source.next();
            if (row == null) {
                break;
            }
            ahead.add(row);
            length += row.cells().stream().mapToLong(cell -> cell.length() + 1L).sum();
        }
        shape = TableShape.of(
                source, ahead.stream().filter(row -> !row.commented()).toList(), request, notes);
        lengths = new RowLengths(source, shape);
        TableRow header = shape.header();
        if (header != null) {
            ahead.removeIf(row -> row.line() <= header.line());
        }
    }

    TableShape shape() {
        return shape;
    }

    ColumnChoice columns() {
        return new ColumnChoice(source, shape, request);
    }

    /**
     * Returns a reader for numbers that share a unit.
     *
     * @param witnesses the columns that may show the decimal mark, the most trusted first
     */
    NumberCells numbers(List<Integer> witnesses) {
        return new NumberCells(source, shape, request, witnesses);
    }

    /** Returns the next row, which may be commented, or null at the end. */
    @Nullable
    TableRow next() {
        TableRow row = ahead.isEmpty() ? source.next() : ahead.remove();
        if (row != null) {
            requireWhole(row);
        }
        return row;
    }

    /** Refuses a row that has more or fewer cells than the table has columns, unless the user allows that. */
    void requireLength(TableRow row) {
        if (row.cells().size() == shape.width()) {
            return;
        }
        if (!request.table().ragged()) {
            requireWhole(row);
            lengths.require(row);
        } else if (row.usedWidth() > shape.width() && !toldOfLongRow) {
            toldOfLongRow = true;
            notes.notice("cells past column " + shape.width() + " were not read, first on line " + row.line());
        }
    }

    /** Leaves out a commented row, but asks first if it has the shape of data, with a number in this column. */
    void skipComment(TableRow row, int column) {
        if (row.cells().size() == shape.width() && Numerals.isNumber(row.cell(column))) {
            if (request.table().comments().isEmpty()) {
                throw source.refuse(
                        row.line(),
                        InputException.quote(row.cell(0))
                                + " may start a comment or name an item; give --comments yes or --comments no");
            }
            notes.skip(Reason.COMMENT, row.line());
        }
    }

    /** A printed data frame may leave rows out, or go on with further columns below. */
    private void requireWhole(TableRow row) {
        boolean elided = row.cells().size() > 1
                && row.cell(0).length() <= 3
                && !row.cell(0).isEmpty()
                && !Character.isLetterOrDigit(row.cell(0).charAt(0))
                && row.cells().stream().allMatch(cell -> ELLIPSIS.matcher(cell).matches());
        TableRow first = shape.data().get(0);
        boolean restarts =
                shape.hasRowNames() && row.line() > first.line() && row.cell(0).equals(first.cell(0));
        if (elided || restarts) {
            throw source.refuse(
                    row.line(),
                    (elided ? "rows were left out here" : "the row names start again here")
                            + ", as in a table that is printed to fit a screen; save the whole table as CSV");
        }
    }
}
