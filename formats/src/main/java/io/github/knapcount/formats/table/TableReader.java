package io.github.knapcount.formats.table;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.stream.IntStream;

/** Turns rows into weights: those of the chosen columns, or every cell if the rows are one list. */
public final class TableReader {
    private TableReader() {}

    /**
     * Returns one result for each column that the request names, or just one if it names none.
     *
     * @param notes where the source notes the rows that it leaves out itself
     */
    public static List<FileContents> read(RowSource source, ReadRequest request, NoteTaker notes) {
        TableOptions options = request.table();
        boolean isList = request.format().orElse("").equals("list");
        boolean byColumn = !options.columns().isEmpty() || options.variables().needsColumns();
        if (isList && byColumn) {
            throw new InputException(
                    source.file() + " cannot be read both as a list and by column; omit --format list");
        }
        Table table = new Table(source, request, notes);
        if (options.variables().matrix()) {
            return List.of(new MatrixReader(source, table, options, notes).read());
        }
        if (request.labelColumns() > 0 || request.purpose() == Purpose.SAMPLES) {
            return new SampleReader(source, table, request, notes).read();
        }
        TableRow first = table.shape().data().get(0);
        boolean mayBeOnePair = request.purpose() == Purpose.PAIRS
                && first.usedWidth() == 2
                && first.cells().stream().noneMatch(cell -> cell.startsWith("-"));
        return isList || (!byColumn && table.shape().isOneRow() && !mayBeOnePair)
                ? List.of(readEveryCell(source, table, options, notes))
                : new ColumnReader(source, table, options, notes).read();
    }

    static Instance build(RowSource source, WeightCollector items) {
        if (items.size() == 0) {
            throw new InputException(
                    source.file() + " contains no numbers once rows are left out; check --missing and --totals");
        }
        return items.builder().capacity(0).build();
    }

    private static FileContents readEveryCell(RowSource source, Table table, TableOptions options, NoteTaker notes) {
        TableShape shape = table.shape();
        int width = shape.data().stream().mapToInt(TableRow::usedWidth).max().orElse(1);
        NumberCells numbers = table.numbers(IntStream.range(0, width).boxed().toList());
        TableRow header = shape.header();
        boolean named = header != null && shape.data().size() == 1 && header.usedWidth() == width && width > 1;
        WeightCollector items =
                new WeightCollector(source.file(), options.variables().unlimited());
        PackedNames names = new PackedNames();
        long lastLine = 0;
        for (TableRow row = table.next(); row != null; row = table.next()) {
            for (int column = shape.hasRowNames() ? 1 : 0; column < row.usedWidth() && !row.commented(); column++) {
                if (numbers.isSkipped(row, column)) {
                    notes.skip(Reason.MISSING, row.line());
                } else {
                    items.add(numbers.read(row, column), row.line());
                    lastLine = row.line();
                    if (named) {
                        names.append(shape.name(column));
                    }
                }
            }
        }
        Instance instance = build(source, items);
        numbers.report(notes);
        if (!options.keepTotals().orElse(false)) {
            notes.noteIfLastIsTotal(List.of(instance), lastLine, width == 1 && source.hasOneRowALine());
        }
        return FileContents.named(source.file(), "list", instance, names, shape.heading(0, options), notes.notes());
    }
}
