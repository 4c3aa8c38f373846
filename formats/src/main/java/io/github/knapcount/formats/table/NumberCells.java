package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.UnfitNumberException;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads cells as numbers of one unit, and refuses any other cell with a remedy that loses no data. */
final class NumberCells {
    private final RowSource source;
    private final TableShape shape;
    private final Purpose purpose;
    private final @Nullable Missing missing;
    private final WeightCells cells;
    private final boolean mayBeSamples;
    private long zeros;
    private boolean readPercentage;

    NumberCells(RowSource source, TableShape shape, ReadRequest request, List<Integer> witnesses) {
        this.source = source;
        this.shape = shape;
        purpose = request.purpose();
        mayBeSamples = purpose == Purpose.PAIRS
                && request.table().columns().stream().anyMatch(names -> names.size() - request.labelColumns() > 1);
        missing = request.table().missing().orElse(null);
        cells = new WeightCells(request.table().decimal().orElse(null), source.pointIsUsual());
        for (int column : witnesses) {
            for (TableRow row : shape.data()) {
                if (row.type(column) == CellType.WRITTEN || row.type(column) == CellType.QUOTED) {
                    cells.learnFrom(row.cell(column), row.line());
                }
            }
        }
    }

    /** Tells whether the cell has no value, and the user wants such cells left out. */
    boolean isSkipped(TableRow row, int column) {
        return missing == Missing.SKIP && CellWords.isMissing(row.cell(column));
    }

    /** Reads a number, which the returned parser holds until the next one is read. */
    DecimalParser read(TableRow row, int column) {
        String cell = row.cell(column);
        DecimalParser number;
        try {
            if (missing == Missing.ZERO && CellWords.isMissing(cell)) {
                zeros++;
                return cells.readStored("0", row.line());
            }
            number = switch (row.type(column)) {
                case NUMBER, PERCENTAGE -> cells.readStored(cell, row.line());
                case DATE, ERROR -> null;
                case UNCALCULATED ->
                    throw source.refuse(
                            row.line(),
                            column,
                            "this formula has no stored value; open the"
                                    + " workbook in a spreadsheet program, recalculate it, and save it again");
                case WRITTEN, QUOTED -> cells.read(cell, row.line());
            };
        } catch (UnfitNumberException unfit) {
            throw source.refuse(row.line(), column, unfit.problem());
        }
        if (number == null) {
            String found = cell.isEmpty()
                    ? "an empty cell"
                    : (row.type(column) == CellType.DATE ? "the date " : "") + InputException.quote(cell);
            throw source.refuse(
                    row.line(),
                    column,
                    "expected a " + purpose.noun() + " but found " + found + "; " + remedy(row, column));
        }
        readPercentage |= row.type(column) == CellType.PERCENTAGE;
        return number;
    }

    void report(NoteTaker notes) {
        notes.noteSpelling(cells);
        if (readPercentage) {
            notes.notice("cells that show a percentage are read as stored, so 25% is 0.25");
        }
        if (zeros > 0) {
            notes.notice(zeros + (zeros == 1 ? " missing value was" : " missing values were") + " read as 0");
        }
    }

    private static boolean isNote(TableRow row) {
        return row.filledCells() == 1 && row.cell(0).matches("(?s)[*].*|.*:.*");
    }

    private String notesFrom(TableRow first) {
        long last = shape.data().stream()
                .dropWhile(row -> row.line() < first.line())
                .takeWhile(NumberCells::isNote)
                .mapToLong(TableRow::line)
                .max()
                .orElse(first.line());
        return first.line()
                + (last == first.line() ? " if this line is a note" : "-" + last + " if these lines are notes");
    }

    private String remedy(TableRow row, int column) {
        String cell = row.cell(column);
        if (CellWords.isMissing(cell)) {
            // Read as 0, a note in the first cell would become an item.
            return isNote(row)
                    ? "fill it in, or give --ignore-lines " + notesFrom(row)
                    : purpose.remedyForMissing()
                            + (mayBeSamples
                                    ? "; if the columns are two samples and not pairs, give --independent instead"
                                    : "");
        }
        boolean mayBeNote = row.type(column) != CellType.DATE
                && !row.holdsQuantity()
                && (row.filledCells() == 1
                        || row.line() == shape.data().get(0).line()
                        || cell.equals(shape.name(column)));
        boolean mayBeHeader =
                shape.header() == null && row.line() == shape.model().line();
        return CellWords.remedyForNoNumber(cell, mayBeNote, row.line())
                + (mayBeHeader ? ", or give --header yes if this is the header" : "");
    }
}
