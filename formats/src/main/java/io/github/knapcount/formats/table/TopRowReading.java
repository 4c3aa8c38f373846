package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.refusal.InputException;
import java.util.Arrays;
import java.util.List;

/**
 * What the top row of a table may be. If only one reading fits, it is used. If several do, the user is asked to choose.
 */
enum TopRowReading {
    ITEM {
        @Override
        boolean fits(TopRow top, TableOptions options) {
            return top.mayBeItem();
        }
    },
    /** It names the columns from the left. */
    HEADER {
        @Override
        boolean fits(TopRow top, TableOptions options) {
            return top.mayBeHeader()
                    && !options.rowNames().orElseGet(() -> !options.ragged() && top.hasEvidentRowNames());
        }
    },
    /** It names every column but the first, as R writes a table. */
    HEADER_BESIDE_ROW_NAMES {
        @Override
        boolean fits(TopRow top, TableOptions options) {
            return top.mayBeHeader()
                    && options.rowNames()
                            .orElseGet(() -> options.ragged()
                                    ? top.hasEvidentRowNames() && top.hasNumberedRows()
                                    : top.leavesRoomForRowNames() || top.hasEvidentRowNames());
        }
    };

    abstract boolean fits(TopRow top, TableOptions options);

    static TopRowReading choose(TopRow top, boolean belowTitle) {
        List<TopRowReading> survivors = Arrays.stream(values())
                .filter(reading -> reading.fits(top, top.request().table()))
                .toList();
        if (survivors.size() == 1) {
            return survivors.get(0);
        }
        if (survivors.contains(ITEM) && !top.row().holdsQuantity() && top.damagedCell() >= 0) {
            throw top.source().refuse(top.row().line(), top.damagedCell(), itemOrHeader(top, belowTitle));
        }
        throw top.source()
                .refuse(top.row().line(), survivors.contains(ITEM) ? itemOrHeader(top, belowTitle) : whichColumns());
    }

    private static String itemOrHeader(TopRow top, boolean belowTitle) {
        TableRow row = top.row();
        // With --header, the first row that is read is the one meant.
        String title = belowTitle ? " --ignore-lines 1-" + (row.line() - 1) : "";
        if (row.holdsQuantity() && !top.below().get(0).holdsQuantity()) {
            return "this row may be a title, a header or data; give --ignore-lines 1-" + row.line()
                    + " if it is a title, or else --header yes" + title + " or --header no" + title;
        }
        if (row.holdsQuantity()) {
            return "this row may be data, or a header that names its columns by numbers; give --header yes" + title
                    + " if it is the header, or --header no" + title + " if it is data";
        }
        String cell = row.cell(top.damagedCell());
        boolean mayBeTitle = row.filledCells() == 1 && cell.isEmpty();
        return "expected a " + top.request().purpose().noun() + " or a column's name but found "
                + (cell.isEmpty() ? "nothing" : InputException.quote(cell)) + "; correct it, or give "
                + (mayBeTitle
                        ? "--ignore-lines " + (belowTitle ? "1-" : "") + row.line() + " if this is a title"
                        : "--header yes" + title + " if this is the header")
                + (CellWords.isMissing(cell) && row.cells().size() > top.damagedCell()
                        ? ", or --header no" + title + " if it is data"
                        : "");
    }

    private static String whichColumns() {
        return "this header has one cell fewer than its rows; quote any cell that contains the separator, or give"
                + " --row-names yes if the first cell of each row is its name, or --row-names no if the last column has"
                + " no heading";
    }
}
