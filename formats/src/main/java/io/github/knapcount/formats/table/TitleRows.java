package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.CellWords;
import java.util.List;

/** Finds how many rows of title stand above the one row that may be a header. */
final class TitleRows {
    private TitleRows() {}

    static int count(List<TableRow> rows, List<String> columnNames, boolean firstIsHeader) {
        int firstData = 0;
        while (firstData < rows.size() && !rows.get(firstData).holdsQuantity()) {
            firstData++;
        }
        int named = aboveNamedRow(rows, firstData, columnNames);
        if (named >= 0) {
            return named;
        }
        if (firstIsHeader || firstData == 0 || firstData == rows.size()) {
            return 0;
        }
        return rows.get(firstData).usedWidth() == 1 && rows.get(firstData - 1).usedWidth() == 1
                ? aboveList(rows, firstData)
                : aboveTable(rows, firstData);
    }

    /** The fullest row that holds a name that the user gave is the header, if only titles stand above it. */
    private static int aboveNamedRow(List<TableRow> rows, int firstData, List<String> names) {
        int found = -1;
        for (int i = 0; i <= firstData && i < rows.size(); i++) {
            if (ColumnNames.occurIn(rows.get(i), names)
                    && (found < 0 || rows.get(i).filledCells() > rows.get(found).filledCells())) {
                found = i;
            }
        }
        return found;
    }

    private static int aboveList(List<TableRow> rows, int firstData) {
        if (firstData == 1) {
            return 0;
        }
        TableRow last = rows.get(firstData - 1);
        TableRow above = rows.get(firstData - 2);
        boolean setApart =
                last.line() > above.line() + 1 && above.cell(0).contains(" ") && !CellWords.isValue(last.cell(0));
        boolean titled = rows.subList(0, firstData - 1).stream().noneMatch(row -> CellWords.isValue(row.cell(0)));
        return titled && (setApart || CellWords.isCommonHeading(last.cell(0))) ? firstData - 1 : 0;
    }

    /** The header is the first row that is as full as the data, so that a bad row below it remains data. */
    private static int aboveTable(List<TableRow> rows, int firstData) {
        TableRow first = rows.get(firstData);
        if (first.filledCells() > 1
                && rows.subList(0, firstData).stream().allMatch(row -> row.filledCells() == 1 && row.usedWidth() == 1)
                && NumberHeading.isSuggested(first, rows.subList(firstData + 1, rows.size()))) {
            return firstData;
        }
        int fullest = 0;
        for (int i = 0; i < firstData; i++) {
            TableRow row = rows.get(i);
            boolean setApart = i + 1 < firstData
                    && rows.get(i + 1).line() > row.line() + 1
                    && rows.get(i + 1).cells().stream().allMatch(CellWords::isCommonHeading);
            if (row.usedWidth() >= first.usedWidth()
                    && row.cells().size() <= first.cells().size()
                    && !setApart) {
                return i;
            }
            fullest = row.filledCells() > 1 || rows.get(fullest).filledCells() == 1 ? i : fullest;
        }
        return fullest;
    }
}
