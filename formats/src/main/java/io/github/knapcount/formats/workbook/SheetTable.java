package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.table.CellType;
import io.github.knapcount.formats.table.RowSource;
import io.github.knapcount.formats.table.TableRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sheet as the rows of a table: line n is row n, and column 1 is column A. */
final class SheetTable implements RowSource {
    /** A sheet stores no empty cells at the end of a row, so its first rows tell how wide the table is. */
    private static final int SAMPLE_ROWS = 5000;

    private static final int SAMPLE_LENGTH = 1 << 20;

    private final String place;
    private final String file;
    private final SheetReader sheet;
    private final ReadRequest request;
    private final NoteTaker notes;
    private final Deque<SheetRow> ahead = new ArrayDeque<>();
    private int width;
    private long cellsGiven;

    SheetTable(String file, SheetReader sheet, ReadRequest request, NoteTaker notes) {
        this.file = file;
        this.sheet = sheet;
        this.request = request;
        this.notes = notes;
        place = file + ", sheet " + InputException.quote(sheet.name());
        for (long length = 0; ahead.size() < SAMPLE_ROWS && length < SAMPLE_LENGTH; ) {
            SheetRow row = nextWanted();
            if (row == null) {
                break;
            }
            ahead.add(row);
            width = Math.max(width, row.cells().size());
            length += row.cells().stream()
                    .mapToLong(cell -> cell.text().length() + 1L)
                    .sum();
        }
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public @Nullable TableRow next() {
        SheetRow row = ahead.isEmpty() ? nextWanted() : ahead.remove();
        if (row == null) {
            return null;
        }
        List<String> cells = new ArrayList<>(width);
        row.cells().forEach(cell -> cells.add(Numerals.trim(cell.text())));
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        cellsGiven += cells.size();
        WorkbookLimits.require(file, cellsGiven, WorkbookLimits.CELLS, "cells in a sheet");
        return new TableRow(
                row.number(), cells, row.cells().stream().map(SheetCell::type).toList(), false);
    }

    /** A number that a spreadsheet left as text is most often in a foreign spelling. */
    @Override
    public boolean pointIsUsual() {
        return false;
    }

    @Override
    public InputException refuse(long line, String problem) {
        return new InputException(place + ", row " + line + ": " + problem);
    }

    @Override
    public InputException refuse(long line, int column, String problem) {
        return new InputException(place + ", cell " + SheetRow.address(column, line) + ": " + problem);
    }

    private @Nullable SheetRow nextWanted() {
        for (SheetRow row = sheet.next(); row != null; row = sheet.next()) {
            Reason reason = reasonToSkip(row);
            if (reason == null) {
                return row;
            }
            notes.skip(reason, row.number());
        }
        return null;
    }

    private @Nullable Reason reasonToSkip(SheetRow row) {
        long line = row.number();
        if (request.table().ignoredLines().stream().anyMatch(range -> range.first() <= line && line <= range.last())) {
            return Reason.IGNORED;
        }
        SheetCell first = row.cells().get(0);
        if (request.table().comments().orElse(false)
                && first.type() == CellType.WRITTEN
                && first.text().startsWith("#")) {
            return Reason.COMMENT;
        }
        if (row.isHidden() && request.sheet().keepHiddenRows().isEmpty()) {
            throw refuse(
                    line,
                    "this row is hidden or filtered out; give --hidden-rows skip to read only what the sheet shows, or"
                            + " --hidden-rows keep to read every row");
        }
        return row.isHidden() && !request.sheet().keepHiddenRows().orElseThrow() ? Reason.HIDDEN : null;
    }
}
