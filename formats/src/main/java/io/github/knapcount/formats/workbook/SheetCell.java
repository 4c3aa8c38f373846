package io.github.knapcount.formats.workbook;

/**
 * The stored value of a cell.
 *
 * @param text a number with a point for its decimals, a date in ISO form, an error's code, or the text itself
 */
public record SheetCell(CellKind kind, String text) {
    static final SheetCell EMPTY = new SheetCell(CellKind.TEXT, "");

    /** What a cell holds. */
    public enum CellKind {
        TEXT,
        NUMBER,
        /** A number that is shown as a percentage: 0.25 for 25%. */
        PERCENTAGE,
        /** A date or a time. */
        DATE,
        ERROR,
        /** A formula whose value is not stored. */
        UNCALCULATED
    }

    boolean isEmpty() {
        return text.isBlank();
    }
}
