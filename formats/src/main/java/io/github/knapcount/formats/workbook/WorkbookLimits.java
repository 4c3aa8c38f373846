package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.refusal.InputException;

/** How much a workbook may hold. Its compressed bytes and its shared strings stay in memory, and its sheets do not. */
final class WorkbookLimits {
    static final int FILE_BYTES = 50_000_000;
    static final int PARTS = 10_000;
    static final long SHEETS_BYTES = 400_000_000;
    static final long STRINGS_BYTES = 64_000_000;
    static final int STRINGS = 2_000_000;

    /** For the styles and the lists of sheets and parts, together. */
    static final long INDEX_BYTES = 16_000_000;

    static final int ROWS = 1_048_576;
    static final int COLUMNS = 16_384;

    /** Empty cells to the left of a filled one count too, since each takes a place in its row. */
    static final long CELLS = 100_000_000;

    static final int ROW_BYTES = 16_000_000;
    static final int CELL_BYTES = 200_000;

    private WorkbookLimits() {}

    static void require(String file, long found, long limit, String what) {
        if (found > limit) {
            throw new InputException(
                    file + " is past the limit of " + limit + " " + what + "; save the sheet with the weights as CSV");
        }
    }
}
