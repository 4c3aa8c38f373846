package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.CellWords;

/** Refuses a row whose cells do not stand below their headings, with only such remedies as keep them there. */
record RowLengths(RowSource source, TableShape shape) {
    void require(TableRow row) {
        int size = row.cells().size();
        if (row.usedWidth() > shape.width() || size < shape.model().usedWidth()) {
            throw source.refuse(
                    row.line(),
                    "this row has " + size + (size == 1 ? " cell" : " cells") + ", but line "
                            + shape.model().line() + " implies " + shape.width() + "; " + remedy(row));
        }
    }

    private String remedy(TableRow row) {
        boolean blanks = source.separator().orElse(Separator.NONE) == Separator.BLANK;
        boolean isLong = row.usedWidth() > shape.width();
        String edit = isLong
                ? "quote any cell that contains " + (blanks ? "a space" : "the separator")
                : "write NA in any cell that has no value";
        if (!row.holdsQuantity() || isProse(row)) {
            return edit + ", or give --ignore-lines " + row.line() + " if this line is a note";
        }
        if (shape.header() != null
                && shape.data().stream()
                        .allMatch(other -> other.cells().size() == row.cells().size())
                && Math.abs(row.cells().size() - shape.width()) > (isLong ? 1 : 0)) {
            return "give each column one heading, quoted if it contains the separator, or give --ignore-lines 1-"
                    + shape.model().line() + " if that line is a title";
        }
        // In space-separated rows an empty cell leaves no trace, and extra digits may be the rest of a number.
        boolean keepsColumns = !shape.hasRowNames()
                && (isLong ? row.cells().stream().skip(shape.width()).noneMatch(CellWords::isQuantity) : !blanks);
        return edit
                + (keepsColumns
                        ? ", or give --ragged if the " + (isLong ? "extra" : "missing") + " cells are its last"
                        : "");
    }

    /** A footnote such as "Source: census of 2020" holds a number too. */
    private static boolean isProse(TableRow row) {
        return row.cell(0).contains(":") || row.cell(0).matches("[*\\[(].*");
    }
}
