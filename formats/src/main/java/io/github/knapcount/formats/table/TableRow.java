package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.Numerals;
import java.util.List;

/**
 * The trimmed cells of a row that is not blank.
 *
 * @param commented whether the row starts with {@code #} and no blank, so that it may be a comment or an item
 */
record TableRow(long line, List<String> cells, boolean commented) {
    /** Returns a cell, which is empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last that is not empty. */
    int usedWidth() {
        int width = cells.size();
        while (width > 1 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
        return cells.stream().filter(Numerals::isNumber).count();
    }
}
