package io.github.knapcount.formats.table;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table in one pass: its first rows decide the layout, and every later row must agree or is refused. */
final class TableReader {
    private final String file;
    private final TableOptions options;
    private final boolean everyCell;
    private final Separator separator;
    private final TableRows rows;
    private final TableLayout layout;
    private final WeightCells cells;
    private final PackedNames names = new PackedNames();

    /** With {@code everyCell}, all columns hold weights. */
    TableReader(String file, InputStream stream, TableOptions options, boolean everyCell) throws IOException {
        this.file = file;
        this.options = options;
        this.everyCell = everyCell;
        TableText text = new TableText(file, stream, options.ignoredLines());
        separator = SeparatorGuess.of(file, text.firstLines(), options);
        rows = new TableRows(file, text, separator, options);
        layout = TableLayout.of(file, rows.sample(), options);
        cells = new WeightCells(file, options.decimal().orElse(null), separator != Separator.SEMICOLON);
    }

    List<FileContents> read() {
        if (everyCell && !options.columns().isEmpty()) {
            throw new InputException(file + " cannot be read both as a list and by column; omit --format list");
        }
        return everyCell || (options.columns().isEmpty() && layout.isOneRow())
                ? List.of(readEveryCell())
                : readColumns();
    }

    private FileContents readEveryCell() {
        for (TableRow row : layout.data()) {
            row.cells().forEach(cell -> cells.learnFrom(cell, row.line()));
        }
        TableRow header = layout.header();
        boolean named = header != null
                && layout.data().size() == 1
                && header.usedWidth() == layout.data().get(0).usedWidth()
                && header.usedWidth() > 1;
        WeightCollector items = new WeightCollector(file);
        for (TableRow row = nextData(); row != null; row = nextData()) {
            for (int column = 0; column < row.usedWidth() && !row.commented(); column++) {
                if (!isSkipped(row.cell(column))) {
                    add(items, row, column);
                    if (named && header != null) {
                        names.append(header.cell(column));
                    }
                }
            }
        }
        return contents(items, "list", 0);
    }

    private List<FileContents> readColumns() {
        // A ragged row shifts cells between columns, which would make any later message misleading.
        layout.data().forEach(this::requireWidth);
        ColumnChoice columns = new ColumnChoice(file, layout, options);
        List<Integer> weights = columns.weights();
        int nameColumn = columns.names(weights);
        learnDecimalMark(weights);
        learnDecimalMark(columns.numeric());
        List<WeightCollector> items =
                weights.stream().map(column -> new WeightCollector(file)).toList();
        long lastLine = 0;
        for (TableRow row = nextData(); row != null; row = nextData()) {
            if (isItem(row, weights, nameColumn)) {
                for (int i = 0; i < weights.size(); i++) {
                    add(items.get(i), row, weights.get(i));
                }
                if (nameColumn != ColumnChoice.NONE) {
                    names.append(row.cell(nameColumn));
                }
                lastLine = row.line();
            }
        }
        List<FileContents> result = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            result.add(contents(items.get(i), layout.usedWidth() == 1 ? "list" : "table", weights.get(i)));
        }
        requireNoUnnamedTotal(result.get(0).instance(), lastLine);
        return result;
    }

    private void learnDecimalMark(List<Integer> columns) {
        for (TableRow row : layout.data()) {
            for (int column : columns) {
                cells.learnFrom(row.cell(column), row.line());
            }
        }
    }

    private @Nullable TableRow nextData() {
        TableRow header = layout.header();
        TableRow row = rows.next();
        while (row != null && header != null && row.line() <= header.line()) {
            row = rows.next();
        }
        return row;
    }

    private boolean isItem(TableRow row, List<Integer> weights, int nameColumn) {
        if (row.commented()) {
            if (row.cells().size() == layout.width() && Numerals.isNumber(row.cell(weights.get(0)))) {
                throw InputException.at(
                        file,
                        row.line(),
                        InputException.quote(row.cell(0))
                                + " may start a comment or name an item; give --comments yes or --comments no");
            }
            return false;
        }
        String label = row.cell(Math.max(nameColumn, 0));
        if (!options.keepTotals().orElse(false) && (isTotal(label) || (nameColumn > 0 && isTotal(row.cell(0))))) {
            if (options.keepTotals().isPresent()) {
                return false;
            }
            throw InputException.at(
                    file,
                    row.line(),
                    "the row " + InputException.quote(isTotal(label) ? label : row.cell(0))
                            + " may be a total of the others; give --totals skip to leave it out, or --totals keep if it is an item");
        }
        requireWidth(row);
        for (int column : weights) {
            if (isSkipped(row.cell(column))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isTotal(String cell) {
        return !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && CellWords.isTotal(cell);
    }

    private void requireWidth(TableRow row) {
        int size = row.cells().size();
        if (size == layout.width()
                || options.ragged()
                || (isTotal(row.cell(0)) && !options.keepTotals().orElse(false))) {
            return;
        }
        TableRow model = layout.header() == null ? layout.data().get(0) : layout.header();
        if (row.usedWidth() > layout.width() || size < model.usedWidth()) {
            throw InputException.at(
                    file,
                    row.line(),
                    "this row has " + size + (size == 1 ? " cell" : " cells") + ", but line " + model.line() + " has "
                            + layout.width()
                            + "; quote any cell that holds a " + (separator == Separator.BLANK ? "blank" : "separator")
                            + ", or give --ignore-lines " + row.line()
                            + ", another --separator, or --ragged to count cells from the left");
        }
    }

    private void requireNoUnnamedTotal(Instance instance, long line) {
        int last = names.size() - 1;
        if (last > 1
                && options.keepTotals().isEmpty()
                && names.get(last).isEmpty()
                && !names.get(last - 1).isEmpty()
                && instance.weight(last).add(instance.weight(last)).compareTo(instance.totalWeight()) == 0) {
            throw InputException.at(
                    file,
                    line,
                    "this row has no name and is the total of the others; give --ignore-lines " + line
                            + " to leave it out, or --totals keep if it is an item");
        }
    }

    private boolean isSkipped(String cell) {
        return options.missing().orElse(null) == Missing.SKIP && CellWords.isMissing(cell);
    }

    private void add(WeightCollector items, TableRow row, int column) {
        String cell = row.cell(column);
        items.add(
                cells.read(options.missing().isPresent() && CellWords.isMissing(cell) ? "0" : cell, row.line()),
                row.line());
    }

    private FileContents contents(WeightCollector items, String format, int column) {
        if (items.size() == 0) {
            throw new InputException(file + " holds no weights once rows are left out; check --missing and --totals");
        }
        return FileContents.named(file, format, items.builder(), names, layout.heading(column, options));
    }
}
