package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.number.SummaryWords;
import io.github.knapcount.formats.number.SummaryWords.Suggestion;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table whose rows are variables, and whose cells are their alternatives. */
final class MatrixReader {
    private final RowSource source;
    private final Table table;
    private final TableShape shape;
    private final TableOptions options;
    private final NoteTaker notes;
    private final int nameColumn;
    private final BitSet otherColumns = new BitSet();
    private final NumberCells numbers;
    private final TraitColumns traits;
    private final WeightCollector items;
    private final PackedNames names = new PackedNames();
    private long skippedCells;
    private long firstSkippedLine;

    MatrixReader(RowSource source, Table table, TableOptions options, NoteTaker notes) {
        this.source = source;
        this.table = table;
        this.options = options;
        this.notes = notes;
        shape = table.shape();
        ColumnChoice columns = table.columns();
        columns.traits().forEach(otherColumns::set);
        nameColumn = options.nameColumn().map(columns::find).orElseGet(this::detectNames);
        if (nameColumn != ColumnChoice.NONE) {
            otherColumns.set(nameColumn);
        }
        for (int column = 0; column < shape.width(); column++) {
            if (!otherColumns.get(column)
                    && isSummary(shape.name(column), "column", shape.model().line())) {
                otherColumns.set(column);
                notes.notice("the column " + InputException.quote(shape.name(column)) + " was left out as a summary");
            }
        }
        numbers = table.numbers(IntStream.range(0, shape.usedWidth())
                .filter(column -> !otherColumns.get(column))
                .boxed()
                .toList());
        if (shape.header() == null && options.header().isEmpty()) {
            doubtColumnNumbers();
        }
        traits = new TraitColumns(source, shape, columns, options);
        items = new WeightCollector(source.file());
    }

    FileContents read() {
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (isVariable(row)) {
                add(row);
            }
        }
        numbers.report(notes);
        if (skippedCells > 0) {
            notes.notice("cells with a missing value were left out of their rows: " + skippedCells
                    + " in all, the first on line " + firstSkippedLine);
        }
        return FileContents.named(
                        source.file(),
                        "table",
                        TableReader.build(source, items),
                        names,
                        shape.heading(otherColumns.nextClearBit(0), options),
                        notes.notes())
                .with(traits.traits);
    }

    /** A first row of 0, 1, 2 is the header that pandas writes, or a die. It is a die if other rows start as it does. */
    private void doubtColumnNumbers() {
        List<TableRow> rows = shape.data();
        int first = otherColumns.nextClearBit(0);
        TableRow top = rows.get(0);
        List<String> cells = IntStream.range(first, top.usedWidth())
                .filter(column -> !otherColumns.get(column))
                .mapToObj(top::cell)
                .toList();
        if (rows.size() < 2
                || cells.size() < 2
                || !CellWords.countUp(cells)
                || rows.stream().skip(1).allMatch(row -> row.cell(first).equals(cells.get(0)))) {
            return;
        }
        boolean unique = rows.stream().skip(1).noneMatch(row -> row.cell(first).equals(cells.get(0)));
        if (unique && (cells.get(0).equals("0") || nameColumn != ColumnChoice.NONE)) {
            throw source.refuse(
                    top.line(),
                    "this row may number the columns or be a variable; give --header yes if it numbers them, or --header no if it is a variable");
        }
        notes.notice("line " + top.line() + " was read as a variable; give --header yes if it numbers the columns");
    }

    private boolean isVariable(TableRow row) {
        if (row.commented()) {
            table.skipComment(row, row.usedWidth() - 1);
            return false;
        }
        if (nameColumn != ColumnChoice.NONE && isSummary(row.cell(nameColumn), "row", row.line())) {
            notes.skip(Reason.SUMMARY, row.line());
            return false;
        }
        requireLength(row);
        if (traits.isSkipped(row)) {
            notes.skip(Reason.MISSING, row.line());
            return false;
        }
        return true;
    }

    /** Rows may differ in length only if they end with alternatives, or a count or total could pass for one. */
    private void requireLength(TableRow row) {
        boolean mayBeRagged = !otherColumns.get(shape.usedWidth() - 1);
        int size = row.cells().size();
        if ((options.ragged() && mayBeRagged) || (size >= shape.usedWidth() && row.usedWidth() <= shape.width())) {
            return;
        }
        if (!options.ragged() && !isAllNumbers(row)) {
            table.requireLength(row);
        }
        throw source.refuse(
                row.line(),
                "this row has " + size + (size == 1 ? " cell" : " cells") + ", but line "
                        + shape.model().line()
                        + " has " + shape.width() + "; if the variables differ in their number of alternatives, "
                        + (mayBeRagged ? "give --ragged" : "pad the rows with NA, and give --missing skip"));
    }

    private boolean isAllNumbers(TableRow row) {
        return IntStream.range(0, row.usedWidth())
                .allMatch(column -> otherColumns.get(column) || row.isQuantity(column));
    }

    private void add(TableRow row) {
        traits.traits.startRow(nameColumn == ColumnChoice.NONE ? "" : row.cell(nameColumn));
        int before = items.size();
        int width = options.ragged() ? row.usedWidth() : Math.max(shape.usedWidth(), row.usedWidth());
        int place = 0;
        for (int column = otherColumns.nextClearBit(0);
                column < width;
                column = otherColumns.nextClearBit(column + 1)) {
            place++;
            if (numbers.isSkipped(row, column)) {
                firstSkippedLine = skippedCells++ == 0 ? row.line() : firstSkippedLine;
                continue;
            }
            DecimalParser number = numbers.read(row, column);
            items.add(number, row.line());
            traits.traits.addToRow(place);
            traits.add(row, number);
            if (shape.header() != null) {
                names.append(shape.name(column));
            }
        }
        if (items.size() == before) {
            throw source.refuse(
                    row.line(),
                    "this row has no alternative; fill one in, or give --ignore-lines " + row.line()
                            + " if it is not a variable");
        }
    }

    /** Only the first column is ever taken for names, since any other with text may hold damaged numbers. */
    private int detectNames() {
        SampledColumn first = shape.column(0);
        if (otherColumns.get(0) || shape.usedWidth() == 1) {
            return ColumnChoice.NONE;
        }
        if (first.cells().limit(5).collect(Collectors.joining()).matches("(?i)ACG[TU]")) {
            throw source.refuse(
                    shape.data().get(0).line(),
                    "the rows are named like the four bases, so the positions of a motif may be the columns; write a"
                            + " row for each position, or give --name-column 1 if each of these rows is a variable");
        }
        if (shape.hasRowNames() || first.cells().noneMatch(CellWords::isValue)) {
            return 0;
        }
        if (!options.rowNames().orElse(true)) {
            return ColumnChoice.NONE;
        }
        String heading = shape.name(0);
        boolean headed = shape.header() != null;
        if (headed
                && (heading.isEmpty() || heading.equals("Unnamed: 0"))
                && !shape.name(1).isEmpty()) {
            notes.notice(
                    "column 1 has no heading, so it was read as the names of the rows; give --row-names no if it holds alternatives");
            return 0;
        }
        boolean headsNames = headed
                && (CellWords.headsNames(heading) || heading.matches("(?i)(po|pos|position|byte|variable|group)"));
        if (headsNames
                || !first.isNumeric()
                || (first.numbersTheRows() && shape.data().size() > 2)) {
            throw source.refuse(
                    shape.model().line(),
                    "column 1 may name the rows or contain alternatives; give --name-column 1 if it names them, or"
                            + " --row-names no if it contains alternatives");
        }
        return ColumnChoice.NONE;
    }

    /** Tells whether a row or column of this name is to be left out, and asks if the user has not said. */
    private boolean isSummary(String name, String kind, long line) {
        if (name.isEmpty() || options.keepTotals().orElse(false) || Numerals.isNumber(name)) {
            return false;
        }
        boolean named = CellWords.isTotal(name)
                || List.of(Suggestion.WHOLE, Suggestion.AVERAGE).contains(SummaryWords.of(name));
        if (named && options.keepTotals().isEmpty()) {
            throw source.refuse(
                    line,
                    "the " + kind + " " + InputException.quote(name) + " may be a summary of the others; give --totals"
                            + " skip to leave it out, or --totals keep if it is data");
        }
        return named;
    }
}
