package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the data of a table start. A title is passed over only above a header, and a header only if it cannot be a
 * mistyped row of data.
 *
 * @param data the first rows of data, at least one
 * @param titled whether rows stand above the header
 */
record TableLayout(@Nullable TableRow header, List<TableRow> data, boolean titled) {
    static TableLayout of(String file, List<TableRow> rows, TableOptions options) {
        int header = findHeader(file, rows, options);
        if (header + 1 == rows.size()) {
            throw rows.isEmpty()
                    ? new InputException(file + " holds no weights; write one weight a line")
                    : InputException.at(
                            file,
                            rows.get(header).line(),
                            "this header has no weights below it; write one row an item");
        }
        return new TableLayout(header < 0 ? null : rows.get(header), rows.subList(header + 1, rows.size()), header > 0);
    }

    /** Returns the header's cell above a column or, if that is empty, its first filled one. */
    Optional<ColumnHeading> heading(int column, TableOptions options) {
        if (header == null) {
            return Optional.empty();
        }
        String text = header.cell(column).isEmpty()
                ? header.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("")
                : header.cell(column);
        boolean told =
                options.header().isPresent() || options.columns().stream().anyMatch(name -> isSameName(text, name));
        // "Item A" above "Item B" shows nothing.
        boolean evident = IntStream.range(0, header.usedWidth())
                .anyMatch(i -> CellWords.isCommonHeading(header.cell(i))
                        && !CellWords.isCommonHeading(data.get(0).cell(i)));
        return Optional.of(new ColumnHeading(text, header.line(), titled, !told && !evident));
    }

    /** Returns the number of cells that a row should have. */
    int width() {
        return (header == null ? data.get(0) : header).cells().size();
    }

    /** Returns the number of columns, without empty ones at the end. */
    int usedWidth() {
        return Math.min(
                width(),
                Math.max(
                        header == null ? 1 : header.usedWidth(),
                        data.stream().mapToInt(TableRow::usedWidth).max().orElse(1)));
    }

    /** Tells whether the weights stand side by side in a single row. */
    boolean isOneRow() {
        return data.size() == 1 && data.get(0).numbers() > 1 && (header == null || header.filledCells() == 1);
    }

    static boolean isSameName(String cell, String name) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .equalsIgnoreCase(Normalizer.normalize(Numerals.trim(name), Normalizer.Form.NFKC));
    }

    private static int findHeader(String file, List<TableRow> rows, TableOptions options) {
        if (rows.isEmpty() || !options.header().orElse(true)) {
            return -1;
        }
        int firstData = 0;
        while (firstData < rows.size() && !holdsQuantity(rows.get(firstData))) {
            firstData++;
        }
        int named = findNamed(rows, firstData, options);
        if (named >= 0) {
            return named;
        }
        if (options.header().isPresent()) {
            return 0;
        }
        if (firstData == rows.size()) {
            return rows.size() > 1 && !CellWords.isValue(rows.get(0).cell(0)) ? 0 : -1;
        }
        TableRow first = rows.get(firstData);
        if (firstData == 0
                || (first.filledCells() > 1
                        && rows.subList(0, firstData).stream().allMatch(row -> row.filledCells() == 1))) {
            requireNoYearHeadings(file, first, rows);
        }
        if (firstData == 0) {
            return -1;
        }
        int header = first.usedWidth() == 1 && rows.get(firstData - 1).usedWidth() == 1
                ? headerOfList(rows, firstData)
                : headerOfTable(rows, firstData);
        if (header >= 0) {
            requireHeadings(file, rows.get(header), first, firstData + 1 == rows.size());
        }
        return header;
    }

    /** The fullest row that holds a name that the user gave is the header, if only titles stand above it. */
    private static int findNamed(List<TableRow> rows, int firstData, TableOptions options) {
        int found = -1;
        for (String name : options.columns()) {
            for (int i = 0; i <= firstData && i < rows.size() && !name.matches("\\d{1,3}"); i++) {
                if (rows.get(i).cells().stream().anyMatch(cell -> isSameName(cell, name))
                        && (found < 0
                                || rows.get(i).filledCells() > rows.get(found).filledCells())) {
                    found = i;
                }
            }
        }
        return found;
    }

    private static int headerOfList(List<TableRow> rows, int firstData) {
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
    private static int headerOfTable(List<TableRow> rows, int firstData) {
        TableRow first = rows.get(firstData);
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

    private static void requireHeadings(String file, TableRow header, TableRow first, boolean oneRow) {
        boolean likeAnItem = IntStream.range(0, first.usedWidth())
                .anyMatch(column -> areAlike(header.cell(column), first.cell(column)));
        for (int column = 0; column < first.usedWidth(); column++) {
            String cell = header.cell(column);
            boolean unnamed =
                    cell.isEmpty() && (header.filledCells() > 1 || column == 0 || (oneRow && first.numbers() > 1));
            if (CellWords.isQuantity(first.cell(column)) && (CellWords.isValue(cell) || likeAnItem) && !unnamed) {
                throw InputException.at(
                        file,
                        header.line(),
                        "expected a weight or a column's name but found "
                                + (cell.isEmpty() ? "nothing" : InputException.quote(cell))
                                + "; correct it, or give --header yes if this is the header, --header no if it is an item, or --ignore-lines "
                                + header.line() + " if it is a title");
            }
        }
    }

    /** Tells whether two names differ only in their numbers, as those of two items do. */
    private static boolean areAlike(String one, String other) {
        String stem = one.replaceAll("\\d+", "0");
        return !stem.equals(one) && stem.equals(other.replaceAll("\\d+", "0"));
    }

    private static void requireNoYearHeadings(String file, TableRow first, List<TableRow> rows) {
        boolean years = first.cells().stream().anyMatch(CellWords::isYear)
                && first.cells().stream().filter(CellWords::isQuantity).allMatch(CellWords::isYear);
        boolean headed = first.cells().stream().anyMatch(CellWords::isCommonHeading)
                && !first.cell(0).matches(".*[ _]\\w{1,2}");
        if (years && rows.size() > 1 && (headed || (first.cell(0).isEmpty() && first.usedWidth() > 1))) {
            throw InputException.at(
                    file,
                    first.line(),
                    "this row may be an item or a header that names years; give --header yes or --header no");
        }
    }

    /** Returns the columns in which at least half of the values are numbers, so that a typo makes none a text column. */
    List<Integer> numericColumns() {
        return IntStream.range(0, usedWidth()).filter(this::isNumeric).boxed().toList();
    }

    private boolean isNumeric(int column) {
        int numbers = 0;
        int others = 0;
        for (TableRow row : data) {
            String cell = row.cell(column);
            if (CellWords.isQuantity(cell)) {
                numbers++;
            } else if (!CellWords.isMissing(cell)) {
                others++;
            }
        }
        return numbers > 0 && numbers >= others;
    }

    private static boolean holdsQuantity(TableRow row) {
        return row.cells().stream().anyMatch(CellWords::isQuantity);
    }
}
