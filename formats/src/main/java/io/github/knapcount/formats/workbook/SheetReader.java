package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, in order. All that it holds is memory, so it needs no closing. */
final class SheetReader {
    private final String file;
    private final String name;
    private final StoredValues values;
    private final Iterator<Row> rows;
    private long rowsRead;
    private long lastNumber;
    private long cellsRead;

    private SheetReader(String file, Sheet sheet, StoredValues values) {
        this.file = file;
        this.values = values;
        name = sheet.getName();
        try {
            rows = sheet.openStream().iterator();
        } catch (IOException failure) {
            throw damaged(file, failure);
        }
    }

    /** Opens the sheet of this name or number, or else the only one that shows anything. */
    static SheetReader open(String file, InputStream zip, Optional<String> wanted) throws IOException {
        byte[] packed = zip.readNBytes(WorkbookLimits.FILE_BYTES + 1);
        try {
            WorkbookArchive archive = WorkbookArchive.of(file, packed);
            ReadableWorkbook workbook = new ReadableWorkbook(
                    archive.bytes(), new ReadingOptions(archive.hasStyles(), /* cellInErrorIfParseError= */ true));
            StoredValues values = new StoredValues(workbook.isDate1904(), archive.awaitsCalculation());
            Sheet chosen = SheetChoice.of(
                    file,
                    workbook.getSheets().toList(),
                    wanted,
                    sheet -> new SheetReader(file, sheet, values).next() != null);
            return new SheetReader(file, chosen, values);
        } catch (IOException | RuntimeException failure) {
            throw damaged(file, failure);
        }
    }

    String name() {
        return name;
    }

    /** Returns the next row that is not blank, or null after the last. */
    @Nullable
    SheetRow next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                long number = numberOf(row);
                List<SheetCell> cells = cellsOf(row);
                if (!cells.isEmpty()) {
                    return new SheetRow(number, cells, row.isHidden());
                }
            }
            return null;
        } catch (RuntimeException failure) {
            throw damaged(file, failure);
        }
    }

    /** A row that states no number follows the one before. The library gives it the count of earlier rows instead. */
    private long numberOf(Row row) {
        boolean isStated = row.getRowNum() != rowsRead++;
        if (isStated && row.getRowNum() <= lastNumber) {
            throw new IllegalStateException("rows out of order");
        }
        lastNumber = isStated ? row.getRowNum() : lastNumber + 1;
        WorkbookLimits.require(file, lastNumber, WorkbookLimits.ROWS, "rows in a sheet");
        return lastNumber;
    }

    private List<SheetCell> cellsOf(Row row) {
        cellsRead += row.getCellCount();
        WorkbookLimits.require(file, cellsRead, WorkbookLimits.CELLS, "cells in a sheet");
        List<SheetCell> cells = new ArrayList<>();
        int used = 0;
        for (Cell cell : row) {
            SheetCell value = values.of(cell);
            cells.add(value);
            used = value.isEmpty() ? used : cells.size();
        }
        return List.copyOf(cells.subList(0, used));
    }

    /** The library reports a malformed workbook through unchecked exceptions of many types. */
    private static InputException damaged(String file, Exception failure) {
        return failure instanceof InputException refusal
                ? refusal
                : new InputException(
                        file + " is a truncated or damaged workbook or zip archive; get the whole file, or open it"
                                + " and save it again as .xlsx or CSV",
                        failure);
    }
}
