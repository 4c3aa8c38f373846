package io.github.knapcount.formats.workbook;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param number as the spreadsheet shows it, from 1
 * @param cells from column A to the last that is not empty
 */
record SheetRow(long number, List<SheetCell> cells, boolean isHidden) {
    /** Returns an address such as {@code B7}, for a column counted from 0. */
    static String address(int column, long row) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.append((char) ('A' + rest % 26));
        }
        return letters.reverse().append(row).toString();
    }
}
