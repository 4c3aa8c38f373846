package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.refusal.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table and its first rows of data.
 *
 * @param header with one cell per column, so with an empty one above row names
 * @param data at least one row
 * @param titleRows how many rows stand above the header
 * @param headerIsCertain whether the user or the source said that it is one
 */
record TableShape(
        @Nullable TableRow header, List<TableRow> data, int titleRows, boolean headerIsCertain, boolean hasRowNames) {
    static TableShape of(RowSource source, List<TableRow> rows, ReadRequest request, NoteTaker notes) {
        TableOptions options = request.table();
        String noun = request.purpose().noun();
        if (rows.isEmpty()) {
            throw new InputException(source.file() + " contains no " + noun + "s; write one " + noun + " per line");
        }
        Optional<Boolean> said = options.header()
                .or(source::startsWithHeader)
                .or(() -> options.rowNames().filter(yes -> yes && rows.get(0).holdsQuantity()));
        int titles = said.orElse(true) ? TitleRows.count(rows, options.columnNames(), said.isPresent()) : 0;
        TableRow row = rows.get(titles);
        List<TableRow> below = rows.subList(titles + 1, rows.size());
        Optional<Boolean> known =
                said.or(() -> ColumnNames.occurIn(row, options.columnNames()) ? Optional.of(true) : Optional.empty());
        TopRow top = new TopRow(row, below, known, source, request);
        TopRowReading reading = TopRowReading.choose(top, titles > 0);
        if (reading == TopRowReading.ITEM) {
            if (known.isEmpty() && top.isFarYear()) {
                notes.notice(InputException.quote(row.cell(row.usedWidth() - 1)) + " on line " + row.line()
                        + " was read as data; give --header yes if it is a heading");
            }
            return new TableShape(null, rows, 0, false, false);
        }
        if (below.isEmpty()) {
            throw source.refuse(row.line(), "this header has no " + noun + "s below it; write one row per item");
        }
        if (options.header().isEmpty()) {
            requireOneHeader(source, below, row, titles > 0);
        }
        rows.subList(0, titles).forEach(title -> notes.skip(Reason.TEXT, title.line()));
        List<String> headings = new ArrayList<>(row.cells());
        boolean rowNames = reading == TopRowReading.HEADER_BESIDE_ROW_NAMES;
        if (rowNames) {
            headings.add(0, "");
            notes.notice("the header on line " + row.line()
                    + " is one cell shorter than its rows, so column 1 was read as their names");
        } else if (options.rowNames().isPresent() && top.leavesRoomForRowNames()) {
            headings.add("");
        }
        return new TableShape(new TableRow(row.line(), headings), below, titles, said.isPresent(), rowNames);
    }

    /** Years, or column numbers such as (1) and (2), may stand below the names. */
    private static void requireOneHeader(RowSource source, List<TableRow> data, TableRow header, boolean belowTitle) {
        TableRow first = data.get(0);
        List<TableRow> rest = data.subList(1, data.size());
        if (NumberHeading.YEARS.shows(first, rest)
                || (first.cells().contains("(1)") && first.cells().contains("(2)"))) {
            throw source.refuse(
                    first.line(),
                    "this row may be data, or may continue the header on line " + header.line()
                            + "; give --ignore-lines "
                            + first.line() + " if it belongs to the header, or --ignore-lines 1-" + (first.line() - 1)
                            + " --header yes if it alone names the columns, or else --header yes"
                            + (belowTitle ? " --ignore-lines 1-" + (header.line() - 1) : ""));
        }
    }

    /** Returns the header's cell above a column or, if that is empty, its first filled one. */
    Optional<ColumnHeading> heading(int column, TableOptions options) {
        if (header == null) {
            return Optional.empty();
        }
        String text = header.cell(column).isEmpty()
                ? header.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("")
                : header.cell(column);
        boolean told =
                headerIsCertain || options.columnNames().stream().anyMatch(name -> ColumnNames.areSame(text, name));
        told |= ColumnNames.occurIn(header, options.variables().columnNames());
        // A damaged row of a matrix would keep some of its numbers.
        told |= options.variables().matrix() && header.filledCells() > 2;
        // "Item A" above "Item B" shows nothing.
        boolean evident = hasRowNames
                || IntStream.range(0, header.usedWidth())
                        .anyMatch(i -> CellWords.isCommonHeading(header.cell(i))
                                && !CellWords.isCommonHeading(data.get(0).cell(i)));
        return Optional.of(new ColumnHeading(text, header.line(), titleRows > 0, !told && !evident));
    }

    /** Returns the header's cell above a column, or the empty string. */
    String name(int column) {
        return header == null ? "" : header.cell(column);
    }

    /** Returns the row whose length the others should have. */
    TableRow model() {
        return header == null ? data.get(0) : header;
    }

    int width() {
        return model().cells().size();
    }

    /** Returns the number of columns, without empty ones at the end. */
    int usedWidth() {
        return Math.min(
                width(),
                Math.max(
                        header == null ? 1 : header.usedWidth(),
                        data.stream().mapToInt(TableRow::usedWidth).max().orElse(1)));
    }

    /** Tells whether the weights stand side by side in a single row. */
    boolean isOneRow() {
        return data.size() == 1 && data.get(0).numbers() > 1 && (header == null || header.filledCells() == 1);
    }

    SampledColumn column(int index) {
        return new SampledColumn(data, index);
    }
}
