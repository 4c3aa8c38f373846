package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.table.CellType;

/**
 * The stored value of a cell.
 *
 * @param text a number with a point for its decimals, a date in ISO form, an error's code, or the text itself
 */
record SheetCell(CellType type, String text) {
    static final SheetCell EMPTY = new SheetCell(CellType.WRITTEN, "");

    boolean isEmpty() {
        return Numerals.trim(text).isEmpty();
    }
}
